@echo off
rem Starts umaxpro. Honours JAVA_HOME, JAVA_OPTS and UMAXPRO_PLUGINS.
setlocal
set "UMAXPRO_HOME=%~dp0.."
set "UMAXPRO_JAVA=java.exe"
if defined JAVA_HOME set "UMAXPRO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if exist "%UMAXPRO_JAVA%" goto run) else (where /q java.exe && goto run)
echo error: Java not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:run
"%UMAXPRO_JAVA%" "@%UMAXPRO_HOME%\lib\jvm.options" "-Dumaxpro.home=%UMAXPRO_HOME%" %JAVA_OPTS% -jar "%UMAXPRO_HOME%\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
