; Adds Deckle to "Open with" for its file types, and leaves their default programs alone.
!define DECKLE_PROGID "Deckle.Document"

!macro forEachExtension ACTION
  !insertmacro ${ACTION} ".md"
  !insertmacro ${ACTION} ".html"
  !insertmacro ${ACTION} ".docx"
  !insertmacro ${ACTION} ".txt"
!macroend

!macro offerDeckle EXTENSION
  WriteRegStr SHCTX "Software\Classes\${EXTENSION}\OpenWithProgids" "${DECKLE_PROGID}" ""
!macroend

!macro withdrawDeckle EXTENSION
  DeleteRegValue SHCTX "Software\Classes\${EXTENSION}\OpenWithProgids" "${DECKLE_PROGID}"
!macroend

!macro customInstall
  WriteRegStr SHCTX "Software\Classes\${DECKLE_PROGID}" "" "Document"
  WriteRegStr SHCTX "Software\Classes\${DECKLE_PROGID}\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHCTX "Software\Classes\${DECKLE_PROGID}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'
  !insertmacro forEachExtension offerDeckle
!macroend

!macro customUnInstall
  DeleteRegKey SHCTX "Software\Classes\${DECKLE_PROGID}"
  !insertmacro forEachExtension withdrawDeckle
!macroend
