@echo off
rem Starts Ombre: the command line, or with "ui" the workbench.
setlocal
set "PRODUCT=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%F in ("%PRODUCT%\plugins\org.ombre.launcher_*.jar") do set "OURS=%%~fF"
for %%F in ("%PRODUCT%\plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~fF"
set OPTIONS="-Dombre.home=%PRODUCT%" "-Dombre.product=%PRODUCT%" -Dfile.encoding=UTF-8 -XX:MaxRAMPercentage=50 -cp "%OURS%;%EQUINOX%"
if not "%~1"=="ui" set OPTIONS="@%PRODUCT%\command.options" "-XX:CompilerDirectivesFile=%PRODUCT%\command.directives" %OPTIONS%

"%JAVA%" %OPTIONS% %OMBRE_JAVA_OPTS% org.ombre.launcher.internal.Launcher %*
:ended
if %ERRORLEVEL% equ 9009 (
  echo ombre: needs Java 17 or later; put it on the PATH, or set JAVA_HOME 1>&2
  exit /b 2
)
rem The workbench exits with 23 to be started again, as after a plug-in is installed.
if %ERRORLEVEL% neq 23 exit /b %ERRORLEVEL%
"%JAVA%" %OPTIONS% %OMBRE_JAVA_OPTS% org.ombre.launcher.internal.Launcher ui
goto ended
