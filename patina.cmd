@echo off
rem Builds Patina if it is missing or stale, then runs it. JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "PATINA_ROOT=%~dp0"
set "PATINA_JAVA=java"
if defined JAVA_HOME set "PATINA_JAVA=%JAVA_HOME%\bin\java"

if not exist "%PATINA_ROOT%target\patina.jar" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PATINA_ROOT; $built = (Get-Item target\patina.jar).LastWriteTime; $sources = @(Get-Item pom.xml, presets) + @(Get-ChildItem src\main, presets -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
pushd "%PATINA_ROOT%"
if not exist target mkdir target
if exist target\classes rmdir /s /q target\classes
call mvn --batch-mode -Dquick -Dmaven.test.skip package >target\build.log 2>&1 <nul
if errorlevel 1 (
  type target\build.log 1>&2
  echo patina: the build failed. It needs Maven and a JDK, 17 or later. 1>&2
  del target\patina.jar 2>nul
  popd
  exit /b 1
)
popd

:run
set PATINA_EDITOR="@%PATINA_ROOT%src\package\editor.args" "-XX:CompilerDirectivesFile=%PATINA_ROOT%src\package\editor-jit.json"
for %%c in (render preview check nodes presets profile) do if "%~1"=="%%c" set PATINA_EDITOR=
"%PATINA_JAVA%" "@%PATINA_ROOT%src\package\jit.args" %PATINA_EDITOR% -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%PATINA_ROOT%target\patina.jar" %*
exit /b %errorlevel%
