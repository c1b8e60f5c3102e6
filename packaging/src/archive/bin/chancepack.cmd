@echo off
rem Runs the chancepack command. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
rem There are no blocks in parentheses, which a path such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0..\lib\chancepack.jar"
if not exist "%jar%" goto no_jar

set "java="
if defined JAVA_HOME goto from_java_home
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto no_java
goto run

:from_java_home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto bad_java_home

:run
"%java%" -Xlog:disable -XX:-UsePerfData %JAVA_OPTS% -jar "%jar%" %*
set "status=%ERRORLEVEL%"
if not "%status%"=="1" exit /b %status%

rem Status 1 means no answer, or a Java that cannot start it. Asking only now saves every other run a JVM.
"%java%" --dry-run %JAVA_OPTS% -jar "%jar%" >nul 2>&1
if errorlevel 1 goto old_java
exit /b 1

:no_jar
>&2 echo chancepack: "%jar%" is missing; keep the unpacked folder whole
exit /b 2

:no_java
>&2 echo chancepack: Java 17 or later is needed, on the PATH or in JAVA_HOME
exit /b 2

:bad_java_home
>&2 echo chancepack: Java 17 or later is needed, and JAVA_HOME leads to "%java%", which is missing
exit /b 2

:old_java
>&2 echo chancepack: Java 17 or later is needed, and "%java%" cannot run the command, or JAVA_OPTS is wrong
exit /b 2
