package org.umaxpro.internal.run;

import java.io.IOException;

/** A run was cut short by a full disk. It has not failed, and is to be made again. */
public final class FullDiskException extends IOException {
  FullDiskException(String message) {
    super(message);
  }
}
