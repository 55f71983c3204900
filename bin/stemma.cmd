@echo off
rem Runs Stemma from a checkout, and builds it first if the sources have changed. It is the twin of bin/stemma.
rem JAVA_HOME chooses the Java, and STEMMA_JAVA_OPTS adds options for it, such as -Xmx8g.
rem Paths may hold any character that cmd treats specially. So each is used only in quotes, outside blocks, and
rem never as an argument of "call".
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

rem Java would lose the characters that the system's code page lacks, so Stemma reads its arguments from here.
set STEMMA_ARGUMENTS=%*

call :find_checkout
set "cache=%STEMMA_CHECKOUT%\target\launcher-windows"

rem Java finds no resource in a jar below a folder whose name ends in an exclamation mark.
set "renamed=%cache:!\=_\%"
if not "%renamed%"=="%cache%" set "cache=%LOCALAPPDATA%\Stemma\%renamed::=%"

set "java="
if defined JAVA_HOME goto java_home
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined java goto java_found
>&2 echo stemma: Java was not found. Install a JDK 17 or later, or set JAVA_HOME.
exit /b 2

:java_home
set "JAVA_HOME=%JAVA_HOME:"=%"
set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto java_found
>&2 echo stemma: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe. Point it to a JDK 17 or later, or unset it.
exit /b 2

:java_found
call :is_ready
if not errorlevel 1 goto run
call :check_java
if errorlevel 1 exit /b 2
if not exist "%cache%\" mkdir "%cache%" 2>nul
if not exist "%cache%\" goto cannot_write

rem Two first runs at once must not both build. Windows lets one program at a time hold the lock file open.
set "tries=0"
:lock
set "outcome="
call :prepare >"%cache%\lock"
if "%outcome%"=="ready" goto run
if defined outcome exit /b 2
if not exist "%cache%\lock" goto cannot_write
set /a tries+=1
if %tries% geq 60 goto cannot_write
>&2 echo Waiting for another build of Stemma to end.
powershell -NoProfile -Command Start-Sleep 10 <nul >nul 2>&1
goto lock

:cannot_write
>&2 echo stemma: Cannot write to "%cache%". Run bin\stemma.cmd once as the owner of the checkout.
exit /b 2

:run
rem Java refuses to start with two collectors.
set "collector=-XX:+UseParallelGC"
set given=x %STEMMA_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%
set "given=%given:"=%"
if not "%given:SerialGC=%"=="%given%" set "collector="
if not "%given:G1GC=%"=="%given%" set "collector="
if not "%given:ZGC=%"=="%given%" set "collector="
if not "%given:ShenandoahGC=%"=="%given%" set "collector="

set "classes="
if exist "%short_jar%.jsa" set classes="-XX:SharedArchiveFile=%short_jar%.jsa"

rem Stemma writes UTF-8. Leaving that code page for a Chinese, Japanese or Korean one would clear the window.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set /a "page=%%p" 2>nul
for %%p in (0 932 936 949 950 65001) do if "%page%"=="%%p" set "page="
chcp 65001 <nul >nul 2>&1

rem Java's own warnings go to standard output by default, where they would spoil results.
rem With less inlining, the optimising compiler leaves more of a few cores to the work.
"%java%" -Xlog:disable -Xlog:all=error:stderr -XX:+DisplayVMOutputToStderr %collector% -XX:FreqInlineSize=50 -XX:InlineSmallCode=600 -XX:MaxInlineLevel=6 -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dstemma.cmd=true %classes% %STEMMA_JAVA_OPTS% -jar "%short_jar%"
set "code=%ERRORLEVEL%"
if defined page chcp %page% <nul >nul 2>&1
exit /b %code%

:find_checkout
rem Only in a subroutine is the script's folder right when the script was found on the PATH and called in quotes.
for %%r in ("%~dp0..") do set "STEMMA_CHECKOUT=%%~fr"
exit /b 0

:is_ready
if not exist "%cache%\current" exit /b 1
set "name="
set /p name=<"%cache%\current"
set "STEMMA_JAR=%cache%\%name%"

:is_current
if not exist "%STEMMA_JAR%" exit /b 1
rem Java cannot open a jar whose path the system's code page lacks characters for. A short name is in ASCII.
for %%f in ("%STEMMA_JAR%\..") do set "short_jar=%%~sf"
for %%f in ("%STEMMA_JAR%") do set "short_jar=%short_jar%\%%~nxf"
"%java%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp "%short_jar%" dev.stemma.cli.BuildCheck <nul >nul 2>&1
exit /b %ERRORLEVEL%

:check_java
rem Java refuses an option that it does not know, and this one came with Java 17.
"%java%" -Xlog:async -version <nul >nul 2>&1
if not errorlevel 1 exit /b 0
>&2 echo stemma: Java 17 or later is needed, and "%java%" is older or does not start. Install a newer JDK, or set JAVA_HOME.
exit /b 1

:prepare
set "outcome=failed"
call :is_ready
if not errorlevel 1 goto prepared

rem Maven writes a small jar first, and then replaces it with one that holds the libraries.
set "STEMMA_JAR=%STEMMA_CHECKOUT%\target\stemma.jar"
set "size=0"
if exist "%STEMMA_JAR%" for %%f in ("%STEMMA_JAR%") do set "size=%%~zf"
if %size% lss 10240000 goto build
call :is_current
if not errorlevel 1 goto copy_jar

:build
set "maven="
for %%m in (mvn.cmd) do set "maven=%%~$PATH:m"
if not defined maven for %%m in (mvn.exe) do set "maven=%%~$PATH:m"
if defined maven goto maven_found
>&2 echo stemma: Maven was not found. Install Maven 3.6.3 or later to build Stemma.
exit /b 2

:maven_found
>&2 echo Building Stemma. The first build downloads its libraries, and can take a few minutes.
pushd "%STEMMA_CHECKOUT%"
call mvn -q -Dquick -DskipTests package <nul >&2
set "code=%ERRORLEVEL%"
popd
if "%code%"=="0" goto copy_jar
>&2 echo stemma: The build failed. It needs a full JDK, and the network the first time.
exit /b 2

:copy_jar
rem Java runs a copy with a new name, since a running server keeps its own open. Copies that are free are deleted.
del /f /q "%cache%\stemma-*" >nul 2>&1
set "name=stemma-%RANDOM%-%RANDOM%.jar"
set "STEMMA_JAR=%cache%\%name%"
copy /b /y "%STEMMA_CHECKOUT%\target\stemma.jar" "%STEMMA_JAR%" >nul
if errorlevel 1 goto cannot_write
call :is_current
if not "%ERRORLEVEL%"=="1" goto archive_classes
>&2 echo stemma: Java cannot open "%STEMMA_JAR%". Move the checkout to a folder with an ASCII name.
exit /b 2

:archive_classes
rem An archive of the classes that a trial import loads makes every later start quicker. Stemma works without it.
setlocal
set STEMMA_ARGUMENTS=import --store "%cache%\trial" "%STEMMA_CHECKOUT%\examples"
"%java%" "-XX:ArchiveClassesAtExit=%short_jar%.jsa" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -Dstemma.cmd=true -jar "%short_jar%" <nul >nul 2>&1
endlocal
rmdir /s /q "%cache%\trial" >nul 2>&1
>"%cache%\current" echo %name%

:prepared
set "outcome=ready"
exit /b 0
