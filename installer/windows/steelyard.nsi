; The installer. Packages.cmake gives it VERSION, STAGE and OUTPUT.
Target amd64-unicode
SetCompressor /SOLID lzma
ManifestDPIAware true
RequestExecutionLevel admin

!include MUI2.nsh
!include FileFunc.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Steelyard"

Name Steelyard
BrandingText "Steelyard ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$PROGRAMFILES64\Steelyard"
InstallDirRegKey HKLM "${UNINSTALL_KEY}" InstallLocation
AllowSkipFiles off ; half of one version and half of another would not run

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Steelyard
VIAddVersionKey FileDescription "Steelyard installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Steelyard contributors, GPL-3.0"

!define MUI_ICON steelyard.ico
!define MUI_UNICON steelyard.ico
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(recordsStay)"
!insertmacro MUI_PAGE_LICENSE "${STAGE}\LICENSE.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE French

LangString recordsStay ${LANG_ENGLISH} "Steelyard will be removed. Your records, backups and recordings stay."
LangString recordsStay ${LANG_GERMAN} "Steelyard wird entfernt. Ihre Protokolle, Sicherungen und Aufzeichnungen bleiben erhalten."
LangString recordsStay ${LANG_FRENCH} "Steelyard va être supprimé. Vos dossiers, sauvegardes et enregistrements sont conservés."
LangString closeFirst ${LANG_ENGLISH} "Steelyard is running. Let its job end, and close it first."
LangString closeFirst ${LANG_GERMAN} "Steelyard läuft. Lassen Sie den Auftrag enden, und schließen Sie es zuerst."
LangString closeFirst ${LANG_FRENCH} "Steelyard est en cours d'exécution. Laissez sa tâche se terminer, puis fermez-le."
LangString recording ${LANG_ENGLISH} "Steelyard recording"
LangString recording ${LANG_GERMAN} "Steelyard-Aufzeichnung"
LangString recording ${LANG_FRENCH} "Enregistrement Steelyard"
LangString workspace ${LANG_ENGLISH} "Steelyard workspace"
LangString workspace ${LANG_GERMAN} "Steelyard-Arbeitsbereich"
LangString workspace ${LANG_FRENCH} "Espace de travail Steelyard"

; Both programs load this DLL, and a loaded DLL cannot be opened for writing.
!macro RefuseWhileRunning
    ${If} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${If} ${Errors}
            MessageBox MB_ICONSTOP "$(closeFirst)" /SD IDOK
            Abort "$(closeFirst)"
        ${EndIf}
        FileClose $0
    ${EndIf}
!macroend

!macro Associate extension type title
    WriteRegStr HKLM "Software\Classes\${extension}" "" "${type}"
    WriteRegStr HKLM "Software\Classes\${type}" "" "${title}"
    WriteRegStr HKLM "Software\Classes\${type}\DefaultIcon" "" "$INSTDIR\steelyard.exe,0"
    WriteRegStr HKLM "Software\Classes\${type}\shell\open\command" "" '"$INSTDIR\steelyard.exe" "%1"'
!macroend

!macro Dissociate extension type
    DeleteRegKey HKLM "Software\Classes\${extension}"
    DeleteRegKey HKLM "Software\Classes\${type}"
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Section
    !insertmacro RefuseWhileRunning
    SetShellVarContext all
    SetOutPath "$INSTDIR"
    File /r "${STAGE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    StrCpy $OUTDIR "%USERPROFILE%" ; where the shortcut starts the program, and so where its file dialogs open
    CreateShortcut "$SMPROGRAMS\Steelyard.lnk" "$INSTDIR\steelyard.exe"
    !insertmacro Associate .syrec Steelyard.Recording "$(recording)"
    !insertmacro Associate .syws Steelyard.Workspace "$(workspace)"
    !insertmacro TellExplorer

    ${GetSize} "$INSTDIR" /S=0K $0 $1 $2
    WriteRegDWORD HKLM "${UNINSTALL_KEY}" EstimatedSize $0
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayName Steelyard
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\steelyard.exe"
    WriteRegStr HKLM "${UNINSTALL_KEY}" Publisher "Steelyard contributors"
    WriteRegStr HKLM "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKLM "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKLM "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKLM "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKLM "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro RefuseWhileRunning
    SetShellVarContext all
    Delete "$SMPROGRAMS\Steelyard.lnk"
    !insertmacro Dissociate .syrec Steelyard.Recording
    !insertmacro Dissociate .syws Steelyard.Workspace
    !insertmacro TellExplorer
    DeleteRegKey HKLM "${UNINSTALL_KEY}"

    !include "${STAGE}\..\removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
SectionEnd
