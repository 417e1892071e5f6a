@echo off
rem Double-click this file to open the workbench, or drop a folder of records on it.
rem Haga doble clic en este archivo para abrir la mesa de trabajo, o suelte sobre el archivo una carpeta de fichas.
rem
rem It is all ASCII, since a console may use any code page. Paths stay in quotes and out of bracketed blocks,
rem since they may hold spaces, ampersands or brackets.
setlocal DisableDelayedExpansion
title am-compliance
set "tools=%~dp0"
set "folder=%USERPROFILE%\am-compliance-records"
if not "%~1"=="" set "folder=%~f1"
if not exist "%tools%..\compliance\base\interpreter.py" goto not_unpacked

rem Each Python is tried, not just looked for: the python.exe that Windows ships only points to the Microsoft Store.
pushd "%tools%.."
set "python="
if not defined python call :try py -3
if not defined python call :try py -3-64
if not defined python call :try python
if not defined python call :try python3
cls
if not defined python goto no_python

if "%~1"=="" if not exist "%folder%" mkdir "%folder%"
echo Your records go in / Sus fichas van en: "%folder%"
echo.
rem The dot keeps a final backslash, as in D:\, from escaping the quote.
%python% tools\start.py serve "%folder%\."
set "code=%errorlevel%"
popd
if "%code%"=="0" exit /b 0
if "%code%"=="130" exit /b 0
echo.
echo The workbench has stopped. The reason is above.
echo La mesa de trabajo se detuvo. El motivo aparece arriba.
goto wait

:try
call %* compliance\base\interpreter.py
if "%errorlevel%"=="0" set "python=%*"
goto :eof

:no_python
popd
echo am-compliance needs a 64-bit Python, 3.11 or later, and none was found.
echo Go to https://www.python.org/downloads/windows/ and download "Windows installer (64-bit)".
echo Install it with "Add python.exe to PATH" ticked, and then open this file again.
echo.
echo am-compliance necesita un Python de 64 bits, 3.11 o posterior, y no hay ninguno a la vista.
echo Vaya a https://www.python.org/downloads/windows/ y descargue "Windows installer (64-bit)".
echo Instale el programa con "Add python.exe to PATH" marcado, y vuelva a abrir este archivo.
goto wait

:not_unpacked
echo The rest of am-compliance is missing. Extract the whole ZIP file, and open this file in its folder "tools".
echo Falta el resto de am-compliance. Extraiga todo el ZIP y abra este archivo en su carpeta "tools".

:wait
echo.
pause
exit /b 2
