; Gives every shell the command. A forwarding script in Windows' own folder spares editing PATH,
; which NSIS would cut off at the length of its strings.

!macro customInstall
  FileOpen $0 "$WINDIR\netout.cmd" w
  FileWrite $0 '@"$INSTDIR\resources\bin\netout.cmd" %*$\r$\n'
  FileClose $0
!macroend

!macro customUnInstall
  Delete "$WINDIR\netout.cmd"
!macroend
