@echo off
rem Starts umaxpro. Honours JAVA_HOME, JAVA_OPTS and UMAXPRO_PLUGINS.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "UMAXPRO_HOME=%%~fF"

if defined JAVA_HOME goto javaHome
set "UMAXPRO_JAVA=java.exe"
java.exe -version >NUL 2>&1
if %ERRORLEVEL% equ 0 goto run
goto noJava

:javaHome
set "UMAXPRO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%UMAXPRO_JAVA%" goto run

:noJava
echo error: Java not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:run
"%UMAXPRO_JAVA%" "@%UMAXPRO_HOME%\lib\jvm.options" "-Dumaxpro.home=%UMAXPRO_HOME%" %JAVA_OPTS% -jar "%UMAXPRO_HOME%\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
