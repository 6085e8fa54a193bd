@echo off
rem Builds Patina if it is missing or stale, then runs it. JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "PATINA_ROOT=%~dp0"
set "PATINA_JAVA=java"
if defined JAVA_HOME set "PATINA_JAVA=%JAVA_HOME%\bin\java"

rem Java's launcher spoils characters that the system's code page lacks, but the environment keeps them.
rem So Patina gets its arguments there too, and Java gets this folder by its short name.
set PATINA_COMMAND_LINE=%*
set "PATINA_SHORT_ROOT=%~sdp0"

rem Exits with 1 if the jar is stale. A removed source shows in the list of names. A folder's time shows it too, but
rem changes with every Thumbs.db, so that serves only for a jar that has no list yet.
set "PATINA_CHECK=Set-Location -LiteralPath $env:PATINA_ROOT; $built = (Get-Item target\patina.jar).LastWriteTime;"
set "PATINA_CHECK=%PATINA_CHECK% $all = @(Get-Item pom.xml, src\main, presets) + @(Get-ChildItem src\main, presets -Recurse | Where-Object { $_.Name -notmatch '\A(\..*|.*~|#.*#|.*\.swp|Thumbs\.db|desktop\.ini)\z' });"
set "PATINA_CHECK=%PATINA_CHECK% $files = @($all | Where-Object { -not $_.PSIsContainer }); $names = ($files | ForEach-Object { $_.Directory.Name + '/' + $_.Name } | Sort-Object) -join ':';"
set "PATINA_CHECK=%PATINA_CHECK% $list = 'target\patina-cmd.sources'; $listed = (Test-Path $list) -and (Get-Item $list).LastWriteTime -ge $built;"
set "PATINA_CHECK=%PATINA_CHECK% if ($listed) { $all = $files; if ((Get-Content $list -Encoding UTF8) -cne $names) { exit 1 } };"
set "PATINA_CHECK=%PATINA_CHECK% if ($all | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 };"
set "PATINA_CHECK=%PATINA_CHECK% if (-not $listed) { try { Set-Content $list $names -Encoding UTF8 -ErrorAction Stop } catch {} }; exit 0"

if not exist "%PATINA_ROOT%target\patina.jar" goto build
powershell -NoProfile -NonInteractive -Command "%PATINA_CHECK%" <nul
if not errorlevel 1 goto run

:build
pushd "%PATINA_ROOT%"
if not exist target mkdir target 2>nul
copy /y nul target\build.lock >nul 2>&1
if errorlevel 1 goto readonly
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
rem Lists the sources of the new jar.
powershell -NoProfile -NonInteractive -Command "%PATINA_CHECK%" <nul

:run
set PATINA_OPTIONS="@%PATINA_SHORT_ROOT%src\package\editor.args" "-XX:CompilerDirectivesFile=%PATINA_SHORT_ROOT%src\package\editor-jit.json"
for %%c in (render preview check nodes presets profile kernel) do if "%~1"=="%%c" set PATINA_OPTIONS="@%PATINA_SHORT_ROOT%src\package\command.args"
"%PATINA_JAVA%" "@%PATINA_SHORT_ROOT%src\package\jit.args" %PATINA_OPTIONS% -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%PATINA_SHORT_ROOT%target\patina.jar" %*
exit /b %errorlevel%

:readonly
echo patina: Patina has to be built, but "%PATINA_ROOT%target" is read-only or cannot be made. Run patina.cmd once as a user who may write there, or copy the whole folder to a place where you may. 1>&2
popd
exit /b 1
