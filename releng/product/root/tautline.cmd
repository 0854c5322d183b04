@echo off
rem Starts Tautline on Windows. See docs\installing.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo tautline: Java 17 or later is needed. Install it, or name it in JAVA_HOME. 1>&2
    exit /b 2
)
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~j"
for %%j in ("%~dp0plugins\org.tautline.launcher_*.jar") do set "LAUNCHER=%%~j"
"%JAVA%" -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8 %TAUTLINE_OPTS% -cp "%FRAMEWORK%;%LAUNCHER%" org.tautline.launcher.Launcher "%~dp0." %*
exit /b %ERRORLEVEL%
