@rem The command of an installed Netout. Only from a script does cmd wait for a windowed program.
@rem Chromium takes what precedes -- for its own switches.
@"%~dp0..\..\Netout.exe" -- %*
