<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>&amp;Cell</source>
        <translation>&amp;Zelle</translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation>&amp;Waage</translation>
    </message>
    <message>
        <source>Si&amp;gnal</source>
        <translation>&amp;Signal</translation>
    </message>
    <message>
        <source>&amp;Lab</source>
        <translation>&amp;Labor</translation>
    </message>
    <message>
        <source>S&amp;upport</source>
        <translation>S&amp;upport</translation>
    </message>
    <message>
        <source>Save every setting of a device to a file</source>
        <translation>Alle Einstellungen eines Geräts in einer Datei sichern</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Die zu schreibende Datei</translation>
    </message>
    <message>
        <source>Dry run: nothing was changed.</source>
        <translation>Probelauf: Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>%1 settings of %2 are in %3.</source>
        <translation>%1 Einstellungen von %2 stehen in %3.</translation>
    </message>
    <message>
        <source>Compare a device with a backup, or two backups</source>
        <translation>Ein Gerät mit einer Sicherung vergleichen, oder zwei Sicherungen</translation>
    </message>
    <message>
        <source>One with a device, or two without</source>
        <translation>Eine mit Gerät oder zwei ohne</translation>
    </message>
    <message>
        <source>Name a device and one file, or two files and no device.</source>
        <translation>Nennen Sie ein Gerät und eine Datei, oder zwei Dateien ohne Gerät.</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>Keine Einstellung weicht ab.</translation>
    </message>
    <message>
        <source>Give a device the settings of a backup</source>
        <translation>Einem Gerät die Einstellungen einer Sicherung geben</translation>
    </message>
    <message>
        <source>A backup or a support bundle</source>
        <translation>Eine Sicherung oder ein Supportpaket</translation>
    </message>
    <message>
        <source>Also address and rate</source>
        <translation>Auch Adresse und Baudrate</translation>
    </message>
    <message>
        <source>Also the calibration, where the file may be another cell&apos;s</source>
        <translation>Auch die Kalibrierung, wenn die Datei von einer anderen Zelle stammen kann</translation>
    </message>
    <message>
        <source>Only these keys, with commas between them</source>
        <translation>Nur diese Schlüssel, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>%1 is left out: %2. %3 includes it.</source>
        <translation>%1 wird ausgelassen: %2. %3 schließt es ein.</translation>
    </message>
    <message>
        <source>Calibrate zero and span, with or without weights</source>
        <translation>Nullpunkt und Spanne kalibrieren, mit oder ohne Gewichte</translation>
    </message>
    <message>
        <source>With these test loads, as 0,500</source>
        <translation>Mit diesen Prüflasten, etwa 0,500</translation>
    </message>
    <message>
        <source>By substitution, with weights of this load</source>
        <translation>Im Ersatzlastverfahren, mit Gewichten dieser Last</translation>
    </message>
    <message>
        <source>How often material takes their place; 1 if not given</source>
        <translation>Wie oft Ersatzlast an ihre Stelle tritt; Vorgabe: 1</translation>
    </message>
    <message>
        <source>A new zero under the old span</source>
        <translation>Ein neuer Nullpunkt bei alter Spanne</translation>
    </message>
    <message>
        <source>From a data sheet: the output at capacity in mV/V, or a list with one for each cell</source>
        <translation>Nach Datenblatt: der Kennwert in mV/V, oder eine Liste mit einem je Zelle</translation>
    </message>
    <message>
        <source>The data sheet&apos;s output at no load</source>
        <translation>Das Nullsignal laut Datenblatt</translation>
    </message>
    <message>
        <source>How many equal cells are wired in parallel</source>
        <translation>Wie viele gleiche Zellen parallel geschaltet sind</translation>
    </message>
    <message>
        <source>From the factory&apos;s adjustment of the cell</source>
        <translation>Nach der Werksjustierung der Zelle</translation>
    </message>
    <message>
        <source>Of one cell</source>
        <translation>Einer einzelnen Zelle</translation>
    </message>
    <message>
        <source>What always rests on the cells; 0 if not given</source>
        <translation>Was ständig auf den Zellen ruht; Vorgabe: 0</translation>
    </message>
    <message>
        <source>Measure the dead load instead</source>
        <translation>Stattdessen die Vorlast messen</translation>
    </message>
    <message>
        <source>Correct for gravity: where it is used, in degrees</source>
        <translation>Fallbeschleunigung korrigieren: Breite des Einsatzorts, in Grad</translation>
    </message>
    <message>
        <source>And how high, in m</source>
        <translation>Und seine Höhe, in m</translation>
    </message>
    <message>
        <source>Where it was calibrated</source>
        <translation>Wo kalibriert wurde</translation>
    </message>
    <message>
        <source>Or the gravity there, in m/s²</source>
        <translation>Oder die Fallbeschleunigung dort, in m/s²</translation>
    </message>
    <message>
        <source>Only measure the step that the shunt makes</source>
        <translation>Nur den Sprung messen, den der Shunt bewirkt</translation>
    </message>
    <message>
        <source>Where a device has several, such as system or cell</source>
        <translation>Wenn ein Gerät mehrere hat, etwa system oder cell</translation>
    </message>
    <message>
        <source>Of the loads and the capacity, where it is another</source>
        <translation>Der Lasten und der Nennlast, falls abweichend</translation>
    </message>
    <message>
        <source>Give one of --loads, --table, --substitution, --zero-only, --mvv, --rated, --latitude and --shunt-check.</source>
        <translation>Geben Sie eines von --loads, --table, --substitution, --zero-only, --mvv, --rated, --latitude und --shunt-check an.</translation>
    </message>
    <message>
        <source>A shunt check must switch the shunt, so it has no dry run. It stores nothing in the device.</source>
        <translation>Eine Shunt-Prüfung muss den Shunt schalten und hat daher keinen Probelauf. Sie speichert nichts im Gerät.</translation>
    </message>
    <message>
        <source>--cells must be from 1 to %1, and agree with the outputs that are listed.</source>
        <translation>--cells muss zwischen 1 und %1 liegen und zu den angegebenen Kennwerten passen.</translation>
    </message>
    <message>
        <source>Say where it was calibrated, by --from-latitude or --from-gravity.</source>
        <translation>Geben Sie mit --from-latitude oder --from-gravity an, wo kalibriert wurde.</translation>
    </message>
    <message>
        <source>Choose trigger level, delay and measuring time from recorded passes</source>
        <translation>Triggerschwelle, Verzögerung und Messzeit aus aufgezeichneten Durchläufen wählen</translation>
    </message>
    <message>
        <source>In place of the best, in ms</source>
        <translation>Statt des besten Werts, in ms</translation>
    </message>
    <message>
        <source>Write the result to the device</source>
        <translation>Das Ergebnis ins Gerät schreiben</translation>
    </message>
    <message>
        <source>--apply needs a device: --port and --protocol.</source>
        <translation>--apply braucht ein Gerät: --port und --protocol.</translation>
    </message>
    <message>
        <source>Level %1, delay %2 ms, measuring time %3 ms.</source>
        <translation>Schwelle %1, Verzögerung %2 ms, Messzeit %3 ms.</translation>
    </message>
    <message>
        <source>Judge the device&apos;s results for passes of one item, by OIML R 51</source>
        <translation>Die Ergebnisse des Geräts für Durchläufe eines Wägeguts nach OIML R 51 bewerten</translation>
    </message>
    <message>
        <source>That of the device&apos;s weight; g if not given</source>
        <translation>Die des Gewichtswerts im Gerät; Vorgabe: g</translation>
    </message>
    <message>
        <source>x of class XIII(x); 1 if not given</source>
        <translation>x der Klasse XIII(x); Vorgabe: 1</translation>
    </message>
    <message>
        <source>Make a temperature table, from soaks or known drifts</source>
        <translation>Eine Temperaturtabelle aus Temperierungen oder bekannten Driften erstellen</translation>
    </message>
    <message>
        <source>In °C: the soaks, in order; with known drifts, the two ends of the range</source>
        <translation>In °C: die Temperierungen der Reihe nach; bei bekannten Driften die beiden Bereichsgrenzen</translation>
    </message>
    <message>
        <source>Minutes for which temperature and reading must stay still; 5 if not given</source>
        <translation>Minuten, die Temperatur und Messwert stabil bleiben müssen; Vorgabe: 5</translation>
    </message>
    <message>
        <source>Known, in ppm of the full scale for each °C</source>
        <translation>Bekannt, in ppm vom Endwert je °C</translation>
    </message>
    <message>
        <source>Known, in ppm of the reading for each °C</source>
        <translation>Bekannt, in ppm vom Messwert je °C</translation>
    </message>
    <message>
        <source>Give either --temperatures and --loads, or --zero-drift and --span-drift.</source>
        <translation>Geben Sie entweder --temperatures und --loads oder --zero-drift und --span-drift an.</translation>
    </message>
    <message>
        <source>Send one raw command, and show what comes back</source>
        <translation>Einen Rohbefehl senden und die Antwort zeigen</translation>
    </message>
    <message>
        <source>Text, or bytes in hexadecimal, as the protocol has it</source>
        <translation>Text oder hexadezimale Bytes, je nach Protokoll</translation>
    </message>
    <message>
        <source>No reply.</source>
        <translation>Keine Antwort.</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Ein JSON-Objekt ausgeben</translation>
    </message>
    <message>
        <source>Agree to a moved seal counter, a changed address or rate, or a wipe</source>
        <translation>Dem Weiterzählen des Siegelzählers, einer neuen Adresse oder Baudrate oder dem Löschen zustimmen</translation>
    </message>
    <message>
        <source>Show the plan, and change nothing</source>
        <translation>Den Plan zeigen und nichts ändern</translation>
    </message>
    <message>
        <source>Change a sealed device on purpose</source>
        <translation>Ein versiegeltes Gerät absichtlich ändern</translation>
    </message>
    <message>
        <source>Write all traffic to this file</source>
        <translation>Allen Datenverkehr in diese Datei schreiben</translation>
    </message>
    <message>
        <source>The factory&apos;s if not given</source>
        <translation>Vorgabe: Werkseinstellung</translation>
    </message>
    <message>
        <source>One or several, as 1,2,3; the factory&apos;s if not given</source>
        <translation>Eine oder mehrere, etwa 1,2,3; Vorgabe: Werkseinstellung</translation>
    </message>
    <message>
        <source>Write a device as PORT,PROTOCOL[,ADDRESS[,BAUD]], not as “%1”.</source>
        <translation>Schreiben Sie ein Gerät als PORT,PROTOCOL[,ADDRESS[,BAUD]], nicht als „%1“.</translation>
    </message>
    <message>
        <source>“%1” is no address, or is given twice.</source>
        <translation>„%1“ ist keine Adresse oder doppelt angegeben.</translation>
    </message>
    <message>
        <source>In bit/s; the factory&apos;s if not given</source>
        <translation>In bit/s; Vorgabe: Werkseinstellung</translation>
    </message>
    <message>
        <source>Use 29-bit CAN identifiers</source>
        <translation>CAN-Identifier mit 29 Bit verwenden</translation>
    </message>
    <message>
        <source>The serial number that the device must have, or that is on its label</source>
        <translation>Die Seriennummer, die das Gerät haben muss oder die auf seinem Typenschild steht</translation>
    </message>
    <message>
        <source>%1 “resume” finishes it, “undo” takes it back, and “history --dismiss %2” leaves it so.</source>
        <translation>%1 „resume“ schließt sie ab, „undo“ nimmt sie zurück, und „history --dismiss %2“ belässt sie so.</translation>
    </message>
    <message>
        <source>%1 is simulated.</source>
        <translation>%1 ist simuliert.</translation>
    </message>
    <message>
        <source>%1 Add --yes to agree.</source>
        <translation>%1 Stimmen Sie mit --yes zu.</translation>
    </message>
    <message>
        <source>Go ahead? [y/N]</source>
        <translation>Fortfahren? [y/N]</translation>
    </message>
    <message>
        <source>Not agreed, so nothing was changed.</source>
        <translation>Keine Zustimmung, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>%1 Add --break-seal and --yes to do that on purpose.</source>
        <translation>%1 Ergänzen Sie --break-seal und --yes, wenn das beabsichtigt ist.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fertig.</translation>
    </message>
    <message>
        <source>Show a weight with the correction that this computer keeps for it</source>
        <translation>Ein Gewicht mit der Korrektur zeigen, die dieser Computer dafür gespeichert hat</translation>
    </message>
    <message>
        <source>The cell&apos;s, in °C</source>
        <translation>Die der Zelle, in °C</translation>
    </message>
    <message>
        <source>Stop applying the correction</source>
        <translation>Die Korrektur nicht mehr anwenden</translation>
    </message>
    <message>
        <source>This correction needs --temperature or --thermometer.</source>
        <translation>Diese Korrektur braucht --temperature oder --thermometer.</translation>
    </message>
    <message>
        <source>The device shows %1.</source>
        <translation>Das Gerät zeigt %1.</translation>
    </message>
    <message>
        <source>Corrected by Steelyard, not in the device: %1</source>
        <translation>Von Steelyard korrigiert, nicht im Gerät: %1</translation>
    </message>
    <message>
        <source>No correction is applied.</source>
        <translation>Es wird keine Korrektur angewendet.</translation>
    </message>
    <message>
        <source>Run an action</source>
        <translation>Eine Aktion ausführen</translation>
    </message>
    <message>
        <source>zero, tare, reset or an action&apos;s key, with =VALUE if it takes one</source>
        <translation>zero, tare, reset oder der Schlüssel einer Aktion, mit =VALUE, falls sie einen Wert braucht</translation>
    </message>
    <message>
        <source>Steelyard has no model of the filters of %1.</source>
        <translation>Steelyard hat kein Modell der Filter von %1.</translation>
    </message>
    <message>
        <source>There is no “%1”. Choose from: %2.</source>
        <translation>„%1“ gibt es nicht. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>%1: the device has %2, not %3.</source>
        <translation>%1: Das Gerät hat %2, nicht %3.</translation>
    </message>
    <message>
        <source>filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Conversions a second; the device&apos;s if not given</source>
        <translation>Wandlungen pro Sekunde; Vorgabe: die des Geräts</translation>
    </message>
    <message>
        <source>Give --sample-rate, or a device.</source>
        <translation>Geben Sie --sample-rate oder ein Gerät an.</translation>
    </message>
    <message>
        <source>Work out the low-pass coefficients for SCMbus</source>
        <translation>Die Tiefpass-Koeffizienten für SCMbus berechnen</translation>
    </message>
    <message>
        <source>2, 3 or 4</source>
        <translation>2, 3 oder 4</translation>
    </message>
    <message>
        <source>In Hz</source>
        <translation>In Hz</translation>
    </message>
    <message>
        <source>The order must be 2, 3 or 4.</source>
        <translation>Die Ordnung muss 2, 3 oder 4 sein.</translation>
    </message>
    <message>
        <source>Work out the band-stop coefficients for SCMbus</source>
        <translation>Die Bandsperren-Koeffizienten für SCMbus berechnen</translation>
    </message>
    <message>
        <source>Of the whole band, in Hz</source>
        <translation>Des ganzen Bands, in Hz</translation>
    </message>
    <message>
        <source>Pass a recording of a steady load through a filter</source>
        <translation>Die Aufzeichnung einer ruhenden Last filtern</translation>
    </message>
    <message>
        <source>What to choose; the rest is the device&apos;s, or the factory&apos;s</source>
        <translation>Was zu wählen ist; der Rest wie im Gerät oder ab Werk</translation>
    </message>
    <message>
        <source>Find the fastest filter that calms a recording of a steady load</source>
        <translation>Das schnellste Filter finden, das die Aufzeichnung einer ruhenden Last beruhigt</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Kein Filter erreicht dieses Rauschen. Dies ist das ruhigste.</translation>
    </message>
    <message>
        <source>%1 holds no such table. With its --port and --apply, Steelyard keeps a correction for it on this computer.</source>
        <translation>%1 hat keine solche Tabelle. Mit --port und --apply speichert Steelyard eine Korrektur dafür auf diesem Computer.</translation>
    </message>
    <message>
        <source>Fit load = reading × gain − offset</source>
        <translation>Last = Messwert × Verstärkung − Offset anpassen</translation>
    </message>
    <message>
        <source>Whose input the readings are</source>
        <translation>Deren Eingang die Messwerte sind</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Largest residual, as a load</source>
        <translation>Größte Restabweichung, als Last</translation>
    </message>
    <message>
        <source>Fit the reading as a polynomial of the load</source>
        <translation>Den Messwert als Polynom der Last anpassen</translation>
    </message>
    <message>
        <source>From 0 to 10</source>
        <translation>Von 0 bis 10</translation>
    </message>
    <message>
        <source>load^%1</source>
        <translation>Last^%1</translation>
    </message>
    <message>
        <source>Residual deviation</source>
        <translation>Reststreuung</translation>
    </message>
    <message>
        <source>Make a linearity table from loads and readings</source>
        <translation>Eine Linearisierungstabelle aus Lasten und Messwerten erstellen</translation>
    </message>
    <message>
        <source>Make a temperature table from temperatures, loads and readings</source>
        <translation>Eine Temperaturtabelle aus Temperaturen, Lasten und Messwerten erstellen</translation>
    </message>
    <message>
        <source>Read parameters</source>
        <translation>Parameter lesen</translation>
    </message>
    <message>
        <source>What to read, such as weight</source>
        <translation>Was zu lesen ist, etwa weight</translation>
    </message>
    <message>
        <source>%1 is an action, and has no value.</source>
        <translation>%1 ist eine Aktion und hat keinen Wert.</translation>
    </message>
    <message>
        <source>no value (%1)</source>
        <translation>kein Wert (%1)</translation>
    </message>
    <message>
        <source>Work out the gravity at a place</source>
        <translation>Die Fallbeschleunigung an einem Ort berechnen</translation>
    </message>
    <message>
        <source>In degrees</source>
        <translation>In Grad</translation>
    </message>
    <message>
        <source>Above the sea, in m</source>
        <translation>Über dem Meer, in m</translation>
    </message>
    <message>
        <source>Say in plain words how a device is</source>
        <translation>Den Zustand eines Geräts im Klartext nennen</translation>
    </message>
    <message>
        <source>Also save report, backup and traffic to this file</source>
        <translation>Auch Bericht, Sicherung und Datenverkehr in dieser Datei speichern</translation>
    </message>
    <message>
        <source>Show a support bundle, with no device</source>
        <translation>Ein Supportpaket zeigen, ohne Gerät</translation>
    </message>
    <message>
        <source>As saved by health --bundle</source>
        <translation>Wie von health --bundle gespeichert</translation>
    </message>
    <message>
        <source>Also print its traffic log</source>
        <translation>Auch seinen Datenverkehr ausgeben</translation>
    </message>
    <message>
        <source>Show who changed what, and when</source>
        <translation>Zeigen, wer wann was geändert hat</translation>
    </message>
    <message>
        <source>At most so many changes; 100 if not given</source>
        <translation>Höchstens so viele Änderungen; Vorgabe: 100</translation>
    </message>
    <message>
        <source>Stop announcing this change, which was cut off</source>
        <translation>Diese unterbrochene Änderung nicht mehr melden</translation>
    </message>
    <message>
        <source>--limit must be 1 or more.</source>
        <translation>--limit muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Bisher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Take back a device&apos;s last change, finished or not</source>
        <translation>Die letzte Änderung eines Geräts zurücknehmen, ob abgeschlossen oder nicht</translation>
    </message>
    <message>
        <source>Finish a change that was cut off</source>
        <translation>Eine unterbrochene Änderung abschließen</translation>
    </message>
    <message>
        <source>This one from the history, in place of the last</source>
        <translation>Diese aus dem Verlauf statt der letzten</translation>
    </message>
    <message>
        <source>%1 has no change to take back.</source>
        <translation>Bei %1 gibt es keine Änderung zurückzunehmen.</translation>
    </message>
    <message>
        <source>%1 has no change that was cut off.</source>
        <translation>Bei %1 gibt es keine unterbrochene Änderung.</translation>
    </message>
    <message>
        <source>Change %1 was made to another device than %2.</source>
        <translation>Änderung %1 betraf ein anderes Gerät als %2.</translation>
    </message>
    <message>
        <source>%1, found at %2: %3.</source>
        <translation>%1, gefunden unter %2: %3.</translation>
    </message>
    <message>
        <source>Judge a cell by OIML R 60, from a table in the order taken</source>
        <translation>Eine Zelle nach OIML R 60 bewerten, aus einer Tabelle in Messreihenfolge</translation>
    </message>
    <message>
        <source>The number of intervals, n</source>
        <translation>Die Anzahl der Teile, n</translation>
    </message>
    <message>
        <source>The cell&apos;s share of the limit; 0.7 if not given</source>
        <translation>Der Anteil der Zelle an der Fehlergrenze; Vorgabe: 0.7</translation>
    </message>
    <message>
        <source>A file whose name ends in .pdf, .csv or .json</source>
        <translation>Eine Datei mit der Endung .pdf, .csv oder .json</translation>
    </message>
    <message>
        <source>Write a test plan from a template, to edit and run</source>
        <translation>Einen Prüfplan aus einer Vorlage erstellen, zum Bearbeiten und Ausführen</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Show the verdicts of a run, and write its reports</source>
        <translation>Die Bewertungen eines Prüflaufs zeigen und seine Berichte schreiben</translation>
    </message>
    <message>
        <source>Its id; the latest if not given</source>
        <translation>Seine ID; Vorgabe: der neueste</translation>
    </message>
    <message>
        <source>A folder for each cell&apos;s PDF and the batch&apos;s CSV</source>
        <translation>Ein Ordner für das PDF jeder Zelle und die CSV-Datei der Charge</translation>
    </message>
    <message>
        <source>There is no run yet.</source>
        <translation>Es gibt noch keinen Prüflauf.</translation>
    </message>
    <message>
        <source>Go on with a run that was stopped or cut off</source>
        <translation>Einen angehaltenen oder unterbrochenen Prüflauf fortsetzen</translation>
    </message>
    <message>
        <source>If this is cut off, “lab resume %1” goes on.</source>
        <translation>Nach einer Unterbrechung geht es mit „lab resume %1“ weiter.</translation>
    </message>
    <message>
        <source>%1, then press Enter.</source>
        <translation>%1, dann die Eingabetaste drücken.</translation>
    </message>
    <message>
        <source>The input ended before the last load. No cell was changed.</source>
        <translation>Die Eingabe endete vor der letzten Last. Keine Zelle wurde geändert.</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (noch etwa %2)</translation>
    </message>
    <message>
        <source>Take the cells on one or more ports through a test plan</source>
        <translation>Die Zellen an einem oder mehreren Anschlüssen nach einem Prüfplan prüfen</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Seine Datei</translation>
    </message>
    <message>
        <source>Where its cells are</source>
        <translation>Wo seine Zellen sind</translation>
    </message>
    <message>
        <source>Only at this rate, in bit/s</source>
        <translation>Nur mit dieser Baudrate, in bit/s</translation>
    </message>
    <message>
        <source>A device that gives the temperature, as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Ein Gerät, das die Temperatur liefert, als PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>A cell whose weight is the load, in the same form</source>
        <translation>Eine Zelle, deren Gewichtswert als Last gilt, in derselben Form</translation>
    </message>
    <message>
        <source>Take loads, and make a linearity table</source>
        <translation>Lasten erfassen und eine Linearisierungstabelle erstellen</translation>
    </message>
    <message>
        <source>Take them rising, and then falling</source>
        <translation>Erst steigend, dann fallend erfassen</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of a usable size.</source>
        <translation>„%1“ ist keine ganze Zahl von brauchbarer Größe.</translation>
    </message>
    <message>
        <source>Finds, configures and calibrates digital load cells.</source>
        <translation>Findet, konfiguriert und kalibriert digitale Wägezellen.</translation>
    </message>
    <message>
        <source>%1. See --help.</source>
        <translation>%1. Siehe --help.</translation>
    </message>
    <message>
        <source>Compose a streamed CAN message, and see its bytes</source>
        <translation>Eine gestreamte CAN-Nachricht zusammenstellen und ihre Bytes ansehen</translation>
    </message>
    <message>
        <source>MSG1 to MSG4, SON or SOFF</source>
        <translation>MSG1 bis MSG4, SON oder SOFF</translation>
    </message>
    <message>
        <source>KEY=VALUE</source>
        <translation>KEY=VALUE</translation>
    </message>
    <message>
        <source>Start from canopen or j1939</source>
        <translation>Von canopen oder j1939 ausgehen</translation>
    </message>
    <message>
        <source>The value to show the bytes for; 123.456 if not given</source>
        <translation>Der Wert, dessen Bytes gezeigt werden; Vorgabe: 123.456</translation>
    </message>
    <message>
        <source>%1 has no messages to compose.</source>
        <translation>%1 hat keine Nachrichten zum Zusammenstellen.</translation>
    </message>
    <message>
        <source>stream message</source>
        <translation>Datenstrom-Nachricht</translation>
    </message>
    <message>
        <source>Nothing to change.</source>
        <translation>Nichts zu ändern.</translation>
    </message>
    <message>
        <source>%1: %2, about %3 s left</source>
        <translation>%1: %2, noch etwa %3 s</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>No device found. Tried: %1.</source>
        <translation>Kein Gerät gefunden. Versucht: %1.</translation>
    </message>
    <message>
        <source>Write a setting as KEY=VALUE, not as “%1”.</source>
        <translation>Schreiben Sie eine Einstellung als KEY=VALUE, nicht als „%1“.</translation>
    </message>
    <message>
        <source>List a family&apos;s parameters and actions</source>
        <translation>Parameter und Aktionen einer Familie auflisten</translation>
    </message>
    <message>
        <source>List the ports, without opening any</source>
        <translation>Die Anschlüsse auflisten, ohne einen zu öffnen</translation>
    </message>
    <message>
        <source>point or comma, where the table does not show which</source>
        <translation>point oder comma, wenn die Tabelle es nicht erkennen lässt</translation>
    </message>
    <message>
        <source>%1 rows, with %2.</source>
        <translation>%1 Zeilen, mit %2.</translation>
    </message>
    <message>
        <source>best, for the smallest largest error; or exact, at the test points</source>
        <translation>best für den kleinsten Maximalfehler, oder exact für exakte Prüfpunkte</translation>
    </message>
    <message>
        <source>Another device with a sensor, as PORT[,ADDRESS[,BAUD]]</source>
        <translation>Ein weiteres Gerät mit Fühler, als PORT[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>On a sim: port, let the rig set each load, in kg, and each temperature</source>
        <translation>An einem sim:-Anschluss stellt der Prüfstand jede Last, in kg, und jede Temperatur ein</translation>
    </message>
    <message>
        <source>At a prompt, “back” takes the previous point again, and “skip” leaves this one out.</source>
        <translation>Bei einer Aufforderung wiederholt „back“ den vorigen Punkt, und „skip“ lässt diesen aus.</translation>
    </message>
    <message>
        <source>The rig sets up %1.</source>
        <translation>Der Prüfstand stellt %1 ein.</translation>
    </message>
    <message>
        <source>The input ended before the last load, so nothing was stored.</source>
        <translation>Die Eingabe endete vor der letzten Last, daher wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>--place-loads needs a sim: port.</source>
        <translation>--place-loads braucht einen sim:-Anschluss.</translation>
    </message>
    <message>
        <source>The correction is kept on this computer.</source>
        <translation>Die Korrektur ist auf diesem Computer gespeichert.</translation>
    </message>
    <message>
        <source>Record readings to a file as they arrive</source>
        <translation>Messwerte laufend in einer Datei aufzeichnen</translation>
    </message>
    <message>
        <source>Another device, as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Ein weiteres Gerät, als PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>The readings&apos; keys, with commas between them; weight if not given</source>
        <translation>Die Schlüssel der Messwerte, durch Kommas getrennt; Vorgabe: weight</translation>
    </message>
    <message>
        <source>Stop after so many of each channel</source>
        <translation>Nach so vielen je Kanal anhalten</translation>
    </message>
    <message>
        <source>Stop after so long</source>
        <translation>Nach dieser Zeit anhalten</translation>
    </message>
    <message>
        <source>A recording, or CSV where it ends in .csv</source>
        <translation>Eine Aufzeichnung, oder CSV bei der Endung .csv</translation>
    </message>
    <message>
        <source>Ask for each reading, as fast as the line allows</source>
        <translation>Jeden Messwert abfragen, so schnell die Leitung es erlaubt</translation>
    </message>
    <message>
        <source>Let the device send unasked, where it can</source>
        <translation>Das Gerät ungefragt senden lassen, wenn es das kann</translation>
    </message>
    <message>
        <source>Poll so many times a second</source>
        <translation>So oft pro Sekunde abfragen</translation>
    </message>
    <message>
        <source>Kept in the recording</source>
        <translation>Wird in der Aufzeichnung gespeichert</translation>
    </message>
    <message>
        <source>%1, at %2 a second, are in %3.</source>
        <translation>%1, mit %2 pro Sekunde, stehen in %3.</translation>
    </message>
    <message>
        <source>Give either --samples or --seconds, above 0.</source>
        <translation>Geben Sie entweder --samples oder --seconds an, größer als 0.</translation>
    </message>
    <message>
        <source>--stream goes with neither --poll nor --rate, and a rate lies from 0.001 to 100000.</source>
        <translation>--stream geht weder mit --poll noch mit --rate, und eine Rate liegt zwischen 0.001 und 100000.</translation>
    </message>
    <message>
        <source>This command changes no device, and has no dry run.</source>
        <translation>Dieser Befehl ändert kein Gerät und hat keinen Probelauf.</translation>
    </message>
    <message>
        <source>A recording has at most %1 channels.</source>
        <translation>Eine Aufzeichnung hat höchstens %1 Kanäle.</translation>
    </message>
    <message>
        <source>Write a recording as CSV</source>
        <translation>Eine Aufzeichnung als CSV schreiben</translation>
    </message>
    <message>
        <source>%1 cannot be written over itself.</source>
        <translation>%1 kann nicht mit sich selbst überschrieben werden.</translation>
    </message>
    <message>
        <source>%1 samples are in %2.</source>
        <translation>%1 Abtastwerte stehen in %2.</translation>
    </message>
    <message>
        <source>Make a recording of a table of samples</source>
        <translation>Aus einer Tabelle von Abtastwerten eine Aufzeichnung erstellen</translation>
    </message>
    <message>
        <source>Show a recording&apos;s statistics, vibration and notes</source>
        <translation>Statistik, Schwingungen und Notizen einer Aufzeichnung zeigen</translation>
    </message>
    <message>
        <source>CSV with one column a channel</source>
        <translation>CSV mit einer Spalte je Kanal</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV mit Semikolons und Dezimalkommas</translation>
    </message>
    <message>
        <source>%1 is not a live reading.</source>
        <translation>%1 ist kein laufender Messwert.</translation>
    </message>
    <message>
        <source>A recording, or a table of samples</source>
        <translation>Eine Aufzeichnung oder eine Tabelle von Abtastwerten</translation>
    </message>
    <message>
        <source>Only from this second on</source>
        <translation>Erst ab dieser Sekunde</translation>
    </message>
    <message>
        <source>Only up to this second</source>
        <translation>Nur bis zu dieser Sekunde</translation>
    </message>
    <message>
        <source>Its name or number; the first if not given</source>
        <translation>Sein Name oder seine Nummer; Vorgabe: der erste</translation>
    </message>
    <message>
        <source>Search customers, sites, scales, weights, certificates and calibrations</source>
        <translation>Kunden, Standorte, Waagen, Gewichte, Kalibrierscheine und Kalibrierungen durchsuchen</translation>
    </message>
    <message>
        <source>Each must occur</source>
        <translation>Jedes muss vorkommen</translation>
    </message>
    <message>
        <source>No record was found.</source>
        <translation>Kein Protokoll gefunden.</translation>
    </message>
    <message>
        <source>Save the records as one file, for another computer</source>
        <translation>Die Protokolle als eine Datei speichern, für einen anderen Computer</translation>
    </message>
    <message>
        <source>Only this scale&apos;s job</source>
        <translation>Nur den Auftrag dieser Waage</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 Protokolle stehen in %2.</translation>
    </message>
    <message>
        <source>Add the records of such a file</source>
        <translation>Die Protokolle einer solchen Datei hinzufügen</translation>
    </message>
    <message>
        <source>As saved by records export</source>
        <translation>Wie von records export gespeichert</translation>
    </message>
    <message>
        <source>Write a certificate, or any procedure&apos;s record, as PDF, CSV or JSON</source>
        <translation>Einen Kalibrierschein oder das Protokoll eines Verfahrens als PDF, CSV oder JSON schreiben</translation>
    </message>
    <message>
        <source>Its id; or a scale&apos;s name, for its last visit</source>
        <translation>Seine ID; oder der Name einer Waage, für ihren letzten Einsatz</translation>
    </message>
    <message>
        <source>%1 %2 is in %3.</source>
        <translation>%1 %2 steht in %3.</translation>
    </message>
    <message>
        <source>List the test weights; add, change or remove one</source>
        <translation>Die Prüfgewichte auflisten; eines hinzufügen, ändern oder entfernen</translation>
    </message>
    <message>
        <source>The weight to add, change or remove</source>
        <translation>Das Gewicht, das hinzugefügt, geändert oder entfernt wird</translation>
    </message>
    <message>
        <source>The mass of each piece</source>
        <translation>Die Masse je Stück</translation>
    </message>
    <message>
        <source>How many pieces</source>
        <translation>Die Stückzahl</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Seine Nummer</translation>
    </message>
    <message>
        <source>The next calibration, as 2027-03-31</source>
        <translation>Die nächste Kalibrierung, etwa 2027-03-31</translation>
    </message>
    <message>
        <source>Certificates that name it keep it</source>
        <translation>Kalibrierscheine, die es nennen, behalten es</translation>
    </message>
    <message>
        <source>There is no weight “%1”.</source>
        <translation>Es gibt kein Gewicht „%1“.</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>überfällig</translation>
    </message>
    <message>
        <source>No weights are on record.</source>
        <translation>Es sind keine Gewichte hinterlegt.</translation>
    </message>
    <message>
        <source>Show or set what heads your certificates</source>
        <translation>Den Kopf Ihrer Kalibrierscheine zeigen oder festlegen</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>Ihre Firma</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>Ihre Anschrift</translation>
    </message>
    <message>
        <source>A PNG or JPEG file</source>
        <translation>Eine PNG- oder JPEG-Datei</translation>
    </message>
    <message>
        <source>Get a lost device back, by the gentlest step that works</source>
        <translation>Ein verlorenes Gerät mit dem schonendsten wirksamen Schritt zurückholen</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>Wo gesucht wird</translation>
    </message>
    <message>
        <source>The serial number on its label</source>
        <translation>Die Seriennummer auf seinem Typenschild</translation>
    </message>
    <message>
        <source>Which one is meant, where several answer</source>
        <translation>Welches gemeint ist, wenn mehrere antworten</translation>
    </message>
    <message>
        <source>The address to give it</source>
        <translation>Die Adresse, die es erhalten soll</translation>
    </message>
    <message>
        <source>The rate to give it, in bit/s</source>
        <translation>Die Baudrate, die es erhalten soll, in bit/s</translation>
    </message>
    <message>
        <source>The new address is a 29-bit identifier</source>
        <translation>Die neue Adresse ist ein 29-Bit-Identifier</translation>
    </message>
    <message>
        <source>The serial port of a device that is set up for CAN through it</source>
        <translation>Der serielle Anschluss eines Geräts, das darüber für CAN eingerichtet wird</translation>
    </message>
    <message>
        <source>Pass over what the scan finds, and take only this step</source>
        <translation>Das Suchergebnis übergehen und nur diesen Schritt ausführen</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>Ausgelassen: %1. %2</translation>
    </message>
    <message>
        <source>The input has ended. If the device is not found now, do that and run this command again.</source>
        <translation>Die Eingabe ist zu Ende. Wird das Gerät jetzt nicht gefunden, holen Sie das nach und wiederholen Sie den Befehl.</translation>
    </message>
    <message>
        <source>The rig switches the power off and on.</source>
        <translation>Der Prüfstand schaltet die Versorgung aus und ein.</translation>
    </message>
    <message>
        <source>It is not clear which device is to be moved. Name it with --serial or --address.</source>
        <translation>Es ist unklar, welches Gerät umgestellt werden soll. Nennen Sie es mit --serial oder --address.</translation>
    </message>
    <message>
        <source>Every command takes these</source>
        <translation>Jeder Befehl nimmt diese Optionen</translation>
    </message>
    <message>
        <source>Print the reference of all commands or parameters</source>
        <translation>Die Referenz aller Befehle oder Parameter ausgeben</translation>
    </message>
    <message>
        <source>The capacity; for a multi-interval scale each range&apos;s, as 2,5,15</source>
        <translation>Die Höchstlast; bei einer Mehrteilungswaage die jedes Bereichs, etwa 2,5,15</translation>
    </message>
    <message>
        <source>The interval; one for each range</source>
        <translation>Der Eichwert; einer je Bereich</translation>
    </message>
    <message>
        <source>Its name or id</source>
        <translation>Ihr Name oder ihre ID</translation>
    </message>
    <message>
        <source>Where its cells are now, if not where they were</source>
        <translation>Wo ihre Zellen jetzt sind, falls nicht wie bisher</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Nach Justierung</translation>
    </message>
    <message>
        <source>Test weighing, eccentricity and repeatability; as left, unless --as-found</source>
        <translation>Richtigkeit, Ecklast und Wiederholbarkeit prüfen; nach Justierung, außer mit --as-found</translation>
    </message>
    <message>
        <source>Before anything is changed, and with the limits in service</source>
        <translation>Vor jeder Änderung und mit den Verkehrsfehlergrenzen</translation>
    </message>
    <message>
        <source>initial or in-service, in place of the usual ones</source>
        <translation>initial oder in-service, statt der üblichen</translation>
    </message>
    <message>
        <source>Start afresh, in place of going on</source>
        <translation>Neu beginnen statt fortsetzen</translation>
    </message>
    <message>
        <source>The names of the weights at hand, with commas between them; all if not given</source>
        <translation>Die Namen der verfügbaren Gewichte, durch Kommas getrennt; Vorgabe: alle</translation>
    </message>
    <message>
        <source>Adjust corners or sections in one pass, and the span</source>
        <translation>Ecken oder Sektionen in einem Durchgang abgleichen, dazu die Spanne</translation>
    </message>
    <message>
        <source>The weight that goes over each cell or pair</source>
        <translation>Das Gewicht, das über jede Zelle oder jedes Paar kommt</translation>
    </message>
    <message>
        <source>A heavier load for the span, in the middle</source>
        <translation>Eine schwerere Last für die Spanne, in der Mitte</translation>
    </message>
    <message>
        <source>Why the scale cannot be tested as found</source>
        <translation>Warum die Waage nicht wie vorgefunden geprüft werden kann</translation>
    </message>
    <message>
        <source>Go straight on to the as-left test</source>
        <translation>Direkt mit der Prüfung nach Justierung fortfahren</translation>
    </message>
    <message>
        <source>(“scale test --as-found”, or --no-as-found REASON.)</source>
        <translation>(„scale test --as-found“ oder --no-as-found REASON.)</translation>
    </message>
    <message>
        <source>End the visit, with a check on the site&apos;s own indicator</source>
        <translation>Den Einsatz mit einer Kontrolle am Anzeigegerät vor Ort beenden</translation>
    </message>
    <message>
        <source>The load on the scale</source>
        <translation>Die Last auf der Waage</translation>
    </message>
    <message>
        <source>What the site&apos;s indicator shows for it</source>
        <translation>Was das Anzeigegerät vor Ort dafür zeigt</translation>
    </message>
    <message>
        <source>Who did the work</source>
        <translation>Wer die Arbeit ausgeführt hat</translation>
    </message>
    <message>
        <source>Give both --load and --shown.</source>
        <translation>Geben Sie sowohl --load als auch --shown an.</translation>
    </message>
    <message>
        <source>This scale has no open visit.</source>
        <translation>Diese Waage hat keinen offenen Einsatz.</translation>
    </message>
    <message>
        <source>%1. “report %2 --output FILE.pdf” writes the certificate.</source>
        <translation>%1. „report %2 --output FILE.pdf“ schreibt den Kalibrierschein.</translation>
    </message>
    <message>
        <source>Make a scale of the cells on one or more ports</source>
        <translation>Aus den Zellen an einem oder mehreren Anschlüssen eine Waage bilden</translation>
    </message>
    <message>
        <source>What it is called</source>
        <translation>Wie sie heißt</translation>
    </message>
    <message>
        <source>Only these cells, in their order round the deck, as 1,3,4,2</source>
        <translation>Nur diese Zellen, in ihrer Reihenfolge rund um die Brücke, etwa 1,3,4,2</translation>
    </message>
    <message>
        <source>Of all its weights; kg if not given</source>
        <translation>Aller ihrer Gewichtswerte; Vorgabe: kg</translation>
    </message>
    <message>
        <source>The weight of one count, as the site&apos;s indicator takes it</source>
        <translation>Das Gewicht eines Digits, wie es das Anzeigegerät vor Ort ansetzt</translation>
    </message>
    <message>
        <source>The customer&apos;s name</source>
        <translation>Der Name des Kunden</translation>
    </message>
    <message>
        <source>The customer&apos;s address</source>
        <translation>Die Anschrift des Kunden</translation>
    </message>
    <message>
        <source>The site&apos;s name</source>
        <translation>Der Name des Standorts</translation>
    </message>
    <message>
        <source>The site&apos;s address</source>
        <translation>Die Anschrift des Standorts</translation>
    </message>
    <message>
        <source>There is not exactly one cell at address %1.</source>
        <translation>An Adresse %1 gibt es nicht genau eine Zelle.</translation>
    </message>
    <message>
        <source>Show the stored scales</source>
        <translation>Die gespeicherten Waagen zeigen</translation>
    </message>
    <message>
        <source>There is no scale yet.</source>
        <translation>Es gibt noch keine Waage.</translation>
    </message>
    <message>
        <source>Read the total, and each cell&apos;s part</source>
        <translation>Die Summe und den Anteil jeder Zelle lesen</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Find which cell is where, by loading each corner in turn</source>
        <translation>Die Lage der Zellen ermitteln, indem jede Ecke der Reihe nach belastet wird</translation>
    </message>
    <message>
        <source>Roughly what is put on each corner</source>
        <translation>Was ungefähr auf jede Ecke gestellt wird</translation>
    </message>
    <message>
        <source>Compare the empty deck with its baseline</source>
        <translation>Die leere Brücke mit ihrem Referenzzustand vergleichen</translation>
    </message>
    <message>
        <source>Take what the cells read now as the baseline</source>
        <translation>Die jetzigen Messwerte der Zellen als Referenzzustand übernehmen</translation>
    </message>
    <message>
        <source>Let a new cell take an old one&apos;s place, without weights</source>
        <translation>Eine alte Zelle ohne Gewichte durch eine neue ersetzen</translation>
    </message>
    <message>
        <source>Where the new cell is mounted, from 1</source>
        <translation>Wo die neue Zelle eingebaut ist, ab 1</translation>
    </message>
    <message>
        <source>Find the devices on one or more ports</source>
        <translation>Die Geräte an einem oder mehreren Anschlüssen suchen</translation>
    </message>
    <message>
        <source>Where to look; several are searched at once</source>
        <translation>Wo gesucht wird; mehrere werden gleichzeitig durchsucht</translation>
    </message>
    <message>
        <source>Stop at the first device on each port</source>
        <translation>An jedem Anschluss beim ersten Gerät aufhören</translation>
    </message>
    <message>
        <source>Also look for Modbus cells and slow repliers</source>
        <translation>Auch Modbus-Zellen und langsam antwortende Geräte suchen</translation>
    </message>
    <message>
        <source>On CAN, try every identifier from 1 to 0x7FE</source>
        <translation>Bei CAN jeden Identifier von 1 bis 0x7FE versuchen</translation>
    </message>
    <message>
        <source>Show a device&apos;s seal, or mark it as sealed</source>
        <translation>Das Siegel eines Geräts zeigen oder es als versiegelt markieren</translation>
    </message>
    <message>
        <source>Refuse metrological changes from now on; --break-seal lifts the mark</source>
        <translation>Metrologische Änderungen ab jetzt verweigern; --break-seal hebt die Markierung auf</translation>
    </message>
    <message>
        <source>Write parameters, store them and read them back</source>
        <translation>Parameter schreiben, speichern und zurücklesen</translation>
    </message>
    <message>
        <source>Do not store: only until the next restart</source>
        <translation>Nicht speichern: nur bis zum nächsten Neustart</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>Bearbeitung</translation>
    </message>
    <message>
        <source>Serve a simulated rig on pseudo-terminals</source>
        <translation>Einen simulierten Prüfstand an Pseudoterminals bereitstellen</translation>
    </message>
    <message>
        <source>Let CAN buses behave as a CANable, which acknowledges nothing</source>
        <translation>CAN-Busse verhalten sich wie ein CANable, der nichts quittiert</translation>
    </message>
    <message>
        <source>Judge a table of loads and indications against a standard&apos;s limits</source>
        <translation>Eine Tabelle von Lasten und Anzeigen nach den Fehlergrenzen einer Norm bewerten</translation>
    </message>
    <message>
        <source>The wider limits of a scale in use</source>
        <translation>Die weiteren Verkehrsfehlergrenzen</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Fehlergrenze</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Find each cell&apos;s factor from placements of a load</source>
        <translation>Den Faktor jeder Zelle aus den Stellungen einer Last ermitteln</translation>
    </message>
    <message>
        <source>The first and the last cell share a factor, and so on inwards</source>
        <translation>Die erste und die letzte Zelle teilen sich einen Faktor, und so weiter nach innen</translation>
    </message>
    <message>
        <source>Show a reading live</source>
        <translation>Einen Messwert laufend zeigen</translation>
    </message>
    <message>
        <source>The reading&apos;s key; weight if not given</source>
        <translation>Der Schlüssel des Messwerts; Vorgabe: weight</translation>
    </message>
    <message>
        <source>Stop after so many; otherwise at Ctrl-C</source>
        <translation>Nach so vielen anhalten; sonst mit Ctrl-C</translation>
    </message>
    <message>
        <source>--samples must be at least 1; with --json it is needed, and at most %1.</source>
        <translation>--samples muss mindestens 1 sein; mit --json ist es nötig und höchstens %1.</translation>
    </message>
    <message>
        <source>Give new devices their addresses, one after another</source>
        <translation>Neuen Geräten nacheinander ihre Adressen geben</translation>
    </message>
    <message>
        <source>The bus&apos;s port</source>
        <translation>Der Anschluss des Busses</translation>
    </message>
    <message>
        <source>The first address to give</source>
        <translation>Die erste zu vergebende Adresse</translation>
    </message>
    <message>
        <source>The labels&apos; numbers in order, with commas between them</source>
        <translation>Die Nummern der Typenschilder der Reihe nach, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Dry run: the next device would get address %1.</source>
        <translation>Probelauf: Das nächste Gerät bekäme Adresse %1.</translation>
    </message>
    <message>
        <source>Connect the device for address %1, or type “done”, then press Enter.</source>
        <translation>Schließen Sie das Gerät für Adresse %1 an oder tippen Sie „done“, und drücken Sie dann die Eingabetaste.</translation>
    </message>
    <message>
        <source>Move every device on a bus to another rate</source>
        <translation>Alle Geräte eines Busses auf eine andere Baudrate umstellen</translation>
    </message>
    <message>
        <source>The rate to give them, in bit/s</source>
        <translation>Die Baudrate, die sie erhalten sollen, in bit/s</translation>
    </message>
    <message>
        <source>Start with a simulated rig, such as bench.</source>
        <translation>Mit einem simulierten Prüfstand starten, etwa bench.</translation>
    </message>
    <message>
        <source>A workspace, a recording or a table of samples.</source>
        <translation>Ein Arbeitsbereich, eine Aufzeichnung oder eine Tabelle von Abtastwerten.</translation>
    </message>
    <message>
        <source>There is no port %1. That rig has: %2.</source>
        <translation>Es gibt keinen Anschluss %1. Dieser Prüfstand hat: %2.</translation>
    </message>
    <message>
        <source>This simulated cell bears up to 1000 kg. Type 0 and 500 as the loads. At each point, let the rig take the load, and capture it.</source>
        <translation>Diese simulierte Zelle trägt bis zu 1000 kg. Geben Sie 0 und 500 als Lasten ein. Lassen Sie an jedem Punkt den Prüfstand die Last aufbringen, und erfassen Sie ihn.</translation>
    </message>
    <message>
        <source>Take a new scale, and add the cells on the port that is offered. Enter 150 weights of 10 kg. At each step, let the rig take the load, and capture it.</source>
        <translation>Legen Sie eine neue Waage an und fügen Sie die Zellen am angebotenen Anschluss hinzu. Geben Sie 150 Gewichte zu 10 kg ein. Lassen Sie bei jedem Schritt den Prüfstand die Last aufbringen, und erfassen Sie sie.</translation>
    </message>
    <message>
        <source>Take a new run, and add the cells on the port that is offered. On the fast clock, the night takes seconds. Three of the eight cells will fail.</source>
        <translation>Legen Sie einen neuen Prüflauf an und fügen Sie die Zellen am angebotenen Anschluss hinzu. Mit der schnellen Uhr dauert die Nacht Sekunden. Drei der acht Zellen werden nicht bestehen.</translation>
    </message>
    <message>
        <source>A motor shakes this cell. Measure, type 1 as the noise to reach, and ask for a suggestion.</source>
        <translation>Ein Motor erschüttert diese Zelle. Messen Sie, geben Sie 1 als zu erreichendes Rauschen ein und fordern Sie einen Vorschlag an.</translation>
    </message>
    <message>
        <source>An item of 2000 g rides over this cell. Measure, apply the window, and run the test in g with an interval of 1.</source>
        <translation>Ein Stück von 2000 g läuft über diese Zelle. Messen Sie, übernehmen Sie das Fenster und führen Sie die Prüfung in g mit dem Eichwert 1 aus.</translation>
    </message>
    <message>
        <source>No search finds a new Utilcell 740D. Choose that family, the port sim:lost/new-cells, and the serial number 7002.</source>
        <translation>Keine Suche findet eine neue Utilcell 740D. Wählen Sie diese Familie, den Anschluss sim:lost/new-cells und die Seriennummer 7002.</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 antwortet wieder.</translation>
    </message>
    <message>
        <source>%1 is polled, since a stream would leave no room for the other readings.</source>
        <translation>%1 wird abgefragt, da ein Datenstrom keinen Platz für die anderen Messwerte ließe.</translation>
    </message>
    <message>
        <source>The stream needs %1 bit/s, and %2 carries %3. Samples will be lost.</source>
        <translation>Der Datenstrom braucht %1 bit/s, und %2 überträgt %3. Es werden Abtastwerte verloren gehen.</translation>
    </message>
    <message>
        <source>%1 comes more slowly than the %2 a second that the settings give, so lost samples cannot be counted.</source>
        <translation>%1 kommt langsamer als die eingestellten %2 pro Sekunde, daher lassen sich verlorene Abtastwerte nicht zählen.</translation>
    </message>
    <message>
        <source>%1 carries about %2 readings of %3 a second, and not %4.</source>
        <translation>%1 überträgt etwa %2 Messwerte von %3 pro Sekunde, nicht %4.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could be %2 or %3. Write it without a thousands mark.</source>
        <translation>„%1“ ist mehrdeutig: Es kann %2 oder %3 sein. Schreiben Sie es ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Something else is sending on identifier 0x%1 of %2, most likely the site&apos;s indicator, so nothing was sent. Disconnect it and try again.</source>
        <translation>Etwas anderes sendet auf Identifier 0x%1 von %2, wohl das Anzeigegerät vor Ort, daher wurde nichts gesendet. Trennen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Check power, wiring, address and bit rate, or scan for the device.</source>
        <translation>Prüfen Sie Versorgung, Verdrahtung, Adresse und Bitrate, oder suchen Sie das Gerät.</translation>
    </message>
    <message>
        <source>The adapter is error-passive: no device acknowledges its frames. Check the bit rate, power and both terminators.</source>
        <translation>Der Adapter ist fehlerpassiv: Kein Gerät quittiert seine Frames. Prüfen Sie Bitrate, Versorgung und beide Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>The adapter is bus-off. Check the bit rate, and that CAN H and CAN L are neither swapped nor shorted.</source>
        <translation>Der Adapter ist im Bus-off. Prüfen Sie die Bitrate und dass CAN H und CAN L weder vertauscht noch kurzgeschlossen sind.</translation>
    </message>
    <message>
        <source>No reply to “%1”. %2</source>
        <translation>Keine Antwort auf „%1“. %2</translation>
    </message>
    <message>
        <source>Two devices answer at this address. Connect one at a time, and give each its own.</source>
        <translation>Unter dieser Adresse antworten zwei Geräte. Schließen Sie sie einzeln an und geben Sie jedem eine eigene.</translation>
    </message>
    <message>
        <source>clear the line</source>
        <translation>Leitung freimachen</translation>
    </message>
    <message>
        <source>Something else is talking on %1, most likely the site&apos;s indicator, so nothing was sent. Disconnect it and try again. If there is none, a device is streaming at another baud rate: scan for it.</source>
        <translation>Etwas anderes sendet an %1, wohl das Anzeigegerät vor Ort, daher wurde nichts gesendet. Trennen Sie es und versuchen Sie es erneut. Gibt es keines, streamt ein Gerät mit einer anderen Baudrate: Suchen Sie danach.</translation>
    </message>
    <message>
        <source>stop streaming</source>
        <translation>Datenstrom anhalten</translation>
    </message>
    <message>
        <source>A device on %1 is streaming, and does not hear the request to stop. Switch its power off and on.</source>
        <translation>Ein Gerät an %1 streamt und hört die Aufforderung zum Anhalten nicht. Schalten Sie es aus und ein.</translation>
    </message>
    <message>
        <source>overheard</source>
        <translation>mitgehört</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>nicht verstanden</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, wiring, address and baud rate, or scan for the device.</source>
        <translation>Keine Antwort auf „%1“. Prüfen Sie Versorgung, Verdrahtung, Adresse und Baudrate, oder suchen Sie das Gerät.</translation>
    </message>
    <message>
        <source>The legal switch</source>
        <translation>Der Eichschalter</translation>
    </message>
    <message>
        <source>%1 has changed since the preview, so nothing was written. Try again.</source>
        <translation>%1 hat sich seit der Vorschau geändert, daher wurde nichts geschrieben. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The device still answers at %1.</source>
        <translation>Das Gerät antwortet weiterhin unter %1.</translation>
    </message>
    <message>
        <source>It is not known whether the device has done it.</source>
        <translation>Es ist nicht bekannt, ob das Gerät es ausgeführt hat.</translation>
    </message>
    <message>
        <source>The device is as it was.</source>
        <translation>Das Gerät ist wie zuvor.</translation>
    </message>
    <message>
        <source>The change was cut off, and can be resumed or undone.</source>
        <translation>Die Änderung wurde unterbrochen und lässt sich fortsetzen oder zurücknehmen.</translation>
    </message>
    <message>
        <source>%1 no. %2</source>
        <translation>%1 Nr. %2</translation>
    </message>
    <message>
        <source>%1 at address %2</source>
        <translation>%1 an Adresse %2</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>a Steelyard backup</source>
        <translation>eine Steelyard-Sicherung</translation>
    </message>
    <message>
        <source>It holds no settings.</source>
        <translation>Sie enthält keine Einstellungen.</translation>
    </message>
    <message>
        <source>%1 has the wrong kind of value. Allowed: %2.</source>
        <translation>%1 hat einen Wert der falschen Art. Zulässig: %2.</translation>
    </message>
    <message>
        <source>%1 has no setting “%2”.</source>
        <translation>%1 hat keine Einstellung „%2“.</translation>
    </message>
    <message>
        <source>%1 The backup could not be taken, so nothing was changed.</source>
        <translation>%1 Die Sicherung konnte nicht erstellt werden, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>This is sent unchecked. It may change the weighing, move a seal counter or put the device out of reach, and only a backup can take it back.</source>
        <translation>Dies wird ungeprüft gesendet. Es kann die Wägung verändern, einen Siegelzähler weiterzählen oder das Gerät unerreichbar machen und lässt sich nur mit einer Sicherung zurücknehmen.</translation>
    </message>
    <message>
        <source>console: %1</source>
        <translation>Konsole: %1</translation>
    </message>
    <message>
        <source>%1 of %2 devices were changed before that.</source>
        <translation>%1 von %2 Geräten wurden zuvor geändert.</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>cut off, and finished later</source>
        <translation>unterbrochen und später abgeschlossen</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>zurückgenommen</translation>
    </message>
    <message>
        <source>cut off, and left so</source>
        <translation>unterbrochen und so belassen</translation>
    </message>
    <message>
        <source>temporary</source>
        <translation>temporär</translation>
    </message>
    <message>
        <source>seal counter %1 → %2</source>
        <translation>Siegelzähler %1 → %2</translation>
    </message>
    <message>
        <source>Cannot write to the data folder %1.</source>
        <translation>In den Datenordner %1 kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Change %1 does not wait to be finished.</source>
        <translation>Änderung %1 wartet nicht auf ihren Abschluss.</translation>
    </message>
    <message>
        <source>The history has no change %1.</source>
        <translation>Der Verlauf enthält keine Änderung %1.</translation>
    </message>
    <message>
        <source>Another device answers at address %1, and the two would collide. Choose another address.</source>
        <translation>Unter Adresse %1 antwortet ein anderes Gerät, und beide würden kollidieren. Wählen Sie eine andere Adresse.</translation>
    </message>
    <message>
        <source>%1 cannot switch to %2 bit/s, so the device would be out of reach. Use another adapter.</source>
        <translation>%1 kann nicht auf %2 bit/s umschalten, das Gerät wäre also unerreichbar. Verwenden Sie einen anderen Adapter.</translation>
    </message>
    <message>
        <source>The device no longer answers. Tried: %1. Check its power and cable.</source>
        <translation>Das Gerät antwortet nicht mehr. Versucht: %1. Prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>%1 has been changed again since, to %2. That is lost too.</source>
        <translation>%1 wurde seither erneut geändert, auf %2. Auch das geht verloren.</translation>
    </message>
    <message>
        <source>The measurement is not repeated, since the load may have changed. What the device holds now is kept: check the weight.</source>
        <translation>Die Messung wird nicht wiederholt, da sich die Last geändert haben kann. Der jetzige Stand im Gerät bleibt: Prüfen Sie das Gewicht.</translation>
    </message>
    <message>
        <source>Every setting, the calibration too, goes back to the factory&apos;s.</source>
        <translation>Alle Einstellungen, auch die Kalibrierung, werden auf Werkseinstellung zurückgesetzt.</translation>
    </message>
    <message>
        <source>The result is stored in the device, and outlasts a power cut.</source>
        <translation>Das Ergebnis wird im Gerät gespeichert und übersteht einen Stromausfall.</translation>
    </message>
    <message>
        <source>This changes how other equipment reaches the device.</source>
        <translation>Dies ändert, wie andere Geräte dieses Gerät erreichen.</translation>
    </message>
    <message>
        <source>The device moves from %1 to %2. Whatever else reads it must be told.</source>
        <translation>Das Gerät wechselt von %1 auf %2. Alles, was es sonst ausliest, muss angepasst werden.</translation>
    </message>
    <message>
        <source>The device restarts, and forgets whatever it has not stored.</source>
        <translation>Das Gerät startet neu und vergisst alles nicht Gespeicherte.</translation>
    </message>
    <message>
        <source>The temporary %1 is put back from %2 to %3.</source>
        <translation>Der temporäre Wert von %1 wird von %2 auf %3 zurückgesetzt.</translation>
    </message>
    <message>
        <source>The device cannot store %1: it lasts until the next restart.</source>
        <translation>Das Gerät kann %1 nicht speichern: Es gilt bis zum nächsten Neustart.</translation>
    </message>
    <message>
        <source>Written as numbers, %1 are coarser than the device&apos;s own calibration.</source>
        <translation>Als Zahlen geschrieben sind %1 gröber als die geräteeigene Kalibrierung.</translation>
    </message>
    <message>
        <source>Change %1 is still being carried out by another program.</source>
        <translation>Änderung %1 wird noch von einem anderen Programm ausgeführt.</translation>
    </message>
    <message>
        <source>Change %1 is part of an earlier one that was cut off. Choose that one.</source>
        <translation>Änderung %1 gehört zu einer früheren, die unterbrochen wurde. Wählen Sie jene.</translation>
    </message>
    <message>
        <source>Change %1 has already been taken back.</source>
        <translation>Änderung %1 wurde bereits zurückgenommen.</translation>
    </message>
    <message>
        <source>Change %1 left no setting altered.</source>
        <translation>Änderung %1 hat keine Einstellung verändert.</translation>
    </message>
    <message>
        <source>undo of %1: %2</source>
        <translation>Rücknahme von %1: %2</translation>
    </message>
    <message>
        <source>rest of %1: %2</source>
        <translation>Rest von %1: %2</translation>
    </message>
    <message>
        <source>%1 was changed through the device&apos;s other protocol. Connect through that.</source>
        <translation>%1 wurde über das andere Protokoll des Geräts geändert. Verbinden Sie sich darüber.</translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) was cut off. The device may hold a mixture of old and new settings.</source>
        <translation>Änderung %1 an %2 (%3, %4) wurde unterbrochen. Das Gerät kann eine Mischung alter und neuer Einstellungen enthalten.</translation>
    </message>
    <message>
        <source>Of %1 and %2, only one is simulated.</source>
        <translation>Von %1 und %2 ist nur eines simuliert.</translation>
    </message>
    <message>
        <source>%1 stores every write at once: it has no temporary settings.</source>
        <translation>%1 speichert alles Geschriebene sofort: Es gibt keine temporären Einstellungen.</translation>
    </message>
    <message>
        <source>%1 takes effect only once it is stored, so it cannot be temporary.</source>
        <translation>%1 wirkt erst nach dem Speichern und kann daher nicht temporär sein.</translation>
    </message>
    <message>
        <source>%1 is a parameter, not an action.</source>
        <translation>%1 ist ein Parameter, keine Aktion.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 braucht einen Wert: %2.</translation>
    </message>
    <message>
        <source>%1 is an action, not a setting: run it instead. %2</source>
        <translation>%1 ist eine Aktion, keine Einstellung: Führen Sie sie aus. %2</translation>
    </message>
    <message>
        <source>%1 can only be read. %2</source>
        <translation>%1 ist nur lesbar. %2</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The device is sealed, and this breaks the seal.</source>
        <translation>Das Gerät ist versiegelt, und dies bricht das Siegel.</translation>
    </message>
    <message>
        <source>The seal counter moves on from %1. No undo brings it back.</source>
        <translation>Der Siegelzähler zählt von %1 weiter. Das lässt sich nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>restore from %1</source>
        <translation>Wiederherstellung aus %1</translation>
    </message>
    <message>
        <source>The backup is of another family: %1, not %2.</source>
        <translation>Die Sicherung stammt von einer anderen Familie: %1, nicht %2.</translation>
    </message>
    <message>
        <source>decides where the device answers</source>
        <translation>bestimmt, wo das Gerät antwortet</translation>
    </message>
    <message>
        <source>another cell&apos;s own calibration</source>
        <translation>eigene Kalibrierung einer anderen Zelle</translation>
    </message>
    <message>
        <source>the own calibration of what may be another cell</source>
        <translation>eigene Kalibrierung einer womöglich anderen Zelle</translation>
    </message>
    <message>
        <source>Only in the backup, and so left out: %1.</source>
        <translation>Nur in der Sicherung und daher ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The backup is of a simulated device.</source>
        <translation>Die Sicherung stammt von einem simulierten Gerät.</translation>
    </message>
    <message>
        <source>Marked as sealed</source>
        <translation>Als versiegelt markiert</translation>
    </message>
    <message>
        <source>Not sealed</source>
        <translation>Kein Siegel</translation>
    </message>
    <message>
        <source>Sealed by its legal switch</source>
        <translation>Durch Eichschalter versiegelt</translation>
    </message>
    <message>
        <source>%1, counter %2</source>
        <translation>%1, Zähler %2</translation>
    </message>
    <message>
        <source>%1 was written as %2, but reads back as %3.</source>
        <translation>%1 wurde als %2 geschrieben, aber als %3 zurückgelesen.</translation>
    </message>
    <message>
        <source>This cell has no signal in mV/V. Calibrate it from its rated capacity instead.</source>
        <translation>Diese Zelle hat kein Signal in mV/V. Kalibrieren Sie sie stattdessen nach ihrer Nennlast.</translation>
    </message>
    <message>
        <source>This device does not know its cell. Calibrate it from the cell&apos;s data sheet instead.</source>
        <translation>Dieses Gerät kennt seine Zelle nicht. Kalibrieren Sie es stattdessen nach dem Datenblatt der Zelle.</translation>
    </message>
    <message>
        <source>The device cannot stream %1, so it is polled.</source>
        <translation>Das Gerät kann %1 nicht streamen, daher wird abgefragt.</translation>
    </message>
    <message>
        <source>address %1 (29-bit) at %2 bit/s</source>
        <translation>Adresse %1 (29 Bit) mit %2 bit/s</translation>
    </message>
    <message>
        <source>address %1 at %2 bit/s</source>
        <translation>Adresse %1 mit %2 bit/s</translation>
    </message>
    <message>
        <source>%1 has no console.</source>
        <translation>%1 hat keine Konsole.</translation>
    </message>
    <message>
        <source>%1 has no 29-bit identifiers.</source>
        <translation>%1 hat keine 29-Bit-Identifier.</translation>
    </message>
    <message>
        <source>%1 cannot be used at address %2. Allowed: %3 to %4.</source>
        <translation>%1 ist an Adresse %2 nicht verwendbar. Zulässig: %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 bit/s. Allowed: %3.</source>
        <translation>%1 läuft nicht mit %2 bit/s. Zulässig: %3.</translation>
    </message>
    <message>
        <source>There is no protocol “%1”. Choose from: %2.</source>
        <translation>Es gibt kein Protokoll „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be %2. Allowed: %3.</source>
        <translation>%1 kann nicht %2 sein. Zulässig: %3.</translation>
    </message>
    <message>
        <source>up to %1 plain ASCII characters</source>
        <translation>bis zu %1 einfache ASCII-Zeichen</translation>
    </message>
    <message>
        <source>any number that a 32-bit float can hold</source>
        <translation>jede als 32-Bit-Gleitkommazahl darstellbare Zahl</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>whole numbers from %1 to %2</source>
        <translation>ganze Zahlen von %1 bis %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>This family has no “%1”. The params command lists what it has.</source>
        <translation>Diese Familie hat kein „%1“. Der Befehl params listet auf, was sie hat.</translation>
    </message>
    <message>
        <source>A command is one line of up to 64 plain ASCII characters.</source>
        <translation>Ein Befehl ist eine Zeile mit bis zu 64 einfachen ASCII-Zeichen.</translation>
    </message>
    <message>
        <source>A command is up to %1 bytes in hexadecimal, such as 01 0A.</source>
        <translation>Ein Befehl besteht aus bis zu %1 hexadezimalen Bytes, etwa 01 0A.</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>gültig</translation>
    </message>
    <message>
        <source>over range</source>
        <translation>über Messbereich</translation>
    </message>
    <message>
        <source>under range</source>
        <translation>unter Messbereich</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>nicht bereit</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>%1, address %2 on %3</source>
        <translation>%1, Adresse %2 an %3</translation>
    </message>
    <message>
        <source>%1 needs a CAN port, and %2 is a serial one. For an SLCAN adapter, write slcan: before its name.</source>
        <translation>%1 braucht einen CAN-Anschluss, und %2 ist seriell. Schreiben Sie bei einem SLCAN-Adapter slcan: vor den Namen.</translation>
    </message>
    <message>
        <source>%1 needs a serial port, and %2 is a CAN port.</source>
        <translation>%1 braucht einen seriellen Anschluss, und %2 ist ein CAN-Anschluss.</translation>
    </message>
    <message>
        <source>The device does not answer on %1. Tried: %2. Check its power and cable.</source>
        <translation>Das Gerät antwortet nicht an %1. Versucht: %2. Prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>No chosen protocol runs on %1 at the chosen rate.</source>
        <translation>Kein gewähltes Protokoll läuft an %1 mit der gewählten Baudrate.</translation>
    </message>
    <message>
        <source>%1 at %2 bit/s</source>
        <translation>%1 mit %2 bit/s</translation>
    </message>
    <message>
        <source>%1 cannot run at that rate.</source>
        <translation>%1 läuft nicht mit dieser Baudrate.</translation>
    </message>
    <message>
        <source>Two or more devices (%1) share %2, and their replies collide.</source>
        <translation>Zwei oder mehr Geräte (%1) teilen sich %2, und ihre Antworten kollidieren.</translation>
    </message>
    <message>
        <source>Check that the device has power, that A and B (or RX and TX) are not swapped, and that the grounds are joined.</source>
        <translation>Prüfen Sie, ob das Gerät versorgt ist, A und B (oder RX und TX) nicht vertauscht und die Massen verbunden sind.</translation>
    </message>
    <message>
        <source>Check that the device has power, that CAN H and CAN L are not swapped, and that there are 60 Ω between them with the power off.</source>
        <translation>Prüfen Sie, ob das Gerät versorgt ist, CAN H und CAN L nicht vertauscht sind und zwischen ihnen spannungslos 60 Ω liegen.</translation>
    </message>
    <message>
        <source>A sweep sends on every CAN identifier. It avoids the nodes and streams that it sees, but other equipment on the bus could take a frame for a command.</source>
        <translation>Eine Vollsuche sendet auf jedem CAN-Identifier. Sie meidet erkannte Knoten und Datenströme, doch andere Geräte am Bus könnten einen Frame für einen Befehl halten.</translation>
    </message>
    <message>
        <source>something answers</source>
        <translation>etwas antwortet</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Kennwert</translation>
    </message>
    <message>
        <source>Zero balance (%)</source>
        <translation>Nullsignal (%)</translation>
    </message>
    <message>
        <source>Non-linearity (%)</source>
        <translation>Linearitätsfehler (%)</translation>
    </message>
    <message>
        <source>Hysteresis (%)</source>
        <translation>Hysterese (%)</translation>
    </message>
    <message>
        <source>Repeatability (%)</source>
        <translation>Wiederholbarkeit (%)</translation>
    </message>
    <message>
        <source>Creep (%)</source>
        <translation>Kriechen (%)</translation>
    </message>
    <message>
        <source>Zero return (%)</source>
        <translation>Nullpunktrückkehr (%)</translation>
    </message>
    <message>
        <source>Zero drift (ppm/°C)</source>
        <translation>Nullpunktdrift (ppm/°C)</translation>
    </message>
    <message>
        <source>Span drift (ppm/°C)</source>
        <translation>Spannendrift (ppm/°C)</translation>
    </message>
    <message>
        <source>Every cell has left the run.</source>
        <translation>Alle Zellen sind aus dem Prüflauf ausgeschieden.</translation>
    </message>
    <message>
        <source>No cell has a thermometer. Name a device or a command that gives the temperature.</source>
        <translation>Keine Zelle hat ein Thermometer. Nennen Sie ein Gerät oder einen Befehl, der die Temperatur liefert.</translation>
    </message>
    <message>
        <source>There is no temperature.</source>
        <translation>Es liegt keine Temperatur vor.</translation>
    </message>
    <message>
        <source>A run has 1 to %1 cells.</source>
        <translation>Ein Prüflauf hat 1 bis %1 Zellen.</translation>
    </message>
    <message>
        <source>There is no record “%1”.</source>
        <translation>Es gibt kein Protokoll „%1“.</translation>
    </message>
    <message>
        <source>%1, cells: %2</source>
        <translation>%1, Zellen: %2</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>abgeschlossen</translation>
    </message>
    <message>
        <source>at step %1 of %2</source>
        <translation>bei Schritt %1 von %2</translation>
    </message>
    <message>
        <source>That run has finished.</source>
        <translation>Dieser Prüflauf ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Another program is taking that run.</source>
        <translation>Ein anderes Programm führt diesen Prüflauf aus.</translation>
    </message>
    <message>
        <source>Steelyard cannot keep this computer awake. Switch off its sleep for the run.</source>
        <translation>Steelyard kann diesen Computer nicht wach halten. Schalten Sie den Ruhezustand für den Prüflauf ab.</translation>
    </message>
    <message>
        <source>Take the load off</source>
        <translation>Last abnehmen</translation>
    </message>
    <message>
        <source>Set the chamber to %1 °C</source>
        <translation>Klimakammer auf %1 °C stellen</translation>
    </message>
    <message>
        <source>%1 The step is taken again, after a new soak.</source>
        <translation>%1 Der Schritt wird nach erneuter Temperierung wiederholt.</translation>
    </message>
    <message>
        <source>It has not settled at %1 °C within %2 hours.</source>
        <translation>Innerhalb von %2 Stunden wurde bei %1 °C kein stabiler Zustand erreicht.</translation>
    </message>
    <message>
        <source>Some of its points are missing.</source>
        <translation>Einige ihrer Punkte fehlen.</translation>
    </message>
    <message>
        <source>Its tables were not all written. %1</source>
        <translation>Nicht alle ihre Tabellen wurden geschrieben. %1</translation>
    </message>
    <message>
        <source>%1 has left the run: %2</source>
        <translation>%1 ist aus dem Prüflauf ausgeschieden: %2</translation>
    </message>
    <message>
        <source>The temperature has reached %1 °C, which is beyond the plan&apos;s limits.</source>
        <translation>Die Temperatur hat %1 °C erreicht und liegt außerhalb der Grenzen des Plans.</translation>
    </message>
    <message>
        <source>There has been no reading with a temperature for 30 minutes.</source>
        <translation>Seit 30 Minuten gab es keinen Messwert mit Temperatur.</translation>
    </message>
    <message>
        <source>There was a gap in the readings.</source>
        <translation>Die Messwerte hatten eine Lücke.</translation>
    </message>
    <message>
        <source>No cell felt the load.</source>
        <translation>Keine Zelle hat auf die Last reagiert.</translation>
    </message>
    <message>
        <source>It does not feel the load.</source>
        <translation>Sie reagiert nicht auf die Last.</translation>
    </message>
    <message>
        <source>Put on a load of %1 %2</source>
        <translation>Last von %1 %2 aufbringen</translation>
    </message>
    <message>
        <source>The load of %1 %2 has not come.</source>
        <translation>Die Last von %1 %2 ist ausgeblieben.</translation>
    </message>
    <message>
        <source>“%1” did not end in time.</source>
        <translation>„%1“ wurde nicht rechtzeitig fertig.</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>Status %1</translation>
    </message>
    <message>
        <source>“%1” failed (%2). %3</source>
        <translation>„%1“ ist fehlgeschlagen (%2). %3</translation>
    </message>
    <message>
        <source>“%1” printed “%2”, which is no temperature in °C.</source>
        <translation>„%1“ gab „%2“ aus; das ist keine Temperatur in °C.</translation>
    </message>
    <message>
        <source>This plan runs programs, with your rights, that you have not yet allowed on this computer:</source>
        <translation>Dieser Plan führt mit Ihren Rechten Programme aus, die Sie auf diesem Computer noch nicht erlaubt haben:</translation>
    </message>
    <message>
        <source>A test is running</source>
        <translation>Eine Prüfung läuft</translation>
    </message>
    <message>
        <source>a test plan</source>
        <translation>ein Prüfplan</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Quick compensation</source>
        <translation>Schnellkompensation</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>Nullpunktdrift</translation>
    </message>
    <message>
        <source>Give from 1 to 50 temperatures. They and the safe one must lie between the two limits.</source>
        <translation>Geben Sie 1 bis 50 Temperaturen an. Diese und die sichere Temperatur müssen zwischen den beiden Grenzen liegen.</translation>
    </message>
    <message>
        <source>Give from 1 to 50 loads, rising from 0 or more, in steps of over 1 % of their range.</source>
        <translation>Geben Sie 1 bis 50 Lasten an, steigend ab 0 oder mehr, in Schritten von über 1 % ihres Bereichs.</translation>
    </message>
    <message>
        <source>A plan has up to 10 preloads, 1 to 20 runs, a rest of up to 600 minutes, up to 3600 seconds to settle, and a creep test of 0 or 2 to 600 minutes.</source>
        <translation>Ein Plan hat bis zu 10 Vorbelastungen, 1 bis 20 Messreihen, eine Ruhezeit bis 600 Minuten, eine Beruhigungszeit bis 3600 Sekunden und eine Kriechprüfung von 0 oder 2 bis 600 Minuten.</translation>
    </message>
    <message>
        <source>A soak is steady for up to 600 minutes, within up to 10 °C of its set point, with a spread of up to 2 °C and a drift above 0. Its time-out is from twice that time to 100 hours.</source>
        <translation>Eine Temperierung ist bis zu 600 Minuten stabil, bis zu 10 °C vom Sollwert entfernt, mit einer Schwankung bis 2 °C und einer Drift über 0. Ihr Zeitlimit liegt zwischen dem Doppelten dieser Zeit und 100 Stunden.</translation>
    </message>
    <message>
        <source>Tables need at least two loads, and two temperatures that are 5 °C apart.</source>
        <translation>Tabellen brauchen mindestens zwei Lasten und zwei Temperaturen im Abstand von 5 °C.</translation>
    </message>
    <message>
        <source>Soak</source>
        <translation>Temperierung</translation>
    </message>
    <message>
        <source>Preloads and rest</source>
        <translation>Vorbelastungen und Ruhezeit</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Messreihe %1</translation>
    </message>
    <message>
        <source>Creep and zero return</source>
        <translation>Kriechen und Nullpunktrückkehr</translation>
    </message>
    <message>
        <source>Write the tables</source>
        <translation>Tabellen schreiben</translation>
    </message>
    <message>
        <source>Check at %1 °C: %2</source>
        <translation>Kontrolle bei %1 °C: %2</translation>
    </message>
    <message>
        <source>%1 °C: %2</source>
        <translation>%1 °C: %2</translation>
    </message>
    <message>
        <source>A person must set the chamber at each soak: %1 °C.</source>
        <translation>Jemand muss die Klimakammer bei jeder Temperierung einstellen: %1 °C.</translation>
    </message>
    <message>
        <source>A person must change the load %1 times, in every step but the soaks, and confirm the first two loads.</source>
        <translation>Jemand muss die Last %1-mal wechseln, in jedem Schritt außer den Temperierungen, und die ersten beiden Lasten bestätigen.</translation>
    </message>
    <message>
        <source>A person must confirm the load at the start.</source>
        <translation>Jemand muss die Last zu Beginn bestätigen.</translation>
    </message>
    <message>
        <source>The rows at %1 °C do not rise from the least load, or there are over %2 temperatures. They must be in the order taken.</source>
        <translation>Die Zeilen bei %1 °C steigen nicht von der kleinsten Last an, oder es gibt über %2 Temperaturen. Sie müssen in Messreihenfolge stehen.</translation>
    </message>
    <message>
        <source>Nothing has been measured yet.</source>
        <translation>Bisher wurde nichts gemessen.</translation>
    </message>
    <message>
        <source>This needs two different loads at the first temperature, and readings that follow them.</source>
        <translation>Dazu sind bei der ersten Temperatur zwei verschiedene Lasten nötig, und Messwerte, die ihnen folgen.</translation>
    </message>
    <message>
        <source>The empty deck is missing: one row must have the load 0.</source>
        <translation>Die leere Brücke fehlt: Eine Zeile muss die Last 0 haben.</translation>
    </message>
    <message>
        <source>There must be 1 to %1 cells, and at most %2 placements.</source>
        <translation>Es müssen 1 bis %1 Zellen und höchstens %2 Laststellungen sein.</translation>
    </message>
    <message>
        <source>%1 factors need as many placements of a load, and there are %2.</source>
        <translation>%1 Faktoren brauchen ebenso viele Laststellungen, es gibt aber %2.</translation>
    </message>
    <message>
        <source>These placements cannot tell the cells apart. Put the load right over each in turn, and check that each cell feels it.</source>
        <translation>Mit diesen Laststellungen sind die Zellen nicht zu unterscheiden. Stellen Sie die Last der Reihe nach genau über jede Zelle und prüfen Sie, ob jede reagiert.</translation>
    </message>
    <message>
        <source>The numbers are too large or too small to fit.</source>
        <translation>Die Zahlen sind für eine Anpassung zu groß oder zu klein.</translation>
    </message>
    <message>
        <source>Cell %1 differs from the others by %2 %. Unless it is of another kind, that is a mechanical fault: look for binding, debris or a tilted mounting before you trim it.</source>
        <translation>Zelle %1 weicht um %2 % von den anderen ab. Sofern sie kein anderer Typ ist, liegt ein mechanischer Fehler vor: Suchen Sie vor dem Abgleich nach Kraftnebenschluss, Schmutz oder schiefem Einbau.</translation>
    </message>
    <message>
        <source>The degree must be from 0 to %1.</source>
        <translation>Der Grad muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>Degree %1 needs %2 different loads, and there are %3.</source>
        <translation>Grad %1 braucht %2 verschiedene Lasten, es gibt aber %3.</translation>
    </message>
    <message>
        <source>The loads lie too close together for that degree.</source>
        <translation>Die Lasten liegen für diesen Grad zu dicht beieinander.</translation>
    </message>
    <message>
        <source>All readings are equal: the cell did not feel the load.</source>
        <translation>Alle Messwerte sind gleich: Die Zelle hat nicht auf die Last reagiert.</translation>
    </message>
    <message>
        <source>The errors follow a linear trend of %1 % of the load. That is the calibration&apos;s to remove: calibrate first.</source>
        <translation>Die Fehler folgen einem linearen Trend von %1 % der Last. Diesen beseitigt die Kalibrierung: Kalibrieren Sie zuerst.</translation>
    </message>
    <message>
        <source>The table holds %1 points, so it is exact at only that many of the loads.</source>
        <translation>Die Tabelle fasst %1 Punkte und ist daher nur bei so vielen Lasten exakt.</translation>
    </message>
    <message>
        <source>Class %1 has from %2 to %3 intervals.</source>
        <translation>Klasse %1 hat %2 bis %3 Teile.</translation>
    </message>
    <message>
        <source>vmin must be above 0, and p from 0.3 to 0.8.</source>
        <translation>vmin muss größer als 0 sein und p zwischen 0,3 und 0,8 liegen.</translation>
    </message>
    <message>
        <source>OIML R 60, class %1, %2 intervals, vmin %3, p = %4</source>
        <translation>OIML R 60, Klasse %1, %2 Teile, vmin %3, p = %4</translation>
    </message>
    <message>
        <source>hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>repeatability</source>
        <translation>Wiederholbarkeit</translation>
    </message>
    <message>
        <source>creep</source>
        <translation>Kriechen</translation>
    </message>
    <message>
        <source>zero return</source>
        <translation>Nullpunktrückkehr</translation>
    </message>
    <message>
        <source>zero drift</source>
        <translation>Nullpunktdrift</translation>
    </message>
    <message>
        <source>A line needs at least two points.</source>
        <translation>Eine Gerade braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>All loads are equal. At least two must differ.</source>
        <translation>Alle Lasten sind gleich. Mindestens zwei müssen sich unterscheiden.</translation>
    </message>
    <message>
        <source>These points give no usable line.</source>
        <translation>Diese Punkte ergeben keine brauchbare Gerade.</translation>
    </message>
    <message>
        <source>The temperatures must lie from -100 to 300 °C. Is that the right column?</source>
        <translation>Die Temperaturen müssen zwischen -100 und 300 °C liegen. Ist das die richtige Spalte?</translation>
    </message>
    <message>
        <source>At %1 °C there is only one load. Zero and span need two.</source>
        <translation>Bei %1 °C gibt es nur eine Last. Nullpunkt und Spanne brauchen zwei.</translation>
    </message>
    <message>
        <source>All points are at one temperature. At least two are needed.</source>
        <translation>Alle Punkte liegen bei einer Temperatur. Mindestens zwei sind nötig.</translation>
    </message>
    <message>
        <source>The reference of %1 °C lies outside the tested %2 to %3 °C.</source>
        <translation>Die Bezugstemperatur von %1 °C liegt außerhalb der geprüften %2 bis %3 °C.</translation>
    </message>
    <message>
        <source>At some temperature, the readings do not follow the load.</source>
        <translation>Bei mindestens einer Temperatur folgen die Messwerte nicht der Last.</translation>
    </message>
    <message>
        <source>The table holds %1 points, so it is exact at only that many of the temperatures.</source>
        <translation>Die Tabelle fasst %1 Punkte und ist daher nur bei so vielen Temperaturen exakt.</translation>
    </message>
    <message>
        <source>The range must span 20 °C or more, the full scale cannot be 0, and each drift must be within ±%1 ppm/°C.</source>
        <translation>Der Bereich muss mindestens 20 °C umfassen, der Endwert darf nicht 0 sein, und jede Drift muss innerhalb von ±%1 ppm/°C liegen.</translation>
    </message>
    <message>
        <source>Give one interval for each capacity.</source>
        <translation>Geben Sie zu jeder Höchstlast einen Eichwert an.</translation>
    </message>
    <message>
        <source>Class IIIL exists only in NIST Handbook 44.</source>
        <translation>Klasse IIIL gibt es nur im NIST Handbook 44.</translation>
    </message>
    <message>
        <source>A scale has one to three weighing ranges.</source>
        <translation>Eine Waage hat einen bis drei Wägebereiche.</translation>
    </message>
    <message>
        <source>Capacity and interval must be above 0, the interval below the capacity, and both must rise from range to range.</source>
        <translation>Höchstlast und Eichwert müssen größer als 0 sein, der Eichwert kleiner als die Höchstlast, und beide müssen von Bereich zu Bereich steigen.</translation>
    </message>
    <message>
        <source>That makes %1 intervals, and this class has at most %2.</source>
        <translation>Das ergibt %1 Teile, und diese Klasse hat höchstens %2.</translation>
    </message>
    <message>
        <source>A load of %1 lies outside the scale&apos;s range, 0 to %2.</source>
        <translation>Eine Last von %1 liegt außerhalb des Wägebereichs von 0 bis %2.</translation>
    </message>
    <message>
        <source>OIML R 76-1, class %1, limits in service</source>
        <translation>OIML R 76-1, Klasse %1, Verkehrsfehlergrenzen</translation>
    </message>
    <message>
        <source>OIML R 76-1, class %1, initial limits</source>
        <translation>OIML R 76-1, Klasse %1, Eichfehlergrenzen</translation>
    </message>
    <message>
        <source>NIST Handbook 44, 2.20, table 6, class %1, maintenance tolerance</source>
        <translation>NIST Handbook 44, 2.20, Tabelle 6, Klasse %1, Betriebstoleranz</translation>
    </message>
    <message>
        <source>NIST Handbook 44, 2.20, table 6, class %1, acceptance tolerance</source>
        <translation>NIST Handbook 44, 2.20, Tabelle 6, Klasse %1, Abnahmetoleranz</translation>
    </message>
    <message>
        <source>There is no unit “%1”. Choose from: %2.</source>
        <translation>Es gibt keine Einheit „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The latitude must lie from -90 to 90 degrees, and the height from -5000 to 10000 m.</source>
        <translation>Die Breite muss zwischen -90 und 90 Grad liegen, die Höhe zwischen -5000 und 10000 m.</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>This family has no stage “%1”. It has: %2.</source>
        <translation>Diese Familie hat keine Stufe „%1“. Sie hat: %2.</translation>
    </message>
    <message>
        <source>The reading at %1 equals that at %2, within its noise: the cell did not feel the load. Check that it rests freely on the cell.</source>
        <translation>Der Messwert bei %1 gleicht im Rahmen des Rauschens dem bei %2: Die Zelle hat nicht auf die Last reagiert. Prüfen Sie, ob diese frei auf der Zelle ruht.</translation>
    </message>
    <message>
        <source>This device must be given its loads in order.</source>
        <translation>Dieses Gerät muss seine Lasten der Reihe nach erhalten.</translation>
    </message>
    <message>
        <source>The device&apos;s present gain is 0. Calibrate its span first.</source>
        <translation>Die Verstärkung des Geräts ist derzeit 0. Kalibrieren Sie zuerst die Spanne.</translation>
    </message>
    <message>
        <source>The test load is only about %1 % of the cell&apos;s capacity, so its errors grow about %2-fold at full load. Use a fifth of the capacity or more if you can.</source>
        <translation>Die Prüflast beträgt nur etwa %1 % der Nennlast, ihre Fehler wachsen bei Volllast also auf etwa das %2-Fache. Verwenden Sie möglichst ein Fünftel der Nennlast oder mehr.</translation>
    </message>
    <message>
        <source>Without weights, errors of the mounting stay unseen.</source>
        <translation>Ohne Gewichte bleiben Einbaufehler unerkannt.</translation>
    </message>
    <message>
        <source>The point cannot be taken, because the reading is saturated or invalid (%1).</source>
        <translation>Der Punkt kann nicht erfasst werden, da der Messwert übersteuert oder ungültig ist (%1).</translation>
    </message>
    <message>
        <source>The reading is still moving after %1 seconds. Steady the load, shield it from wind and vibration, or choose a slower filter.</source>
        <translation>Der Messwert ist nach %1 Sekunden noch unruhig. Beruhigen Sie die Last, schützen Sie sie vor Wind und Schwingungen, oder wählen Sie ein langsameres Filter.</translation>
    </message>
    <message>
        <source>%1 is no checkweigher.</source>
        <translation>%1 ist keine Kontrollwaage.</translation>
    </message>
    <message>
        <source>checkweigher tuning</source>
        <translation>Abstimmung der Kontrollwaage</translation>
    </message>
    <message>
        <source>A test has from %1 to 1000 passes.</source>
        <translation>Eine Prüfung hat %1 bis 1000 Durchläufe.</translation>
    </message>
    <message>
        <source>No result has come for two minutes. Is the belt running, and does the item pass the trigger level?</source>
        <translation>Seit zwei Minuten kam kein Ergebnis. Läuft das Band, und überschreitet das Wägegut die Triggerschwelle?</translation>
    </message>
    <message>
        <source>%1 passes: mean %2, standard deviation %3.</source>
        <translation>%1 Durchläufe: Mittelwert %2, Standardabweichung %3.</translation>
    </message>
    <message>
        <source>The mass, the interval and the class factor must be above 0.</source>
        <translation>Masse, Eichwert und Klassenfaktor müssen größer als 0 sein.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Zero drift: %1 ppm/°C before, %2 after</source>
        <translation>Nullpunktdrift: vorher %1 ppm/°C, nachher %2</translation>
    </message>
    <message>
        <source>Span drift: %1 ppm/°C before, %2 after</source>
        <translation>Spannendrift: vorher %1 ppm/°C, nachher %2</translation>
    </message>
    <message>
        <source>temperature compensation</source>
        <translation>Temperaturkompensation</translation>
    </message>
    <message>
        <source>Give from 2 to 50 temperatures, at least 5 °C apart, and a settling time from 1 second to 2 hours.</source>
        <translation>Geben Sie 2 bis 50 Temperaturen im Abstand von mindestens 5 °C und eine Beruhigungszeit von 1 Sekunde bis 2 Stunden an.</translation>
    </message>
    <message>
        <source>The cell has not settled near %1 °C in 12 hours.</source>
        <translation>Die Zelle hat sich in 12 Stunden nicht bei etwa %1 °C stabilisiert.</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatur (°C)</translation>
    </message>
    <message>
        <source>Error (ppm of the largest load)</source>
        <translation>Fehler (ppm der größten Last)</translation>
    </message>
    <message>
        <source>The linearity correction is not applied: the calibration has changed since it was made.</source>
        <translation>Die Linearitätskorrektur wird nicht angewendet: Die Kalibrierung hat sich seit ihrer Erstellung geändert.</translation>
    </message>
    <message>
        <source>The temperature correction is not applied: the calibration has changed since it was made.</source>
        <translation>Die Temperaturkorrektur wird nicht angewendet: Die Kalibrierung hat sich seit ihrer Erstellung geändert.</translation>
    </message>
    <message>
        <source>%1 has no thermometer.</source>
        <translation>%1 hat kein Thermometer.</translation>
    </message>
    <message>
        <source>There is no temperature: %1.</source>
        <translation>Es liegt keine Temperatur vor: %1.</translation>
    </message>
    <message>
        <source>Since its flags were last cleared: %1 (%2).</source>
        <translation>Seit dem letzten Löschen der Flags: %1 (%2).</translation>
    </message>
    <message>
        <source>The device reports: %1 (%2).</source>
        <translation>Das Gerät meldet: %1 (%2).</translation>
    </message>
    <message>
        <source>The device reports no fault.</source>
        <translation>Das Gerät meldet keine Störung.</translation>
    </message>
    <message>
        <source>There is no valid weight: %1</source>
        <translation>Es gibt keinen gültigen Gewichtswert: %1</translation>
    </message>
    <message>
        <source>Some weights were not valid: %1</source>
        <translation>Einige Gewichtswerte waren ungültig: %1</translation>
    </message>
    <message>
        <source>No link error in %1 exchanges.</source>
        <translation>Kein Übertragungsfehler bei %1 Abfragen.</translation>
    </message>
    <message>
        <source>Of %1 exchanges, %2 got no reply and %3 a garbled one. Check the cable, its shield and the terminators.</source>
        <translation>Von %1 Abfragen erhielten %2 keine und %3 eine gestörte Antwort. Prüfen Sie Kabel, Schirm und Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>The weight is %1, with a standard deviation of %2.</source>
        <translation>Das Gewicht beträgt %1, bei einer Standardabweichung von %2.</translation>
    </message>
    <message>
        <source>That is %1 % of full scale: the load moves, or there is vibration or interference.</source>
        <translation>Das sind %1 % vom Endwert: Die Last bewegt sich, oder es gibt Schwingungen oder Störeinflüsse.</translation>
    </message>
    <message>
        <source>This link carries %1 readings a second.</source>
        <translation>Diese Verbindung überträgt %1 Messwerte pro Sekunde.</translation>
    </message>
    <message>
        <source>At least %1 a second are new ones.</source>
        <translation>Mindestens %1 pro Sekunde sind neu.</translation>
    </message>
    <message>
        <source>They are all alike, so they do not show how many are new.</source>
        <translation>Sie sind alle gleich und zeigen daher nicht, wie viele neu sind.</translation>
    </message>
    <message>
        <source>The zero cannot be compared with the last backup.</source>
        <translation>Der Nullpunkt lässt sich nicht mit der letzten Sicherung vergleichen.</translation>
    </message>
    <message>
        <source>There is no backup of this device, so a zero shift cannot be seen.</source>
        <translation>Von diesem Gerät gibt es keine Sicherung, daher ist eine Nullpunktverschiebung nicht erkennbar.</translation>
    </message>
    <message>
        <source>Since the backup of %1, the signal has moved by %2 % of full scale.</source>
        <translation>Seit der Sicherung vom %1 hat sich das Signal um %2 % vom Endwert verschoben.</translation>
    </message>
    <message>
        <source>That backup was automatic, and test weights may have been on.</source>
        <translation>Diese Sicherung entstand automatisch, und es können Prüfgewichte aufgelegen haben.</translation>
    </message>
    <message>
        <source>If the load is the same as then, the cell may have been overloaded.</source>
        <translation>Ist die Last dieselbe wie damals, wurde die Zelle möglicherweise überlastet.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Non-linearity: %1 %</source>
        <translation>Linearitätsfehler: %1 %</translation>
    </message>
    <message>
        <source>Hysteresis: %1 %</source>
        <translation>Hysterese: %1 %</translation>
    </message>
    <message>
        <source>Largest error: %1 before, %2 after, with %3 points</source>
        <translation>Größter Fehler: vorher %1, nachher %2, mit %3 Punkten</translation>
    </message>
    <message>
        <source>linearisation</source>
        <translation>Linearisierung</translation>
    </message>
    <message>
        <source>The readings are far from the loads, by a factor of %1. Calibrate first, and give the loads in that unit.</source>
        <translation>Die Messwerte weichen um den Faktor %1 von den Lasten ab. Kalibrieren Sie zuerst und geben Sie die Lasten in dieser Einheit an.</translation>
    </message>
    <message>
        <source>The loads cover only about %1 % of the cell&apos;s range. Beyond them, the table only goes straight on.</source>
        <translation>Die Lasten decken nur etwa %1 % des Messbereichs der Zelle ab. Außerhalb wird die Tabelle nur linear fortgesetzt.</translation>
    </message>
    <message>
        <source>%1 (material)</source>
        <translation>%1 (Ersatzlast)</translation>
    </message>
    <message>
        <source>%1 (with the weights)</source>
        <translation>%1 (mit den Gewichten)</translation>
    </message>
    <message>
        <source>%1 at %2 °C</source>
        <translation>%1 bei %2 °C</translation>
    </message>
    <message>
        <source>Take the weights off, and add material until the load is about the same</source>
        <translation>Gewichte abnehmen und Ersatzlast aufbringen, bis die Last etwa gleich ist</translation>
    </message>
    <message>
        <source>Put the weights on again</source>
        <translation>Gewichte wieder aufsetzen</translation>
    </message>
    <message>
        <source>Take all load off the scale (load 0)</source>
        <translation>Waage ganz entlasten (Last 0)</translation>
    </message>
    <message>
        <source>Put a load of %1 on the scale</source>
        <translation>Last von %1 auf die Waage stellen</translation>
    </message>
    <message>
        <source>%1, with the cell at about %2 °C</source>
        <translation>%1, mit der Zelle bei etwa %2 °C</translation>
    </message>
    <message>
        <source>The point at %1 has not been taken.</source>
        <translation>Der Punkt bei %1 wurde nicht erfasst.</translation>
    </message>
    <message>
        <source>Give from 2 to %1 loads.</source>
        <translation>Geben Sie 2 bis %1 Lasten an.</translation>
    </message>
    <message>
        <source>Check: the reading is %1, where %2 ± %3 was expected.</source>
        <translation>Kontrolle: Der Messwert ist %1, erwartet war %2 ± %3.</translation>
    </message>
    <message>
        <source>The load may have moved, or the device holds a zero of its own.</source>
        <translation>Die Last hat sich womöglich bewegt, oder das Gerät hat einen eigenen Nullpunkt.</translation>
    </message>
    <message>
        <source>%1 cannot be calibrated.</source>
        <translation>%1 kann nicht kalibriert werden.</translation>
    </message>
    <message>
        <source>The old settings are back.</source>
        <translation>Die alten Einstellungen sind wiederhergestellt.</translation>
    </message>
    <message>
        <source>Substitution needs weights above 0, and from 1 to %1 rounds.</source>
        <translation>Das Ersatzlastverfahren braucht Gewichte über 0 und 1 bis %1 Durchgänge.</translation>
    </message>
    <message>
        <source>The capacity must be above 0, and each output above the zero balance and at most %1 mV/V.</source>
        <translation>Die Nennlast muss größer als 0 sein, und jeder Kennwert größer als das Nullsignal und höchstens %1 mV/V.</translation>
    </message>
    <message>
        <source>The capacity must be above 0.</source>
        <translation>Die Nennlast muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Gravity must lie from 9.7 to 9.9 m/s².</source>
        <translation>Die Fallbeschleunigung muss zwischen 9,7 und 9,9 m/s² liegen.</translation>
    </message>
    <message>
        <source>The empty scale has not been measured.</source>
        <translation>Die leere Waage wurde nicht gemessen.</translation>
    </message>
    <message>
        <source>The dead load takes up the whole capacity.</source>
        <translation>Die Vorlast beansprucht die ganze Nennlast.</translation>
    </message>
    <message>
        <source>This cell does not know its capacity. Give the one on its label.</source>
        <translation>Diese Zelle kennt ihre Nennlast nicht. Geben Sie die vom Typenschild an.</translation>
    </message>
    <message>
        <source>With its present settings, this cell&apos;s own zero cannot be worked out. Measure the empty scale instead.</source>
        <translation>Mit den jetzigen Einstellungen lässt sich der eigene Nullpunkt dieser Zelle nicht berechnen. Messen Sie stattdessen die leere Waage.</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Asks at every usual address and rate. Nothing is changed.</source>
        <translation>Fragt bei allen üblichen Adressen und Baudraten an. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Last known settings</source>
        <translation>Zuletzt bekannte Einstellungen</translation>
    </message>
    <message>
        <source>Asks wherever the journal has seen or sent such a device. Nothing is changed.</source>
        <translation>Fragt überall an, wo ein solches Gerät laut Journal war oder hin umgestellt wurde. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Vollsuche</translation>
    </message>
    <message>
        <source>Asks at every 11-bit identifier. The device is not changed.</source>
        <translation>Fragt bei jedem 11-Bit-Identifier an. Das Gerät wird nicht geändert.</translation>
    </message>
    <message>
        <source>Through the serial side</source>
        <translation>Über die serielle Seite</translation>
    </message>
    <message>
        <source>Finds the device on its serial port, and reads its CAN settings there. Nothing is changed.</source>
        <translation>Sucht das Gerät an seinem seriellen Anschluss und liest dort seine CAN-Einstellungen. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>It needs the port that the device&apos;s serial side is on.</source>
        <translation>Dazu ist der Anschluss nötig, an dem die serielle Seite des Geräts liegt.</translation>
    </message>
    <message>
        <source>It needs the serial number from the device&apos;s label.</source>
        <translation>Dazu ist die Seriennummer vom Typenschild des Geräts nötig.</translation>
    </message>
    <message>
        <source>It could move another new device than the one with this serial number.</source>
        <translation>Das könnte ein anderes neues Gerät umstellen als das mit dieser Seriennummer.</translation>
    </message>
    <message numerus="yes">
        <source>It would also hit the %n other device(s) on this bus. Take them off first.</source>
        <translation>
            <numerusform>Das träfe auch weitere Geräte an diesem Bus (%n). Trennen Sie diese zuerst.</numerusform>
            <numerusform>Das träfe auch weitere Geräte an diesem Bus (%n). Trennen Sie diese zuerst.</numerusform>
        </translation>
    </message>
    <message>
        <source>No address is free on this bus.</source>
        <translation>An diesem Bus ist keine Adresse frei.</translation>
    </message>
    <message>
        <source>recovered to %1 (%2)</source>
        <translation>zurückgeholt auf %1 (%2)</translation>
    </message>
    <message>
        <source>Also on the bus: %1.</source>
        <translation>Ebenfalls am Bus: %1.</translation>
    </message>
    <message>
        <source>move to %1</source>
        <translation>Umstellung auf %1</translation>
    </message>
    <message>
        <source>%1 takes its address and rate only through its serial side. Name that port too.</source>
        <translation>%1 nimmt Adresse und Baudrate nur über die serielle Seite an. Nennen Sie auch diesen Anschluss.</translation>
    </message>
    <message>
        <source>The device does not answer on %1. %2</source>
        <translation>Das Gerät antwortet nicht an %1. %2</translation>
    </message>
    <message>
        <source>Its serial side says that it is at %1. %2</source>
        <translation>Laut seiner seriellen Seite steht es auf %1. %2</translation>
    </message>
    <message>
        <source>The shunt adds %1 mV/V, which reads as %2. A bridge of 350 Ω gives about %3 mV/V.</source>
        <translation>Der Shunt fügt %1 mV/V hinzu, angezeigt als %2. Eine Messbrücke mit 350 Ω ergibt etwa %3 mV/V.</translation>
    </message>
    <message>
        <source>That is %1 % from the last check.</source>
        <translation>Das weicht um %1 % von der letzten Prüfung ab.</translation>
    </message>
    <message>
        <source>%1 has no shunt.</source>
        <translation>%1 hat keinen Shunt.</translation>
    </message>
    <message>
        <source>shunt check</source>
        <translation>Shunt-Prüfung</translation>
    </message>
    <message>
        <source>The shunt may still be on: switch the device off and on.</source>
        <translation>Der Shunt ist womöglich noch zugeschaltet: Schalten Sie das Gerät aus und ein.</translation>
    </message>
    <message>
        <source>a Steelyard support bundle</source>
        <translation>ein Steelyard-Supportpaket</translation>
    </message>
    <message>
        <source>The calibration has changed since the points were taken, so they may no longer hold.</source>
        <translation>Die Kalibrierung hat sich seit dem Erfassen der Punkte geändert, daher gelten diese womöglich nicht mehr.</translation>
    </message>
    <message>
        <source>This correction is not in the device. Only Steelyard on this computer applies it, beside the device&apos;s own weight. Zero tracking would falsify it.</source>
        <translation>Diese Korrektur ist nicht im Gerät. Nur Steelyard auf diesem Computer wendet sie an, neben dem geräteeigenen Gewichtswert. Eine Nullnachführung würde sie verfälschen.</translation>
    </message>
    <message>
        <source>Each new device is moved from the factory&apos;s address to the next free one.</source>
        <translation>Jedes neue Gerät wird von der Werksadresse auf die nächste freie umgestellt.</translation>
    </message>
    <message>
        <source>%1 cannot be given an address through this protocol.</source>
        <translation>%1 kann über dieses Protokoll keine Adresse erhalten.</translation>
    </message>
    <message>
        <source>Start at %1 or higher, so that the factory&apos;s address stays free for the next new device.</source>
        <translation>Beginnen Sie bei %1 oder höher, damit die Werksadresse für das nächste neue Gerät frei bleibt.</translation>
    </message>
    <message>
        <source>Several new devices were connected, and now share address %1. Part them by their serial numbers.</source>
        <translation>Mehrere neue Geräte wurden angeschlossen und teilen sich nun Adresse %1. Trennen Sie sie anhand ihrer Seriennummern.</translation>
    </message>
    <message>
        <source>No new device answers. %1</source>
        <translation>Kein neues Gerät antwortet. %1</translation>
    </message>
    <message>
        <source>Nothing was moved, because the scan did not find a sound bus.</source>
        <translation>Nichts wurde umgestellt, da die Suche keinen einwandfreien Bus fand.</translation>
    </message>
    <message>
        <source>Two devices have address %1, and would collide at one rate. Give one another address first.</source>
        <translation>Zwei Geräte haben Adresse %1 und würden bei gleicher Baudrate kollidieren. Geben Sie einem zuerst eine andere Adresse.</translation>
    </message>
    <message>
        <source>Nothing was moved, because %1 at address %2 cannot be given a rate through this port.</source>
        <translation>Nichts wurde umgestellt, da %1 an Adresse %2 über diesen Anschluss keine Baudrate erhalten kann.</translation>
    </message>
    <message>
        <source>move the bus to %1 bit/s</source>
        <translation>Umstellung des Busses auf %1 bit/s</translation>
    </message>
    <message>
        <source>It is not %1.</source>
        <translation>Erwartet wurde %1.</translation>
    </message>
    <message>
        <source>a recording</source>
        <translation>eine Aufzeichnung</translation>
    </message>
    <message>
        <source>It was written by a newer Steelyard (format %1). Please update.</source>
        <translation>Die Datei stammt von einem neueren Steelyard (Format %1). Bitte aktualisieren Sie.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3. Say which the decimal mark is.</source>
        <translation>„%1“ kann %2 oder %3 sein. Geben Sie das Dezimaltrennzeichen an.</translation>
    </message>
    <message>
        <source>It holds no samples.</source>
        <translation>Die Datei enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>It has no column of times, so it needs a sample rate from 0.0001 to 10 million a second.</source>
        <translation>Die Datei hat keine Zeitspalte und braucht daher eine Abtastrate von 0,0001 bis 10 Millionen pro Sekunde.</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>A part of %1 is damaged, and its samples are missing.</source>
        <translation>Ein Teil von %1 ist beschädigt, und seine Abtastwerte fehlen.</translation>
    </message>
    <message>
        <source>%1 is damaged, or the notes are too long, so it is left as it is.</source>
        <translation>%1 ist beschädigt, oder die Notizen sind zu lang; die Datei bleibt daher unverändert.</translation>
    </message>
    <message>
        <source>%1 samples, %2 repeated, %3 lost, %4 corrupt</source>
        <translation>%1 Abtastwerte, %2 wiederholt, %3 verloren, %4 fehlerhaft</translation>
    </message>
    <message>
        <source>no valid samples</source>
        <translation>keine gültigen Abtastwerte</translation>
    </message>
    <message>
        <source>mean %1, deviation %2, peak %3, valley %4, of %5 samples</source>
        <translation>Mittelwert %1, Standardabweichung %2, Maximum %3, Minimum %4, aus %5 Abtastwerten</translation>
    </message>
    <message>
        <source>%1 is still being recorded.</source>
        <translation>%1 wird noch aufgezeichnet.</translation>
    </message>
    <message>
        <source>A record is damaged: “%1” holds the wrong kind of value.</source>
        <translation>Ein Protokoll ist beschädigt: „%1“ enthält einen Wert der falschen Art.</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3</source>
        <translation>%1 mit Adresse %2 an %3</translation>
    </message>
    <message>
        <source>The journal names a device that it does not hold.</source>
        <translation>Das Journal nennt ein Gerät, das es nicht enthält.</translation>
    </message>
    <message>
        <source>It is damaged, or not %1 (line %2: %3).</source>
        <translation>Die Datei ist beschädigt oder nicht %1 (Zeile %2: %3).</translation>
    </message>
    <message>
        <source>It is damaged: it no longer fits its checksum. If you have changed it on purpose, set the checksum to “edited”.</source>
        <translation>Die Datei ist beschädigt: Sie passt nicht mehr zu ihrer Prüfsumme. Wenn Sie sie absichtlich geändert haben, setzen Sie die Prüfsumme auf „edited“.</translation>
    </message>
    <message>
        <source>Cannot use the journal %1: %2</source>
        <translation>Das Journal %1 ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>Cannot create the data folder %1. STEELYARD_DATA_DIR can name another.</source>
        <translation>Der Datenordner %1 kann nicht angelegt werden. Mit STEELYARD_DATA_DIR lässt sich ein anderer angeben.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Steelyard (format %2), and is left untouched. Please update.</source>
        <translation>%1 stammt von einem neueren Steelyard (Format %2) und bleibt unverändert. Bitte aktualisieren Sie.</translation>
    </message>
    <message>
        <source>a workspace</source>
        <translation>ein Arbeitsbereich</translation>
    </message>
    <message>
        <source>A workspace has at most %1 devices.</source>
        <translation>Ein Arbeitsbereich hat höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Unit of the readings</source>
        <translation>Einheit der Messwerte</translation>
    </message>
    <message>
        <source>Stored in the device</source>
        <translation>Im Gerät gespeichert</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Check: expected</source>
        <translation>Kontrolle: erwartet</translation>
    </message>
    <message>
        <source>Check: shown</source>
        <translation>Kontrolle: angezeigt</translation>
    </message>
    <message>
        <source>Step in mV/V</source>
        <translation>Sprung in mV/V</translation>
    </message>
    <message>
        <source>Step as a weight</source>
        <translation>Sprung als Gewicht</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Abtastwerte</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Nothing has been done to that scale yet.</source>
        <translation>An dieser Waage wurde noch nichts gemacht.</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Waage</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>Test weight</source>
        <translation>Prüfgewicht</translation>
    </message>
    <message>
        <source>Batch test report</source>
        <translation>Chargenprüfbericht</translation>
    </message>
    <message>
        <source>Calibration record</source>
        <translation>Kalibrierprotokoll</translation>
    </message>
    <message>
        <source>Linearity record</source>
        <translation>Linearitätsprotokoll</translation>
    </message>
    <message>
        <source>Temperature compensation record</source>
        <translation>Protokoll der Temperaturkompensation</translation>
    </message>
    <message>
        <source>Shunt check record</source>
        <translation>Protokoll der Shunt-Prüfung</translation>
    </message>
    <message>
        <source>Corrected, not in the device</source>
        <translation>Korrigiert, nicht im Gerät</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kenngrößen</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Percentages are of the span. Each figure is the worst of the test.</source>
        <translation>Prozentwerte beziehen sich auf die Spanne. Jede Kenngröße ist der schlechteste Wert der Prüfung.</translation>
    </message>
    <message>
        <source>Most intervals that it would meet</source>
        <translation>Höchste erreichbare Anzahl der Teile</translation>
    </message>
    <message>
        <source>Zero and creep, in intervals</source>
        <translation>Nullpunkt und Kriechen, in Teilen</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Polynomials at %1</source>
        <translation>Polynome bei %1</translation>
    </message>
    <message>
        <source>Residual (ppm)</source>
        <translation>Restabweichung (ppm)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Reading from load</source>
        <translation>Messwert aus Last</translation>
    </message>
    <message>
        <source>Load from reading</source>
        <translation>Last aus Messwert</translation>
    </message>
    <message>
        <source>Cause: %1.</source>
        <translation>Ursache: %1.</translation>
    </message>
    <message>
        <source>This is not a legal verification.</source>
        <translation>Dies ist keine Eichung.</translation>
    </message>
    <message>
        <source>Load cell test report</source>
        <translation>Wägezellen-Prüfbericht</translation>
    </message>
    <message>
        <source>Errors before</source>
        <translation>Fehler vorher</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Errors with a correction that is not in the device</source>
        <translation>Fehler mit einer Korrektur, die nicht im Gerät ist</translation>
    </message>
    <message>
        <source>Errors after</source>
        <translation>Fehler nachher</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Unit of the loads</source>
        <translation>Einheit der Lasten</translation>
    </message>
    <message>
        <source>Reference cell</source>
        <translation>Referenzzelle</translation>
    </message>
    <message>
        <source>Stands out in</source>
        <translation>Auffällig bei</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Max %1 %3, e = %2 %3</source>
        <translation>Max %1 %3, e = %2 %3</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Klasse %1</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>begun %1, and not finished</source>
        <translation>begonnen am %1, nicht abgeschlossen</translation>
    </message>
    <message>
        <source>Load cells</source>
        <translation>Wägezellen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Seal counter before</source>
        <translation>Siegelzähler vorher</translation>
    </message>
    <message>
        <source>Seal counter after</source>
        <translation>Siegelzähler nachher</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Test weights</source>
        <translation>Prüfgewichte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Each (kg)</source>
        <translation>Je Stück (kg)</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>No weights are on record, so no uncertainty is given.</source>
        <translation>Es sind keine Gewichte hinterlegt, daher wird keine Messunsicherheit angegeben.</translation>
    </message>
    <message>
        <source>Check on the site&apos;s indicator</source>
        <translation>Kontrolle am Anzeigegerät vor Ort</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>It was not made.</source>
        <translation>Sie wurde nicht durchgeführt.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Eccentricity</source>
        <translation>Ecklastprüfung</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Wiederholbarkeit</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>nicht erfasst</translation>
    </message>
    <message>
        <source>Indications with more figures than the interval are the sum of the cells, and were not read from the site&apos;s indicator.</source>
        <translation>Anzeigen mit mehr Stellen als der Eichwert sind die Summe der Zellen und wurden nicht am Anzeigegerät vor Ort abgelesen.</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <translation>Justierung</translation>
    </message>
    <message>
        <source>After, as computed</source>
        <translation>Nachher, berechnet</translation>
    </message>
    <message>
        <source>Placement</source>
        <translation>Laststellung</translation>
    </message>
    <message>
        <source>Error before</source>
        <translation>Fehler vorher</translation>
    </message>
    <message>
        <source>Error after</source>
        <translation>Fehler nachher</translation>
    </message>
    <message>
        <source>Factors by position</source>
        <translation>Faktoren nach Position</translation>
    </message>
    <message>
        <source>One count weighs</source>
        <translation>Ein Digit wiegt</translation>
    </message>
    <message>
        <source>Dead load against the baseline of %1</source>
        <translation>Vorlast gegenüber dem Referenzzustand vom %1</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Damals</translation>
    </message>
    <message>
        <source>Share then (%)</source>
        <translation>Anteil damals (%)</translation>
    </message>
    <message>
        <source>Share now (%)</source>
        <translation>Anteil jetzt (%)</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>The scale was not tested as it was left.</source>
        <translation>Die Waage wurde nach der Justierung nicht geprüft.</translation>
    </message>
    <message>
        <source>As found, and as left</source>
        <translation>Vorgefunden und so belassen</translation>
    </message>
    <message>
        <source>It was not tested. %1</source>
        <translation>Sie wurde nicht geprüft. %1</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NICHT BESTANDEN</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>has moved from its baseline</source>
        <translation>weicht vom Referenzzustand ab</translation>
    </message>
    <message>
        <source>other settings: %1</source>
        <translation>andere Einstellungen: %1</translation>
    </message>
    <message>
        <source>This scale has no baseline yet. An adjustment takes one.</source>
        <translation>Diese Waage hat noch keinen Referenzzustand. Eine Justierung erfasst ihn.</translation>
    </message>
    <message>
        <source>An adjustment reached only some of the cells, so their total means nothing. Adjust the scale again.</source>
        <translation>Eine Justierung hat nur einen Teil der Zellen erreicht, daher ist ihre Summe ohne Aussage. Justieren Sie die Waage erneut.</translation>
    </message>
    <message>
        <source>The cells on %1 cannot be listed.</source>
        <translation>Die Zellen an %1 lassen sich nicht auflisten.</translation>
    </message>
    <message>
        <source>This scale is on several ports, so one cannot stand for them.</source>
        <translation>Diese Waage liegt an mehreren Anschlüssen, daher kann nicht einer für alle stehen.</translation>
    </message>
    <message>
        <source>Cell %1: %2</source>
        <translation>Zelle %1: %2</translation>
    </message>
    <message>
        <source>it missed the command to hold its weight</source>
        <translation>sie hat den Befehl zum Halten des Gewichtswerts verpasst</translation>
    </message>
    <message>
        <source>Cells %1 and %2 are not scaled alike, so they cannot share a factor. Adjust each corner.</source>
        <translation>Die Zellen %1 und %2 sind nicht gleich skaliert und können sich keinen Faktor teilen. Gleichen Sie jede Ecke ab.</translation>
    </message>
    <message>
        <source>%1: no cell felt the load.</source>
        <translation>%1: Keine Zelle hat auf die Last reagiert.</translation>
    </message>
    <message>
        <source>%1: other cells felt the load most. Assign the cells to their positions first.</source>
        <translation>%1: Andere Zellen haben am stärksten reagiert. Ordnen Sie die Zellen zuerst ihren Positionen zu.</translation>
    </message>
    <message>
        <source>The load must be above 0.</source>
        <translation>Die Last muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Sektion %1</translation>
    </message>
    <message>
        <source>Put %1 between cells %2 and %3</source>
        <translation>%1 zwischen die Zellen %2 und %3 stellen</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Not every placement has been taken.</source>
        <translation>Nicht alle Laststellungen wurden erfasst.</translation>
    </message>
    <message>
        <source>One cell felt the load most at both positions %1 and %2. Take them again, nearer to the corners.</source>
        <translation>An den Positionen %1 und %2 hat dieselbe Zelle am stärksten reagiert. Erfassen Sie beide erneut, näher an den Ecken.</translation>
    </message>
    <message>
        <source>By the corners&apos; weight, the span&apos;s load is %1 and not %2. Check both loads.</source>
        <translation>Gemessen an der Ecklast beträgt die Last für die Spanne %1 und nicht %2. Prüfen Sie beide Lasten.</translation>
    </message>
    <message>
        <source>%1 still answers. Take it off the bus first.</source>
        <translation>%1 antwortet noch. Trennen Sie die Zelle zuerst vom Bus.</translation>
    </message>
    <message>
        <source>Several devices on the bus are not part of the scale. Give the new cell&apos;s serial number.</source>
        <translation>Mehrere Geräte am Bus gehören nicht zur Waage. Geben Sie die Seriennummer der neuen Zelle an.</translation>
    </message>
    <message>
        <source>Give the new cell a free address first, alone on the bus.</source>
        <translation>Geben Sie der neuen Zelle zuerst eine freie Adresse, allein am Bus.</translation>
    </message>
    <message>
        <source>The new cell is rated for %1 kg, and the old one for %2 kg. Only its like can take a cell&apos;s place without weights.</source>
        <translation>Die neue Zelle hat %1 kg Nennlast, die alte %2 kg. Ohne Gewichte lässt sich eine Zelle nur durch eine gleiche ersetzen.</translation>
    </message>
    <message>
        <source>The scale has the positions 1 to %1.</source>
        <translation>Die Waage hat die Positionen 1 bis %1.</translation>
    </message>
    <message>
        <source>The new cell gets %1, and the settings and span of %2. It is zeroed, so the deck must be empty.</source>
        <translation>Die neue Zelle erhält %1 sowie Einstellungen und Spanne von %2. Sie wird nullgestellt, die Brücke muss also leer sein.</translation>
    </message>
    <message>
        <source>If it has a seal counter, that moves on. The scale is then marked as not checked with weights.</source>
        <translation>Hat sie einen Siegelzähler, zählt er weiter. Die Waage wird dann als nicht mit Gewichten geprüft markiert.</translation>
    </message>
    <message>
        <source>At position %1, %2 has taken the place of %3, without weights.</source>
        <translation>An Position %1 wurde %3 ohne Gewichte durch %2 ersetzt.</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Plattform</translation>
    </message>
    <message>
        <source>Truck scale</source>
        <translation>Fahrzeugwaage</translation>
    </message>
    <message>
        <source>Tank or silo</source>
        <translation>Tank oder Silo</translation>
    </message>
    <message>
        <source>The scale needs a name.</source>
        <translation>Die Waage braucht einen Namen.</translation>
    </message>
    <message>
        <source>A scale has 1 to %1 cells.</source>
        <translation>Eine Waage hat 1 bis %1 Zellen.</translation>
    </message>
    <message>
        <source>The weight of one count must be above 0.</source>
        <translation>Das Gewicht eines Digits muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>%1 is in the scale twice.</source>
        <translation>%1 kommt in der Waage doppelt vor.</translation>
    </message>
    <message>
        <source>half written: adjust it again</source>
        <translation>halb geschrieben: erneut justieren</translation>
    </message>
    <message>
        <source>checked with weights</source>
        <translation>mit Gewichten geprüft</translation>
    </message>
    <message>
        <source>not checked with weights</source>
        <translation>nicht mit Gewichten geprüft</translation>
    </message>
    <message>
        <source>The scale has been altered during this visit, so it can no longer be tested as found.</source>
        <translation>Die Waage wurde bei diesem Einsatz verändert und kann daher nicht mehr wie vorgefunden geprüft werden.</translation>
    </message>
    <message>
        <source>Take the first row, with the scale empty, before any other.</source>
        <translation>Erfassen Sie die erste Zeile, bei leerer Waage, vor allen anderen.</translation>
    </message>
    <message>
        <source>Test the scale as found before anything is written, or say why it cannot be.</source>
        <translation>Prüfen Sie die Waage wie vorgefunden, bevor etwas geschrieben wird, oder geben Sie an, warum das nicht geht.</translation>
    </message>
    <message>
        <source>%1 of %2 cells are written, so the scale must not be used. Mend the cause, and write again.</source>
        <translation>%1 von %2 Zellen sind geschrieben, die Waage darf daher nicht verwendet werden. Beheben Sie die Ursache und schreiben Sie erneut.</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>nicht abgeschlossen</translation>
    </message>
    <message>
        <source>There is no scale “%1”.</source>
        <translation>Es gibt keine Waage „%1“.</translation>
    </message>
    <message>
        <source>Several scales are named “%1”. Give its id instead.</source>
        <translation>Mehrere Waagen heißen „%1“. Geben Sie stattdessen die ID an.</translation>
    </message>
    <message>
        <source>It was tested only up to %1.</source>
        <translation>Geprüft wurde nur bis %1.</translation>
    </message>
    <message>
        <source>The weighing test has fewer than five loads.</source>
        <translation>Die Richtigkeitsprüfung hat weniger als fünf Lasten.</translation>
    </message>
    <message>
        <source>Eccentricity was not tested.</source>
        <translation>Die Ecklastprüfung wurde nicht durchgeführt.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>The added weights must lie from 0 to one interval, not at %1.</source>
        <translation>Die Zusatzgewichte müssen zwischen 0 und einem Eichwert liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>Eccentricity, cell %1</source>
        <translation>Ecklast, Zelle %1</translation>
    </message>
    <message>
        <source>Eccentricity, middle</source>
        <translation>Ecklast, Mitte</translation>
    </message>
    <message>
        <source>Weighing, down</source>
        <translation>Wägung, fallend</translation>
    </message>
    <message>
        <source>Weighing, up</source>
        <translation>Wägung, steigend</translation>
    </message>
    <message>
        <source>Empty the scale</source>
        <translation>Waage entlasten</translation>
    </message>
    <message>
        <source>Put %1 over cell %2</source>
        <translation>%1 über Zelle %2 stellen</translation>
    </message>
    <message>
        <source>Empty the scale, and put %1 in the middle</source>
        <translation>Waage entlasten und %1 in die Mitte stellen</translation>
    </message>
    <message>
        <source>Put %1 in the middle</source>
        <translation>%1 in die Mitte stellen</translation>
    </message>
    <message>
        <source>a file of Steelyard records</source>
        <translation>eine Datei mit Steelyard-Protokollen</translation>
    </message>
    <message>
        <source>Added: %1. Brought up to date: %2. Already here, or newer here: %3.</source>
        <translation>Hinzugefügt: %1. Aktualisiert: %2. Schon vorhanden oder hier neuer: %3.</translation>
    </message>
    <message>
        <source>%1 holds a record that is damaged, or from a newer Steelyard.</source>
        <translation>%1 enthält ein Protokoll, das beschädigt ist oder von einem neueren Steelyard stammt.</translation>
    </message>
    <message>
        <source>A weight needs a mass above 0 and up to 1000 t, and a count from 1 to 10000.</source>
        <translation>Ein Gewicht braucht eine Masse über 0 bis 1000 t und eine Stückzahl von 1 bis 10000.</translation>
    </message>
    <message>
        <source>%1 (%2 × %3 kg, class %4)</source>
        <translation>%1 (%2 × %3 kg, Klasse %4)</translation>
    </message>
    <message>
        <source>“%1” is no date. Write one like 2027-03-31.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie es wie 2027-03-31.</translation>
    </message>
    <message>
        <source>%1 was due for calibration on %2.</source>
        <translation>Die Kalibrierung von %1 war am %2 fällig.</translation>
    </message>
    <message>
        <source>%1 is too coarse: its tolerance is over a third of the scale&apos;s limit.</source>
        <translation>%1 ist zu ungenau: Seine Toleranz übersteigt ein Drittel der Fehlergrenze der Waage.</translation>
    </message>
    <message>
        <source>The weights make %1 % of the capacity. To go on by substitution, OIML R 76 asks for half; or a third if the scale repeats within 0.3 e, a fifth within 0.2 e.</source>
        <translation>Die Gewichte ergeben %1 % der Höchstlast. Um mit Ersatzlast fortzufahren, verlangt OIML R 76 die Hälfte; ein Drittel bei einer Wiederholbarkeit innerhalb von 0,3 e, ein Fünftel innerhalb von 0,2 e.</translation>
    </message>
    <message>
        <source>The noise to reach must be above 0.</source>
        <translation>Das angestrebte Rauschen muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>The signal is too short for any filter to settle in it.</source>
        <translation>Das Signal ist zu kurz, als dass ein Filter darin einschwingen könnte.</translation>
    </message>
    <message>
        <source>It settles to 0.1 % in %1 s.</source>
        <translation>Es schwingt in %1 s auf 0,1 % ein.</translation>
    </message>
    <message>
        <source>It is 3 dB down at %1 Hz.</source>
        <translation>Es dämpft bei %1 Hz um 3 dB.</translation>
    </message>
    <message>
        <source>Approximate: the maker publishes only a table of this filter.</source>
        <translation>Näherung: Der Hersteller veröffentlicht zu diesem Filter nur eine Tabelle.</translation>
    </message>
    <message>
        <source>The recording has %1 samples a second and the filter works on %2, so faster noise is not in it.</source>
        <translation>Die Aufzeichnung hat %1 Abtastwerte pro Sekunde, das Filter arbeitet mit %2; schnelleres Rauschen ist daher nicht enthalten.</translation>
    </message>
    <message>
        <source>Noise: %1 as recorded, %2 through this filter.</source>
        <translation>Rauschen: %1 wie aufgezeichnet, %2 mit diesem Filter.</translation>
    </message>
    <message>
        <source>The signal is too short for this filter to settle in it.</source>
        <translation>Das Signal ist zu kurz, als dass dieses Filter darin einschwingen könnte.</translation>
    </message>
    <message>
        <source>This needs at least %1 whole passes of one item, each of 16 samples or more.</source>
        <translation>Dazu sind mindestens %1 ganze Durchläufe eines Wägeguts mit je 16 oder mehr Abtastwerten nötig.</translation>
    </message>
    <message>
        <source>The level must lie between the empty belt and the item, and the times must fit a pass.</source>
        <translation>Die Schwelle muss zwischen leerem Band und Wägegut liegen, und die Zeiten müssen in einen Durchlauf passen.</translation>
    </message>
    <message>
        <source>The measuring would go on past the end of the recording.</source>
        <translation>Die Messung würde über das Ende der Aufzeichnung hinausgehen.</translation>
    </message>
    <message>
        <source>No measuring time that the device allows fits these passes.</source>
        <translation>Keine vom Gerät erlaubte Messzeit passt zu diesen Durchläufen.</translation>
    </message>
    <message>
        <source>This needs at least %1 valid samples in a row.</source>
        <translation>Dazu sind mindestens %1 gültige Abtastwerte in Folge nötig.</translation>
    </message>
    <message>
        <source>±%1 at %2 Hz</source>
        <translation>±%1 bei %2 Hz</translation>
    </message>
    <message>
        <source>No vibration stands out.</source>
        <translation>Keine Schwingung fällt auf.</translation>
    </message>
    <message>
        <source>Vibration: %1.</source>
        <translation>Schwingung: %1.</translation>
    </message>
    <message>
        <source>Two columns are named “%1”.</source>
        <translation>Zwei Spalten heißen „%1“.</translation>
    </message>
    <message>
        <source>The cells&apos; columns are numbered with a gap, so one is missing.</source>
        <translation>Die Nummern der Zellenspalten haben eine Lücke, es fehlt also eine.</translation>
    </message>
    <message>
        <source>There is no table here: no line has two numbers.</source>
        <translation>Hier ist keine Tabelle: Keine Zeile hat zwei Zahlen.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>Die Tabelle hat mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>the value is missing.</source>
        <translation>Der Wert fehlt.</translation>
    </message>
    <message>
        <source>it is in %1, and the rest in %2.</source>
        <translation>Der Wert ist in %1 angegeben, der Rest in %2.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” could be the %3. Say which column it is.</source>
        <translation>Sowohl „%1“ als auch „%2“ kommen als %3 infrage. Geben Sie die Spalte an.</translation>
    </message>
    <message>
        <source>No column is named “%1”%2. Say which column it is.</source>
        <translation>Keine Spalte heißt „%1“%2. Geben Sie die Spalte an.</translation>
    </message>
    <message>
        <source>%1 is chosen twice.</source>
        <translation>%1 ist doppelt gewählt.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 ist größer als die zulässigen %2 MB.</translation>
    </message>
    <message>
        <source>A line is longer than the limit of 1 MB.</source>
        <translation>Eine Zeile ist länger als die Grenze von 1 MB.</translation>
    </message>
    <message>
        <source>The device refuses %1: %2.</source>
        <translation>Das Gerät lehnt %1 ab: %2.</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>is a CANopen node there?</source>
        <translation>ist dort ein CANopen-Knoten?</translation>
    </message>
    <message>
        <source>node %1 answers</source>
        <translation>Knoten %1 antwortet</translation>
    </message>
    <message>
        <source>the toggle bit did not alternate</source>
        <translation>das Toggle-Bit hat nicht gewechselt</translation>
    </message>
    <message>
        <source>the transfer timed out</source>
        <translation>Zeitüberschreitung bei der Übertragung</translation>
    </message>
    <message>
        <source>it does not know this kind of request</source>
        <translation>es kennt diese Art von Anfrage nicht</translation>
    </message>
    <message>
        <source>it is out of memory</source>
        <translation>sein Speicher ist voll</translation>
    </message>
    <message>
        <source>the object cannot be used that way</source>
        <translation>das Objekt ist so nicht verwendbar</translation>
    </message>
    <message>
        <source>the object can only be written</source>
        <translation>das Objekt ist nur schreibbar</translation>
    </message>
    <message>
        <source>the object can only be read</source>
        <translation>das Objekt ist nur lesbar</translation>
    </message>
    <message>
        <source>it has no such object</source>
        <translation>es hat kein solches Objekt</translation>
    </message>
    <message>
        <source>the value does not go with another setting</source>
        <translation>der Wert passt nicht zu einer anderen Einstellung</translation>
    </message>
    <message>
        <source>the value does not go with its inner state</source>
        <translation>der Wert passt nicht zu seinem inneren Zustand</translation>
    </message>
    <message>
        <source>its hardware failed</source>
        <translation>seine Hardware hat versagt</translation>
    </message>
    <message>
        <source>the value has the wrong length</source>
        <translation>der Wert hat die falsche Länge</translation>
    </message>
    <message>
        <source>the value is too long</source>
        <translation>der Wert ist zu lang</translation>
    </message>
    <message>
        <source>the value is too short</source>
        <translation>der Wert ist zu kurz</translation>
    </message>
    <message>
        <source>the object has no such sub-index</source>
        <translation>das Objekt hat keinen solchen Subindex</translation>
    </message>
    <message>
        <source>the value is out of range</source>
        <translation>der Wert liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>the value is too high</source>
        <translation>der Wert ist zu hoch</translation>
    </message>
    <message>
        <source>the value is too low</source>
        <translation>der Wert ist zu niedrig</translation>
    </message>
    <message>
        <source>the maximum would lie below the minimum</source>
        <translation>das Maximum läge unter dem Minimum</translation>
    </message>
    <message>
        <source>it cannot take or store the value now</source>
        <translation>es kann den Wert jetzt nicht annehmen oder speichern</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>es nennt keinen Grund</translation>
    </message>
    <message>
        <source>no error</source>
        <translation>kein Fehler</translation>
    </message>
    <message>
        <source>frames were lost in an overrun</source>
        <translation>Frames gingen durch Überlauf verloren</translation>
    </message>
    <message>
        <source>the node is error-passive</source>
        <translation>der Knoten ist fehlerpassiv</translation>
    </message>
    <message>
        <source>node guarding or a heartbeat has lapsed</source>
        <translation>Node Guarding oder ein Heartbeat ist ausgeblieben</translation>
    </message>
    <message>
        <source>the node is back from bus-off</source>
        <translation>der Knoten ist aus dem Bus-off zurück</translation>
    </message>
    <message>
        <source>a PDO was too short</source>
        <translation>ein PDO war zu kurz</translation>
    </message>
    <message>
        <source>a PDO was too long</source>
        <translation>ein PDO war zu lang</translation>
    </message>
    <message>
        <source>an unlisted emergency</source>
        <translation>eine unbekannte Emergency-Meldung</translation>
    </message>
    <message>
        <source>%1 (abort code %2)</source>
        <translation>%1 (Abbruchcode %2)</translation>
    </message>
    <message>
        <source>booting</source>
        <translation>startet</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>in Betrieb</translation>
    </message>
    <message>
        <source>pre-operational</source>
        <translation>Pre-Operational</translation>
    </message>
    <message>
        <source>Emergency from node %1: %2</source>
        <translation>Emergency-Meldung von Knoten %1: %2</translation>
    </message>
    <message>
        <source>node guarding</source>
        <translation>Node Guarding</translation>
    </message>
    <message>
        <source>NMT command</source>
        <translation>NMT-Befehl</translation>
    </message>
    <message>
        <source>The device refuses “%1”.</source>
        <translation>Das Gerät lehnt „%1“ ab.</translation>
    </message>
    <message>
        <source>The device refuses “%1”. The load may be moving or out of range, or its mode forbids it.</source>
        <translation>Das Gerät lehnt „%1“ ab. Die Last ist womöglich unruhig oder außerhalb des Bereichs, oder seine Betriebsart verbietet es.</translation>
    </message>
    <message>
        <source>The module that answers is at address %1.</source>
        <translation>Das antwortende Modul hat Adresse %1.</translation>
    </message>
    <message>
        <source>or still warming up</source>
        <translation>oder noch in der Anwärmzeit</translation>
    </message>
    <message>
        <source>there is none yet</source>
        <translation>es gibt noch keinen</translation>
    </message>
    <message>
        <source>The module does not stream, so it is polled. It may need DX set to 1.</source>
        <translation>Das Modul streamt nicht und wird daher abgefragt. Womöglich muss DX auf 1 gesetzt werden.</translation>
    </message>
    <message>
        <source>The cell cannot show these loads: it counts in whole numbers up to %1. Choose another unit.</source>
        <translation>Die Zelle kann diese Lasten nicht anzeigen: Sie zählt in ganzen Zahlen bis %1. Wählen Sie eine andere Einheit.</translation>
    </message>
    <message>
        <source>%1 is lifted, since it would clamp the reading.</source>
        <translation>%1 wird aufgehoben, da es den Messwert begrenzen würde.</translation>
    </message>
    <message>
        <source>DP changes so that the loads can be shown. Set points and limits are in counts: check them.</source>
        <translation>DP wird geändert, damit die Lasten darstellbar sind. Grenzwerte und Grenzen gelten in Digits: Prüfen Sie diese.</translation>
    </message>
    <message>
        <source>The module will show weights up to %1.</source>
        <translation>Das Modul zeigt dann Gewichte bis %1 an.</translation>
    </message>
    <message>
        <source>its converter reports an error</source>
        <translation>sein Wandler meldet einen Fehler</translation>
    </message>
    <message>
        <source>This node is another maker&apos;s (vendor %1).</source>
        <translation>Dieser Knoten stammt von einem anderen Hersteller (Kennung %1).</translation>
    </message>
    <message>
        <source>Node %1 is %2.</source>
        <translation>Knoten %1 ist %2.</translation>
    </message>
    <message>
        <source>The node is not operational, so it would ignore a PDO. Run nmt_start first.</source>
        <translation>Der Knoten ist nicht operational und würde ein PDO ignorieren. Führen Sie zuerst nmt_start aus.</translation>
    </message>
    <message>
        <source>The stream is silent, so the device is polled.</source>
        <translation>Der Datenstrom bleibt aus, daher wird das Gerät abgefragt.</translation>
    </message>
    <message>
        <source>CANopen node</source>
        <translation>CANopen-Knoten</translation>
    </message>
    <message>
        <source>Can only be set from the serial side.</source>
        <translation>Nur über die serielle Seite einstellbar.</translation>
    </message>
    <message>
        <source>CAN bit rate</source>
        <translation>CAN-Bitrate</translation>
    </message>
    <message>
        <source>NMT state</source>
        <translation>NMT-Zustand</translation>
    </message>
    <message>
        <source>From its heartbeat, or else from whether it sends PDOs.</source>
        <translation>Aus dem Heartbeat oder sonst daraus, ob er PDOs sendet.</translation>
    </message>
    <message>
        <source>Last emergency</source>
        <translation>Letzte Emergency-Meldung</translation>
    </message>
    <message>
        <source>Since Steelyard connected.</source>
        <translation>Seit Steelyard verbunden ist.</translation>
    </message>
    <message>
        <source>Error register</source>
        <translation>Fehlerregister</translation>
    </message>
    <message>
        <source>What holds at this moment.</source>
        <translation>Was gerade ansteht.</translation>
    </message>
    <message>
        <source>Generic error</source>
        <translation>Allgemeiner Fehler</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikationsfehler</translation>
    </message>
    <message>
        <source>Maker&apos;s own error</source>
        <translation>Herstellerspezifischer Fehler</translation>
    </message>
    <message>
        <source>Weight status</source>
        <translation>Gewichtsstatus</translation>
    </message>
    <message>
        <source>As in the PDOs.</source>
        <translation>Wie in den PDOs.</translation>
    </message>
    <message>
        <source>Under range</source>
        <translation>Unter dem Bereich</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Über dem Bereich</translation>
    </message>
    <message>
        <source>At zero</source>
        <translation>Nulllage</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Tared</source>
        <translation>Tariert</translation>
    </message>
    <message>
        <source>Converter reports an error</source>
        <translation>Wandler meldet einen Fehler</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Heartbeat time</source>
        <translation>Heartbeat-Zeit</translation>
    </message>
    <message>
        <source>With 0, node guarding applies instead.</source>
        <translation>Bei 0 gilt stattdessen Node Guarding.</translation>
    </message>
    <message>
        <source>Guard time</source>
        <translation>Guard-Zeit</translation>
    </message>
    <message>
        <source>How often a master is to guard the node.</source>
        <translation>Wie oft ein Master den Knoten überwachen soll.</translation>
    </message>
    <message>
        <source>Life time factor</source>
        <translation>Life-Time-Faktor</translation>
    </message>
    <message>
        <source>After so many missed guards, the node stops its PDOs.</source>
        <translation>Nach so vielen ausgebliebenen Guard-Anfragen stoppt der Knoten seine PDOs.</translation>
    </message>
    <message>
        <source>SYNC identifier</source>
        <translation>SYNC-Identifier</translation>
    </message>
    <message>
        <source>The COB-ID.</source>
        <translation>Die COB-ID.</translation>
    </message>
    <message>
        <source>Cycle period</source>
        <translation>Zykluszeit</translation>
    </message>
    <message>
        <source>The module does not use it.</source>
        <translation>Wird vom Modul nicht verwendet.</translation>
    </message>
    <message>
        <source>Emergency identifier</source>
        <translation>Emergency-Identifier</translation>
    </message>
    <message>
        <source>Start the node</source>
        <translation>Knoten starten</translation>
    </message>
    <message>
        <source>It then sends PDOs, up to 1200 a second.</source>
        <translation>Er sendet dann PDOs, bis zu 1200 pro Sekunde.</translation>
    </message>
    <message>
        <source>Make it pre-operational</source>
        <translation>Auf pre-operational setzen</translation>
    </message>
    <message>
        <source>It then sends no PDOs.</source>
        <translation>Er sendet dann keine PDOs.</translation>
    </message>
    <message>
        <source>Reset its communication</source>
        <translation>Kommunikation zurücksetzen</translation>
    </message>
    <message>
        <source>Back to the stored communication objects.</source>
        <translation>Zurück zu den gespeicherten Kommunikationsobjekten.</translation>
    </message>
    <message>
        <source>Guard it once</source>
        <translation>Einmal überwachen</translation>
    </message>
    <message>
        <source>Asks its state. An operational node stops its PDOs if no more guards follow.</source>
        <translation>Fragt den Zustand ab. Ein Knoten im Zustand operational stoppt seine PDOs, wenn keine Guard-Anfragen mehr folgen.</translation>
    </message>
    <message>
        <source>Store these objects</source>
        <translation>Diese Objekte speichern</translation>
    </message>
    <message>
        <source>Steelyard does this by itself after a change.</source>
        <translation>Steelyard tut dies nach einer Änderung von selbst.</translation>
    </message>
    <message>
        <source>Process data</source>
        <translation>Prozessdaten</translation>
    </message>
    <message>
        <source>Index, sub-index and bits of an object in the frame.</source>
        <translation>Index, Subindex und Bits eines Objekts im Frame.</translation>
    </message>
    <message>
        <source>%1: identifier</source>
        <translation>%1: Identifier</translation>
    </message>
    <message>
        <source>%1: transmission type</source>
        <translation>%1: Übertragungsart</translation>
    </message>
    <message>
        <source>254 and 255 are asynchronous.</source>
        <translation>254 und 255 sind asynchron.</translation>
    </message>
    <message>
        <source>%1: inhibit time</source>
        <translation>%1: Sperrzeit</translation>
    </message>
    <message>
        <source>The least time between two frames.</source>
        <translation>Die Mindestzeit zwischen zwei Frames.</translation>
    </message>
    <message>
        <source>%1: mapping %2</source>
        <translation>%1: Mapping %2</translation>
    </message>
    <message>
        <source>Only an operational node obeys, and it does not confirm.</source>
        <translation>Der Knoten reagiert nur im Zustand operational und bestätigt nicht.</translation>
    </message>
    <message>
        <source>Send a command by %1</source>
        <translation>Befehl per %1 senden</translation>
    </message>
    <message>
        <source>Gross weight in TPDO1</source>
        <translation>Bruttogewicht in TPDO1</translation>
    </message>
    <message>
        <source>Until a restart.</source>
        <translation>Bis zum Neustart.</translation>
    </message>
    <message>
        <source>Net weight in TPDO1</source>
        <translation>Nettogewicht in TPDO1</translation>
    </message>
    <message>
        <source>As after a restart.</source>
        <translation>Wie nach einem Neustart.</translation>
    </message>
    <message>
        <source>Further objects</source>
        <translation>Weitere Objekte</translation>
    </message>
    <message>
        <source>Object %1.</source>
        <translation>Objekt %1.</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Maker&apos;s status register</source>
        <translation>Hersteller-Statusregister</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Converter counts at zero</source>
        <translation>Wandler-Digits am Nullpunkt</translation>
    </message>
    <message>
        <source>Converter counts at the span</source>
        <translation>Wandler-Digits bei der Spanne</translation>
    </message>
    <message>
        <source>Dosed weight</source>
        <translation>Dosiertes Gewicht</translation>
    </message>
    <message>
        <source>Dosed tare</source>
        <translation>Dosiertara</translation>
    </message>
    <message>
        <source>Factory&apos;s electrical zero</source>
        <translation>Elektrischer Nullpunkt ab Werk</translation>
    </message>
    <message>
        <source>Factory&apos;s electrical gain</source>
        <translation>Elektrische Verstärkung ab Werk</translation>
    </message>
    <message>
        <source>Store the dosing settings</source>
        <translation>Dosiereinstellungen speichern</translation>
    </message>
    <message>
        <source>The EM100-C documents none.</source>
        <translation>Für das EM100-C sind keine dokumentiert.</translation>
    </message>
    <message>
        <source>is a device at address %1?</source>
        <translation>ist ein Gerät an Adresse %1?</translation>
    </message>
    <message>
        <source>An EM100 with a long reply delay shows only in a thorough scan.</source>
        <translation>Ein EM100 mit langer Antwortverzögerung erscheint nur bei gründlicher Suche.</translation>
    </message>
    <message>
        <source>Zero and span</source>
        <translation>Nullpunkt und Spanne</translation>
    </message>
    <message>
        <source>A command such as GG or FL. The module is opened first, and CR is added.</source>
        <translation>Ein Befehl wie GG oder FL. Das Modul wird zuvor geöffnet, und CR wird angehängt.</translation>
    </message>
    <message>
        <source>An SDO request in hexadecimal, such as 40 18 10 01 for the vendor. It is filled up to eight bytes.</source>
        <translation>Eine SDO-Anfrage in Hexadezimal, etwa 40 18 10 01 für den Hersteller. Sie wird auf acht Bytes aufgefüllt.</translation>
    </message>
    <message>
        <source>CM1, CM2 and CM3 must rise, with 0 for the ranges that are not used.</source>
        <translation>CM1, CM2 und CM3 müssen ansteigen, mit 0 für ungenutzte Bereiche.</translation>
    </message>
    <message>
        <source>AG cannot be 0.</source>
        <translation>AG darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Bruttogewicht</translation>
    </message>
    <message>
        <source>With the decimal point of DP.</source>
        <translation>Mit dem Dezimalpunkt von DP.</translation>
    </message>
    <message>
        <source>Net weight</source>
        <translation>Nettogewicht</translation>
    </message>
    <message>
        <source>The gross weight less the tare.</source>
        <translation>Das Bruttogewicht abzüglich Tara.</translation>
    </message>
    <message>
        <source>Tare weight</source>
        <translation>Taragewicht</translation>
    </message>
    <message>
        <source>As last taken or preset.</source>
        <translation>Wie zuletzt erfasst oder vorgegeben.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitzenwert</translation>
    </message>
    <message>
        <source>The highest weight since RM.</source>
        <translation>Das höchste Gewicht seit RM.</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Tiefstwert</translation>
    </message>
    <message>
        <source>The lowest weight since RM.</source>
        <translation>Das niedrigste Gewicht seit RM.</translation>
    </message>
    <message>
        <source>Peak to valley</source>
        <translation>Spitze-Spitze</translation>
    </message>
    <message>
        <source>Their difference.</source>
        <translation>Die Differenz beider.</translation>
    </message>
    <message>
        <source>Held weight</source>
        <translation>Gehaltenes Gewicht</translation>
    </message>
    <message>
        <source>The net weight at the last HW or TH.</source>
        <translation>Das Nettogewicht beim letzten HW oder TH.</translation>
    </message>
    <message>
        <source>Net weight, checksummed</source>
        <translation>Nettogewicht mit Prüfsumme</translation>
    </message>
    <message>
        <source>From the string that also carries gross weight and status.</source>
        <translation>Aus der Zeichenfolge, die auch Bruttogewicht und Status enthält.</translation>
    </message>
    <message>
        <source>Bridge signal</source>
        <translation>Brückensignal</translation>
    </message>
    <message>
        <source>Less the signal&apos;s own tare, if TMV has set one.</source>
        <translation>Abzüglich der Signaltara, falls TMV eine gesetzt hat.</translation>
    </message>
    <message>
        <source>Converter counts</source>
        <translation>Wandler-Digits</translation>
    </message>
    <message>
        <source>Before any calibration.</source>
        <translation>Vor jeder Kalibrierung.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Zeroed</source>
        <translation>Nullgestellt</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Reset peak and valley</source>
        <translation>Spitzen- und Tiefstwert löschen</translation>
    </message>
    <message>
        <source>Starts both afresh.</source>
        <translation>Beide beginnen neu.</translation>
    </message>
    <message>
        <source>Hold the weight</source>
        <translation>Gewicht halten</translation>
    </message>
    <message>
        <source>For GH.</source>
        <translation>Für GH.</translation>
    </message>
    <message>
        <source>Hold the weight of all modules</source>
        <translation>Gewicht aller Module halten</translation>
    </message>
    <message>
        <source>Every module on the bus does so at one instant.</source>
        <translation>Alle Module am Bus tun dies gleichzeitig.</translation>
    </message>
    <message>
        <source>Zero and tare</source>
        <translation>Nullpunkt und Tara</translation>
    </message>
    <message>
        <source>Needs a stable load within the zero range.</source>
        <translation>Erfordert eine ruhende Last im Nullstellbereich.</translation>
    </message>
    <message>
        <source>Clear the zero</source>
        <translation>Nullstellung löschen</translation>
    </message>
    <message>
        <source>Back to the calibrated zero.</source>
        <translation>Zurück zum kalibrierten Nullpunkt.</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>Needs a stable load.</source>
        <translation>Erfordert eine ruhende Last.</translation>
    </message>
    <message>
        <source>Clear the tare</source>
        <translation>Tara löschen</translation>
    </message>
    <message>
        <source>Back to the gross weight.</source>
        <translation>Zurück zum Bruttogewicht.</translation>
    </message>
    <message>
        <source>Preset tare</source>
        <translation>Taraeingabewert</translation>
    </message>
    <message>
        <source>In counts.</source>
        <translation>In Digits.</translation>
    </message>
    <message>
        <source>Tare the signal</source>
        <translation>Signal tarieren</translation>
    </message>
    <message>
        <source>Affects GMV only.</source>
        <translation>Wirkt nur auf GMV.</translation>
    </message>
    <message>
        <source>Clear the signal&apos;s tare</source>
        <translation>Signaltara löschen</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>The module holds it more finely than this shows, and writing it loses that.</source>
        <translation>Das Modul hält den Wert feiner als hier angezeigt; beim Schreiben geht das verloren.</translation>
    </message>
    <message>
        <source>Seal counter</source>
        <translation>Siegelzähler</translation>
    </message>
    <message>
        <source>The TAC. Each store of a calibration setting adds 1.</source>
        <translation>Der TAC. Jedes Speichern einer Kalibriereinstellung erhöht ihn um 1.</translation>
    </message>
    <message>
        <source>Signal at zero</source>
        <translation>Signal am Nullpunkt</translation>
    </message>
    <message>
        <source>Signal for the span</source>
        <translation>Signal für die Spanne</translation>
    </message>
    <message>
        <source>Counts for the span</source>
        <translation>Digits für die Spanne</translation>
    </message>
    <message>
        <source>What the signal AG reads as.</source>
        <translation>Was beim Signal AG angezeigt wird.</translation>
    </message>
    <message>
        <source>Calibrate the zero</source>
        <translation>Nullpunkt kalibrieren</translation>
    </message>
    <message>
        <source>Takes the present load as no load.</source>
        <translation>Übernimmt die aktuelle Last als Nulllast.</translation>
    </message>
    <message>
        <source>Calibrate the span</source>
        <translation>Spanne kalibrieren</translation>
    </message>
    <message>
        <source>Makes whatever load is there now read as that many counts.</source>
        <translation>Die gerade aufliegende Last wird mit so vielen Digits angezeigt.</translation>
    </message>
    <message>
        <source>Correct the zero</source>
        <translation>Nullpunkt korrigieren</translation>
    </message>
    <message>
        <source>Shifts the calibration to read 0 now, and keeps the span.</source>
        <translation>Verschiebt die Kalibrierung so, dass jetzt 0 angezeigt wird; die Spanne bleibt.</translation>
    </message>
    <message>
        <source>Range and display</source>
        <translation>Bereich und Anzeige</translation>
    </message>
    <message>
        <source>Maximum of range %1</source>
        <translation>Höchstlast von Bereich %1</translation>
    </message>
    <message>
        <source>In counts. Above the last range, there is no weight.</source>
        <translation>In Digits. Über dem letzten Bereich gibt es keinen Gewichtswert.</translation>
    </message>
    <message>
        <source>In counts, or 0 for no such range.</source>
        <translation>In Digits, oder 0, wenn der Bereich entfällt.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>In counts. Below it, there is no weight.</source>
        <translation>In Digits. Darunter gibt es keinen Gewichtswert.</translation>
    </message>
    <message>
        <source>Kind of ranges</source>
        <translation>Art der Bereiche</translation>
    </message>
    <message>
        <source>Matters only with a second range.</source>
        <translation>Nur mit einem zweiten Bereich wirksam.</translation>
    </message>
    <message>
        <source>multi-interval</source>
        <translation>Mehrteilung</translation>
    </message>
    <message>
        <source>multi-range</source>
        <translation>Mehrbereich</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalstellen</translation>
    </message>
    <message>
        <source>Moves the point, and so changes the weight tenfold for each place.</source>
        <translation>Verschiebt das Komma und ändert so das Gewicht je Stelle um den Faktor zehn.</translation>
    </message>
    <message>
        <source>Output format</source>
        <translation>Ausgabeformat</translation>
    </message>
    <message>
        <source>What the weight strings carry besides.</source>
        <translation>Was die Gewichtsausgabe zusätzlich enthält.</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>ohne Zusatz</translation>
    </message>
    <message>
        <source>range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>range and decimal point</source>
        <translation>Bereich und Dezimalpunkt</translation>
    </message>
    <message>
        <source>Warm-up time</source>
        <translation>Anwärmzeit</translation>
    </message>
    <message>
        <source>There is no weight for so long after a start.</source>
        <translation>So lange gibt es nach dem Start keinen Gewichtswert.</translation>
    </message>
    <message>
        <source>Zero and tare rules</source>
        <translation>Regeln für Nullpunkt und Tara</translation>
    </message>
    <message>
        <source>Zero tracking</source>
        <translation>Nullnachführung</translation>
    </message>
    <message>
        <source>Its band in half steps, or 0 for off.</source>
        <translation>Ihr Band in halben Schritten, oder 0 für aus.</translation>
    </message>
    <message>
        <source>Zero range</source>
        <translation>Nullstellbereich</translation>
    </message>
    <message>
        <source>In counts, or 0 for 2 % of the maximum.</source>
        <translation>In Digits, oder 0 für 2 % der Höchstlast.</translation>
    </message>
    <message>
        <source>Zero at power-up</source>
        <translation>Einschaltnullstellung</translation>
    </message>
    <message>
        <source>Its range in counts, or 0 for off.</source>
        <translation>Ihr Bereich in Digits, oder 0 für aus.</translation>
    </message>
    <message>
        <source>Keep the zero</source>
        <translation>Nullpunkt behalten</translation>
    </message>
    <message>
        <source>Stores each zero at once.</source>
        <translation>Speichert jeden Nullpunkt sofort.</translation>
    </message>
    <message>
        <source>Keep the tare</source>
        <translation>Tara behalten</translation>
    </message>
    <message>
        <source>Stores each tare at once.</source>
        <translation>Speichert jede Tara sofort.</translation>
    </message>
    <message>
        <source>Tare mode</source>
        <translation>Taramodus</translation>
    </message>
    <message>
        <source>OIML R 76 calls for 1.</source>
        <translation>OIML R 76 verlangt 1.</translation>
    </message>
    <message>
        <source>negative tare; range 1 clears a preset</source>
        <translation>negative Tara; Bereich 1 löscht Taraeingabe</translation>
    </message>
    <message>
        <source>range 1 clears a preset</source>
        <translation>Bereich 1 löscht Taraeingabe</translation>
    </message>
    <message>
        <source>negative tare</source>
        <translation>negative Tara</translation>
    </message>
    <message>
        <source>neither</source>
        <translation>keines von beiden</translation>
    </message>
    <message>
        <source>Filter and motion</source>
        <translation>Filter und Stillstand</translation>
    </message>
    <message>
        <source>Filter type</source>
        <translation>Filtertyp</translation>
    </message>
    <message>
        <source>FIR settles sooner.</source>
        <translation>FIR schwingt schneller ein.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower: with IIR, 1 is 18 Hz and 8 is 0.25 Hz.</source>
        <translation>Ein höherer Wert ist ruhiger und langsamer: Bei IIR ist 1 gleich 18 Hz und 8 gleich 0,25 Hz.</translation>
    </message>
    <message>
        <source>Averaging</source>
        <translation>Mittelung</translation>
    </message>
    <message>
        <source>Each step halves the rate of readings.</source>
        <translation>Jede Stufe halbiert die Messrate.</translation>
    </message>
    <message>
        <source>No-motion range</source>
        <translation>Stillstandsbereich</translation>
    </message>
    <message>
        <source>How far the weight may wander and count as stable.</source>
        <translation>Wie weit das Gewicht schwanken darf und noch als ruhend gilt.</translation>
    </message>
    <message>
        <source>No-motion time</source>
        <translation>Stillstandszeit</translation>
    </message>
    <message>
        <source>For how long.</source>
        <translation>Für wie lange.</translation>
    </message>
    <message>
        <source>Checkweigher</source>
        <translation>Kontrollwaage</translation>
    </message>
    <message>
        <source>The mean weight of the last cycle.</source>
        <translation>Das mittlere Gewicht des letzten Zyklus.</translation>
    </message>
    <message>
        <source>Result, checksummed</source>
        <translation>Ergebnis mit Prüfsumme</translation>
    </message>
    <message>
        <source>Trigger level</source>
        <translation>Triggerpegel</translation>
    </message>
    <message>
        <source>In counts. 999999 switches it off.</source>
        <translation>In Digits. 999999 schaltet ihn aus.</translation>
    </message>
    <message>
        <source>Trigger edge</source>
        <translation>Triggerflanke</translation>
    </message>
    <message>
        <source>Of input 1.</source>
        <translation>Von Eingang 1.</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Einschwingzeit</translation>
    </message>
    <message>
        <source>From the trigger to the measuring.</source>
        <translation>Vom Trigger bis zur Messung.</translation>
    </message>
    <message>
        <source>Measuring time</source>
        <translation>Messzeit</translation>
    </message>
    <message>
        <source>0 switches the checkweigher off.</source>
        <translation>0 schaltet die Kontrollwaage aus.</translation>
    </message>
    <message>
        <source>Re-trigger window</source>
        <translation>Nachtriggerfenster</translation>
    </message>
    <message>
        <source>The averaging starts again if the weight leaves it.</source>
        <translation>Die Mittelung beginnt neu, wenn das Gewicht es verlässt.</translation>
    </message>
    <message>
        <source>Re-trigger averaging time</source>
        <translation>Nachtrigger-Mittelungszeit</translation>
    </message>
    <message>
        <source>0 switches re-triggering off.</source>
        <translation>0 schaltet das Nachtriggern aus.</translation>
    </message>
    <message>
        <source>Re-trigger stop</source>
        <translation>Nachtrigger-Stopp</translation>
    </message>
    <message>
        <source>A fall by this much ends the cycle.</source>
        <translation>Ein Abfall um diesen Wert beendet den Zyklus.</translation>
    </message>
    <message>
        <source>Short averaging time</source>
        <translation>Kurze Mittelungszeit</translation>
    </message>
    <message>
        <source>For the values that are held against the window.</source>
        <translation>Für die Werte, die mit dem Fenster verglichen werden.</translation>
    </message>
    <message>
        <source>Automatic tare window</source>
        <translation>Autotara-Fenster</translation>
    </message>
    <message>
        <source>0 switches automatic taring off.</source>
        <translation>0 schaltet das automatische Tarieren aus.</translation>
    </message>
    <message>
        <source>Automatic tare time</source>
        <translation>Autotara-Zeit</translation>
    </message>
    <message>
        <source>The tare is the mean over it.</source>
        <translation>Die Tara ist der Mittelwert über diese Zeit.</translation>
    </message>
    <message>
        <source>Start a cycle</source>
        <translation>Zyklus starten</translation>
    </message>
    <message>
        <source>Refused while one runs.</source>
        <translation>Wird abgelehnt, solange einer läuft.</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Those that are high.</source>
        <translation>Die mit High-Pegel.</translation>
    </message>
    <message>
        <source>Outputs under command</source>
        <translation>Befehlsgesteuerte Ausgänge</translation>
    </message>
    <message>
        <source>These follow IO, and the others their set points.</source>
        <translation>Diese folgen IO, die anderen ihren Grenzwerten.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Only those chosen in OM can be written.</source>
        <translation>Nur die in OM gewählten sind schreibbar.</translation>
    </message>
    <message>
        <source>Set point hold time</source>
        <translation>Grenzwert-Haltezeit</translation>
    </message>
    <message>
        <source>How long the weight must stay beyond a set point.</source>
        <translation>Wie lange das Gewicht jenseits eines Grenzwerts bleiben muss.</translation>
    </message>
    <message>
        <source>Output %1: set point</source>
        <translation>Ausgang %1: Grenzwert</translation>
    </message>
    <message>
        <source>Output %1: hysteresis</source>
        <translation>Ausgang %1: Hysterese</translation>
    </message>
    <message>
        <source>In counts. Its sign chooses which way the output switches.</source>
        <translation>In Digits. Das Vorzeichen bestimmt die Schaltrichtung des Ausgangs.</translation>
    </message>
    <message>
        <source>Output %1: source</source>
        <translation>Ausgang %1: Quelle</translation>
    </message>
    <message>
        <source>What is held against the set point.</source>
        <translation>Was mit dem Grenzwert verglichen wird.</translation>
    </message>
    <message>
        <source>gross</source>
        <translation>Brutto</translation>
    </message>
    <message>
        <source>net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Communications</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>At 0, the module answers everything, and must be alone on its bus.</source>
        <translation>Bei 0 antwortet das Modul auf alles und muss allein am Bus sein.</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Of the serial side.</source>
        <translation>Der seriellen Seite.</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>Duplex</translation>
    </message>
    <message>
        <source>Full duplex needs four wires, or RS-232.</source>
        <translation>Vollduplex erfordert vier Adern oder RS-232.</translation>
    </message>
    <message>
        <source>half</source>
        <translation>halb</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>Reply delay</source>
        <translation>Antwortverzögerung</translation>
    </message>
    <message>
        <source>In half duplex. The module is deaf meanwhile.</source>
        <translation>Bei Halbduplex. Das Modul empfängt währenddessen nichts.</translation>
    </message>
    <message>
        <source>RS-485 terminator</source>
        <translation>RS-485-Abschluss</translation>
    </message>
    <message>
        <source>For a module at the end of the bus.</source>
        <translation>Für ein Modul am Busende.</translation>
    </message>
    <message>
        <source>RS-485 bias</source>
        <translation>RS-485-Vorspannung</translation>
    </message>
    <message>
        <source>For one module on the bus.</source>
        <translation>Für ein einziges Modul am Bus.</translation>
    </message>
    <message>
        <source>CAN terminator</source>
        <translation>CAN-Abschluss</translation>
    </message>
    <message>
        <source>As the module names itself.</source>
        <translation>Wie das Modul sich selbst nennt.</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>Softwareversion</translation>
    </message>
    <message>
        <source>Of the whole firmware.</source>
        <translation>Der gesamten Firmware.</translation>
    </message>
    <message>
        <source>As on the label.</source>
        <translation>Wie auf dem Typenschild.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>As a power cycle.</source>
        <translation>Wie Aus- und Einschalten.</translation>
    </message>
    <message>
        <source>Store the setup</source>
        <translation>Einstellungen speichern</translation>
    </message>
    <message>
        <source>Store the set points</source>
        <translation>Grenzwerte speichern</translation>
    </message>
    <message>
        <source>Store the calibration</source>
        <translation>Kalibrierung speichern</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Wipes the calibration. Only the serial side can give addresses and rates back.</source>
        <translation>Löscht die Kalibrierung. Adressen und Raten lassen sich nur über die serielle Seite wiederherstellen.</translation>
    </message>
    <message>
        <source>Cannot open the CAN interface %1: %2 %3</source>
        <translation>Die CAN-Schnittstelle %1 lässt sich nicht öffnen: %2 %3</translation>
    </message>
    <message>
        <source>Bring it up at the bus&apos;s rate with: sudo ip link set %1 up type can bitrate 500000</source>
        <translation>Aktivieren Sie sie mit der Rate des Busses: sudo ip link set %1 up type can bitrate 500000</translation>
    </message>
    <message>
        <source>The CAN interface %1 is down or gone: %2 %3</source>
        <translation>Die CAN-Schnittstelle %1 ist inaktiv oder nicht mehr vorhanden: %2 %3</translation>
    </message>
    <message>
        <source>There is no CAN plugin “%1”. Installed: %2.</source>
        <translation>Es gibt kein CAN-Plugin „%1“. Installiert: %2.</translation>
    </message>
    <message>
        <source>Cannot open the CAN interface %1: %2</source>
        <translation>Die CAN-Schnittstelle %1 lässt sich nicht öffnen: %2</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and look at the list of ports.</source>
        <translation>Es gibt keinen Anschluss %1. Stecken Sie den Adapter ein und sehen Sie in der Liste der Anschlüsse nach.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2</source>
        <translation>%1 ist nicht als serieller Anschluss nutzbar: %2</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud.</source>
        <translation>%1 kann nicht mit %2 Baud arbeiten.</translation>
    </message>
    <message>
        <source>%1 has gone. Is the adapter unplugged?</source>
        <translation>%1 ist nicht mehr vorhanden. Ist der Adapter abgezogen?</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open. Close that program. On Linux, ModemManager also holds a new adapter for some seconds.</source>
        <translation>%1 ist belegt: Ein anderes Programm hat den Anschluss geöffnet. Schließen Sie es. Unter Linux belegt auch ModemManager einen neuen Adapter für einige Sekunden.</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Join its group (on Debian: sudo adduser $USER dialout), then log in again.</source>
        <translation>Sie haben keine Berechtigung für %1. Treten Sie der zugehörigen Gruppe bei (unter Debian: sudo adduser $USER dialout) und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>This SLCAN adapter cannot run at %1 bit/s.</source>
        <translation>Dieser SLCAN-Adapter kann nicht mit %1 bit/s arbeiten.</translation>
    </message>
    <message>
        <source>Write a CAN port as can:PLUGIN:INTERFACE, not as “%1”.</source>
        <translation>Geben Sie einen CAN-Anschluss als can:PLUGIN:INTERFACE an, nicht als „%1“.</translation>
    </message>
    <message>
        <source>CAN interface</source>
        <translation>CAN-Schnittstelle</translation>
    </message>
    <message>
        <source>The port&apos;s name is missing.</source>
        <translation>Der Name des Anschlusses fehlt.</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Anschluss</translation>
    </message>
    <message>
        <source>SLCAN adapter</source>
        <translation>SLCAN-Adapter</translation>
    </message>
    <message>
        <source>Cannot reach the serial server %1: %2. Check its address, and that no other program is connected to it.</source>
        <translation>Der serielle Server %1 ist nicht erreichbar: %2. Prüfen Sie seine Adresse und ob ein anderes Programm mit ihm verbunden ist.</translation>
    </message>
    <message>
        <source>The serial server %1 has closed the connection.</source>
        <translation>Der serielle Server %1 hat die Verbindung geschlossen.</translation>
    </message>
    <message>
        <source>CGAI is 0, so no load reaches the System stage. Calibrate the Cell stage.</source>
        <translation>CGAI ist 0, daher erreicht keine Last die Systemstufe. Kalibrieren Sie die Zellenstufe.</translation>
    </message>
    <message>
        <source>The linearity table no longer fits, and is switched off.</source>
        <translation>Die Linearitätstabelle passt nicht mehr und wird ausgeschaltet.</translation>
    </message>
    <message>
        <source>At RATE 8 the device ignores its tables. Choose a lower rate first.</source>
        <translation>Bei RATE 8 ignoriert das Gerät seine Tabellen. Wählen Sie zuerst eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>the shunt is on</source>
        <translation>der Shunt ist eingeschaltet</translation>
    </message>
    <message>
        <source>the bridge is broken or not connected</source>
        <translation>die Messbrücke ist defekt oder nicht angeschlossen</translation>
    </message>
    <message>
        <source>held at CMIN or CMAX</source>
        <translation>auf CMIN oder CMAX begrenzt</translation>
    </message>
    <message>
        <source>held at SMIN or SMAX</source>
        <translation>auf SMIN oder SMAX begrenzt</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>no temperature sensor is fitted</source>
        <translation>kein Temperatursensor eingebaut</translation>
    </message>
    <message>
        <source>write %1 = %2</source>
        <translation>%1 = %2 schreiben</translation>
    </message>
    <message>
        <source>A DCell with an identifier above 127 shows only in a sweep, and one with a 29-bit identifier in no scan at all.</source>
        <translation>Eine DCell mit einem Identifier über 127 erscheint nur beim Durchsuchen aller Identifier, eine mit 29-Bit-Identifier bei keiner Suche.</translation>
    </message>
    <message>
        <source>System: keeps the cell&apos;s own calibration and tables</source>
        <translation>System: behält Kalibrierung und Tabellen der Zelle</translation>
    </message>
    <message>
        <source>Cell: replaces the cell&apos;s own calibration</source>
        <translation>Zelle: ersetzt die Kalibrierung der Zelle</translation>
    </message>
    <message>
        <source>The frame&apos;s data in hexadecimal, such as 01 0A to read SYS. It goes to the device&apos;s identifier.</source>
        <translation>Die Daten des Frames in Hexadezimal, etwa 01 0A zum Lesen von SYS. Er geht an den Identifier des Geräts.</translation>
    </message>
    <message>
        <source>Readings a second</source>
        <translation>Messwerte pro Sekunde</translation>
    </message>
    <message>
        <source>Weight for 1 mV/V</source>
        <translation>Gewicht für 1 mV/V</translation>
    </message>
    <message>
        <source>The device gives 1 to 200 readings a second, and the weight for 1 mV/V must be above 0.</source>
        <translation>Das Gerät liefert 1 bis 200 Messwerte pro Sekunde, und das Gewicht für 1 mV/V muss über 0 liegen.</translation>
    </message>
    <message>
        <source>That is for changes of up to %1 in the weight. A larger one passes at once.</source>
        <translation>Das gilt für Gewichtsänderungen bis %1. Eine größere wird sofort durchgelassen.</translation>
    </message>
    <message>
        <source>%1IDL is too large for an 11-bit identifier.</source>
        <translation>%1IDL ist zu groß für einen 11-Bit-Identifier.</translation>
    </message>
    <message>
        <source>The value would end at byte %1, but the frame has only %2.</source>
        <translation>Der Wert würde bei Byte %1 enden, der Frame hat aber nur %2.</translation>
    </message>
    <message>
        <source>CANopen: TPDO%1 of node %2, weight as a float</source>
        <translation>CANopen: TPDO%1 von Knoten %2, Gewicht als Gleitkommazahl</translation>
    </message>
    <message>
        <source>J1939: proprietary group, weight in hundredths (29 bits)</source>
        <translation>J1939: proprietäre Gruppe, Gewicht in Hundertsteln (29 Bit)</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Nachricht %1</translation>
    </message>
    <message>
        <source>CANopen: start all nodes</source>
        <translation>CANopen: alle Knoten starten</translation>
    </message>
    <message>
        <source>CANopen: stop all nodes</source>
        <translation>CANopen: alle Knoten stoppen</translation>
    </message>
    <message>
        <source>Start frame</source>
        <translation>Start-Frame</translation>
    </message>
    <message>
        <source>Stop frame</source>
        <translation>Stopp-Frame</translation>
    </message>
    <message>
        <source>Reset the identifier</source>
        <translation>Identifier zurücksetzen</translation>
    </message>
    <message>
        <source>The last resort, for a 29-bit identifier that nobody knows. MANTRST and DORESET set it to 1. By the manual, the calibration stays.</source>
        <translation>Das letzte Mittel bei einem unbekannten 29-Bit-Identifier. MANTRST und DORESET setzen ihn auf 1. Laut Handbuch bleibt die Kalibrierung erhalten.</translation>
    </message>
    <message>
        <source>Every Mantracourt device on the bus gets identifier 1, so only the lost one may be connected.</source>
        <translation>Jedes Mantracourt-Gerät am Bus erhält Identifier 1, daher darf nur das verlorene angeschlossen sein.</translation>
    </message>
    <message>
        <source>Switch the device&apos;s power off and on again</source>
        <translation>Schalten Sie das Gerät aus und wieder ein</translation>
    </message>
    <message>
        <source>%1 (%2) must lie below %3 (%4).</source>
        <translation>%1 (%2) muss unter %3 (%4) liegen.</translation>
    </message>
    <message>
        <source>At RATE 8 the device ignores the table that %1 switches on.</source>
        <translation>Bei RATE 8 ignoriert das Gerät die Tabelle, die %1 einschaltet.</translation>
    </message>
    <message>
        <source>Identifier %1 belongs to CANopen node %2 on this bus. Choose another.</source>
        <translation>Identifier %1 gehört an diesem Bus zum CANopen-Knoten %2. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>That identifier needs 29 bits: also set IDSIZE to 1.</source>
        <translation>Dieser Identifier braucht 29 Bit: Setzen Sie auch IDSIZE auf 1.</translation>
    </message>
    <message>
        <source>The manual does not make clear that 11-bit identifiers above 1023 work.</source>
        <translation>Das Handbuch lässt offen, ob 11-Bit-Identifier über 1023 funktionieren.</translation>
    </message>
    <message>
        <source>%1 cannot use identifier %2 or %3: the device needs them for its commands.</source>
        <translation>%1 kann Identifier %2 oder %3 nicht verwenden: Das Gerät braucht sie für seine Befehle.</translation>
    </message>
    <message>
        <source>The linearity table was made for the old CGAI and COFS, and no longer fits.</source>
        <translation>Die Linearitätstabelle wurde für die alten Werte von CGAI und COFS erstellt und passt nicht mehr.</translation>
    </message>
    <message>
        <source>No enabled stream message carries %1, so it is polled. Compose one first.</source>
        <translation>Keine aktive Datenstrom-Nachricht enthält %1, daher wird abgefragt. Erstellen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>beyond the message&apos;s format</source>
        <translation>außerhalb des Nachrichtenformats</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>SYS, but withheld while the shunt is on.</source>
        <translation>SYS, aber bei eingeschaltetem Shunt zurückgehalten.</translation>
    </message>
    <message>
        <source>Main output</source>
        <translation>Hauptausgabe</translation>
    </message>
    <message>
        <source>SRAW less the system zero.</source>
        <translation>SRAW abzüglich des Systemnullpunkts.</translation>
    </message>
    <message>
        <source>Selected output</source>
        <translation>Gewählte Ausgabe</translation>
    </message>
    <message>
        <source>A copy of SYS for older programs.</source>
        <translation>Eine Kopie von SYS für ältere Programme.</translation>
    </message>
    <message>
        <source>Output before zero</source>
        <translation>Ausgabe vor Nullstellung</translation>
    </message>
    <message>
        <source>CELL × SGAI − SOFS, held between SMIN and SMAX.</source>
        <translation>CELL × SGAI − SOFS, begrenzt auf SMIN bis SMAX.</translation>
    </message>
    <message>
        <source>System gain</source>
        <translation>Systemverstärkung</translation>
    </message>
    <message>
        <source>Turns the cell&apos;s force into the installation&apos;s weight.</source>
        <translation>Rechnet die Kraft der Zelle in das Gewicht der Anlage um.</translation>
    </message>
    <message>
        <source>System offset</source>
        <translation>Systemoffset</translation>
    </message>
    <message>
        <source>Subtracted after the gain: the dead load.</source>
        <translation>Wird nach der Verstärkung abgezogen: die Vorlast.</translation>
    </message>
    <message>
        <source>System lower limit</source>
        <translation>Systemuntergrenze</translation>
    </message>
    <message>
        <source>SRAW goes no lower, and a flag is raised.</source>
        <translation>SRAW sinkt nicht tiefer, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>System upper limit</source>
        <translation>Systemobergrenze</translation>
    </message>
    <message>
        <source>SRAW goes no higher, and a flag is raised.</source>
        <translation>SRAW steigt nicht höher, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>System zero</source>
        <translation>Systemnullpunkt</translation>
    </message>
    <message>
        <source>Subtracted last, as a zero or tare.</source>
        <translation>Wird zuletzt abgezogen, als Nullpunkt oder Tara.</translation>
    </message>
    <message>
        <source>The highest SYS since power-up or RSPT.</source>
        <translation>Der höchste SYS-Wert seit dem Einschalten oder RSPT.</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Tiefstwert</translation>
    </message>
    <message>
        <source>The lowest SYS since power-up or RSPT.</source>
        <translation>Der niedrigste SYS-Wert seit dem Einschalten oder RSPT.</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Momentwert</translation>
    </message>
    <message>
        <source>SYS as SNAP last caught it.</source>
        <translation>SYS, wie zuletzt von SNAP erfasst.</translation>
    </message>
    <message>
        <source>Sets SZ to the present SRAW. The device has no other tare.</source>
        <translation>Setzt SZ auf den aktuellen SRAW-Wert. Eine andere Tara hat das Gerät nicht.</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Momentwert erfassen</translation>
    </message>
    <message>
        <source>Copies the next SYS into SYSN.</source>
        <translation>Kopiert den nächsten SYS-Wert nach SYSN.</translation>
    </message>
    <message>
        <source>Reset peak and trough</source>
        <translation>Spitzen- und Tiefstwert löschen</translation>
    </message>
    <message>
        <source>Strain gauge</source>
        <translation>Dehnungsmessstreifen</translation>
    </message>
    <message>
        <source>Filtered, with the factory&apos;s electrical calibration.</source>
        <translation>Gefiltert, mit der elektrischen Werkskalibrierung.</translation>
    </message>
    <message>
        <source>Signal in percent</source>
        <translation>Signal in Prozent</translation>
    </message>
    <message>
        <source>MVV as a share of NMVV.</source>
        <translation>MVV als Anteil von NMVV.</translation>
    </message>
    <message>
        <source>From the optional sensor, every 5 seconds.</source>
        <translation>Vom optionalen Sensor, alle 5 Sekunden.</translation>
    </message>
    <message>
        <source>Nominal signal</source>
        <translation>Nennsignal</translation>
    </message>
    <message>
        <source>The signal that ELEC shows as 100 %.</source>
        <translation>Das Signal, das ELEC als 100 % anzeigt.</translation>
    </message>
    <message>
        <source>%1 per second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>Reading rate</source>
        <translation>Messrate</translation>
    </message>
    <message>
        <source>At 200 per second, the linearity and temperature tables are off.</source>
        <translation>Bei 200 pro Sekunde sind Linearitäts- und Temperaturtabelle aus.</translation>
    </message>
    <message>
        <source>Filter level</source>
        <translation>Filterschwelle</translation>
    </message>
    <message>
        <source>A larger step than this restarts the averaging.</source>
        <translation>Ein größerer Sprung startet die Mittelung neu.</translation>
    </message>
    <message>
        <source>Averaging steps</source>
        <translation>Mittelungsschritte</translation>
    </message>
    <message>
        <source>The filter&apos;s time constant, in readings.</source>
        <translation>Die Zeitkonstante des Filters, in Messwerten.</translation>
    </message>
    <message>
        <source>Compensated signal</source>
        <translation>Kompensiertes Signal</translation>
    </message>
    <message>
        <source>MVV after the temperature table.</source>
        <translation>MVV nach der Temperaturtabelle.</translation>
    </message>
    <message>
        <source>Force before linearisation</source>
        <translation>Kraft vor Linearisierung</translation>
    </message>
    <message>
        <source>CMVV × CGAI − COFS, held between CMIN and CMAX.</source>
        <translation>CMVV × CGAI − COFS, begrenzt auf CMIN bis CMAX.</translation>
    </message>
    <message>
        <source>Cell output</source>
        <translation>Zellenausgabe</translation>
    </message>
    <message>
        <source>CRAW after the linearity table.</source>
        <translation>CRAW nach der Linearitätstabelle.</translation>
    </message>
    <message>
        <source>Cell gain</source>
        <translation>Zellenverstärkung</translation>
    </message>
    <message>
        <source>Force for each mV/V.</source>
        <translation>Kraft je mV/V.</translation>
    </message>
    <message>
        <source>Cell offset</source>
        <translation>Zellenoffset</translation>
    </message>
    <message>
        <source>Subtracted after the gain.</source>
        <translation>Wird nach der Verstärkung abgezogen.</translation>
    </message>
    <message>
        <source>Cell lower limit</source>
        <translation>Zellenuntergrenze</translation>
    </message>
    <message>
        <source>CRAW goes no lower, and a flag is raised.</source>
        <translation>CRAW sinkt nicht tiefer, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>Cell upper limit</source>
        <translation>Zellenobergrenze</translation>
    </message>
    <message>
        <source>CRAW goes no higher, and a flag is raised.</source>
        <translation>CRAW steigt nicht höher, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>Linearisation</source>
        <translation>Linearisierung</translation>
    </message>
    <message>
        <source>Linearity points in use</source>
        <translation>Genutzte Linearitätspunkte</translation>
    </message>
    <message>
        <source>With fewer than two, the table is off.</source>
        <translation>Bei weniger als zwei ist die Tabelle aus.</translation>
    </message>
    <message>
        <source>Point %1: input</source>
        <translation>Punkt %1: Eingangswert</translation>
    </message>
    <message>
        <source>A value of CRAW. The points must rise.</source>
        <translation>Ein Wert von CRAW. Die Punkte müssen ansteigen.</translation>
    </message>
    <message>
        <source>Point %1: correction</source>
        <translation>Punkt %1: Korrektur</translation>
    </message>
    <message>
        <source>Added to CRAW there, in thousandths of its unit.</source>
        <translation>Wird dort zu CRAW addiert, in Tausendsteln seiner Einheit.</translation>
    </message>
    <message>
        <source>Temperature compensation</source>
        <translation>Temperaturkompensation</translation>
    </message>
    <message>
        <source>Temperature points in use</source>
        <translation>Genutzte Temperaturpunkte</translation>
    </message>
    <message>
        <source>Point %1: temperature</source>
        <translation>Punkt %1: Temperatur</translation>
    </message>
    <message>
        <source>The points must rise.</source>
        <translation>Die Punkte müssen ansteigen.</translation>
    </message>
    <message>
        <source>Point %1: gain</source>
        <translation>Punkt %1: Verstärkung</translation>
    </message>
    <message>
        <source>MVV is enlarged by this share there.</source>
        <translation>MVV wird dort um diesen Anteil vergrößert.</translation>
    </message>
    <message>
        <source>Point %1: offset</source>
        <translation>Punkt %1: Offset</translation>
    </message>
    <message>
        <source>Subtracted after the gain there.</source>
        <translation>Wird dort nach der Verstärkung abgezogen.</translation>
    </message>
    <message>
        <source>Colder than −50 °C</source>
        <translation>Kälter als −50 °C</translation>
    </message>
    <message>
        <source>Hotter than 90 °C</source>
        <translation>Wärmer als 90 °C</translation>
    </message>
    <message>
        <source>Bridge signal below its range</source>
        <translation>Brückensignal unter dem Bereich</translation>
    </message>
    <message>
        <source>Bridge signal above its range</source>
        <translation>Brückensignal über dem Bereich</translation>
    </message>
    <message>
        <source>Force below CMIN</source>
        <translation>Kraft unter CMIN</translation>
    </message>
    <message>
        <source>Force above CMAX</source>
        <translation>Kraft über CMAX</translation>
    </message>
    <message>
        <source>Weight below SMIN</source>
        <translation>Gewicht unter SMIN</translation>
    </message>
    <message>
        <source>Weight above SMAX</source>
        <translation>Gewicht über SMAX</translation>
    </message>
    <message>
        <source>Bridge broken, or shunt on</source>
        <translation>Messbrücke defekt oder Shunt ein</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Neustart durch Watchdog</translation>
    </message>
    <message>
        <source>Restarted by a dip in its supply</source>
        <translation>Neustart durch Spannungseinbruch</translation>
    </message>
    <message>
        <source>Powered up</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>Ausgang ein</translation>
    </message>
    <message>
        <source>Input closed</source>
        <translation>Eingang geschlossen</translation>
    </message>
    <message>
        <source>Shunt on</source>
        <translation>Shunt ein</translation>
    </message>
    <message>
        <source>Reading already fetched</source>
        <translation>Messwert schon abgeholt</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Latched warnings</source>
        <translation>Gespeicherte Warnungen</translation>
    </message>
    <message>
        <source>They outlast power cuts, until 0 is written.</source>
        <translation>Sie überdauern Stromausfälle, bis 0 geschrieben wird.</translation>
    </message>
    <message>
        <source>Present status</source>
        <translation>Aktueller Status</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Adds about 0.8 mV/V until SCOF or a restart.</source>
        <translation>Addiert etwa 0,8 mV/V bis SCOF oder zum Neustart.</translation>
    </message>
    <message>
        <source>Shunt off</source>
        <translation>Shunt aus</translation>
    </message>
    <message>
        <source>Takes the shunt resistor off the bridge.</source>
        <translation>Trennt den Shunt-Widerstand von der Messbrücke.</translation>
    </message>
    <message>
        <source>Switches the open collector of a DSC on.</source>
        <translation>Schaltet den Open-Collector-Ausgang eines DSC ein.</translation>
    </message>
    <message>
        <source>Output off</source>
        <translation>Ausgang aus</translation>
    </message>
    <message>
        <source>Switches the open collector of a DSC off.</source>
        <translation>Schaltet den Open-Collector-Ausgang eines DSC aus.</translation>
    </message>
    <message>
        <source>Takes about two seconds.</source>
        <translation>Dauert etwa zwei Sekunden.</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>CAN identifier</source>
        <translation>CAN-Identifier</translation>
    </message>
    <message>
        <source>NODEIDH and NODEIDL as one number. Replies use the next one up.</source>
        <translation>NODEIDH und NODEIDL als eine Zahl. Antworten nutzen die nächsthöhere.</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>BPS as a rate.</source>
        <translation>BPS als Rate.</translation>
    </message>
    <message>
        <source>Identifier, low word</source>
        <translation>Identifier, unteres Wort</translation>
    </message>
    <message>
        <source>All of an 11-bit identifier.</source>
        <translation>Enthält einen 11-Bit-Identifier ganz.</translation>
    </message>
    <message>
        <source>Identifier, high word</source>
        <translation>Identifier, oberes Wort</translation>
    </message>
    <message>
        <source>Only for 29-bit identifiers.</source>
        <translation>Nur für 29-Bit-Identifier.</translation>
    </message>
    <message>
        <source>Identifier size</source>
        <translation>Identifier-Länge</translation>
    </message>
    <message>
        <source>For commands and streamed messages alike.</source>
        <translation>Für Befehle wie für gestreamte Nachrichten.</translation>
    </message>
    <message>
        <source>11 bits</source>
        <translation>11 Bit</translation>
    </message>
    <message>
        <source>29 bits</source>
        <translation>29 Bit</translation>
    </message>
    <message>
        <source>Bit rate code</source>
        <translation>Bitratencode</translation>
    </message>
    <message>
        <source>Every device on a bus needs the same.</source>
        <translation>Muss bei allen Geräten am Bus gleich sein.</translation>
    </message>
    <message>
        <source>Failed messages</source>
        <translation>Fehlerhafte Nachrichten</translation>
    </message>
    <message>
        <source>Counts until 0 is written.</source>
        <translation>Zählt, bis 0 geschrieben wird.</translation>
    </message>
    <message>
        <source>Transmit errors</source>
        <translation>Sendefehler</translation>
    </message>
    <message>
        <source>The CAN controller&apos;s counter.</source>
        <translation>Der Zähler des CAN-Controllers.</translation>
    </message>
    <message>
        <source>Receive errors</source>
        <translation>Empfangsfehler</translation>
    </message>
    <message>
        <source>CAN status</source>
        <translation>CAN-Status</translation>
    </message>
    <message>
        <source>Errors that the CAN controller has seen.</source>
        <translation>Vom CAN-Controller erkannte Fehler.</translation>
    </message>
    <message>
        <source>Acknowledgement error</source>
        <translation>Bestätigungsfehler</translation>
    </message>
    <message>
        <source>Form error</source>
        <translation>Formfehler</translation>
    </message>
    <message>
        <source>CRC error</source>
        <translation>CRC-Fehler</translation>
    </message>
    <message>
        <source>Stuffing error</source>
        <translation>Stuffing-Fehler</translation>
    </message>
    <message>
        <source>Buffer overrun</source>
        <translation>Pufferüberlauf</translation>
    </message>
    <message>
        <source>Timer overrun</source>
        <translation>Timerüberlauf</translation>
    </message>
    <message>
        <source>Error-passive</source>
        <translation>Fehlerpassiv</translation>
    </message>
    <message>
        <source>Bus-off</source>
        <translation>Bus-off</translation>
    </message>
    <message>
        <source>Clear the CAN status</source>
        <translation>CAN-Status löschen</translation>
    </message>
    <message>
        <source>Clears CANSTATUS.</source>
        <translation>Löscht CANSTATUS.</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>A fixed byte of the frame.</source>
        <translation>Ein festes Byte des Frames.</translation>
    </message>
    <message>
        <source>Stream message %1</source>
        <translation>Datenstrom-Nachricht %1</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Whether this message is sent while streaming.</source>
        <translation>Ob diese Nachricht beim Streamen gesendet wird.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Data bytes in the frame.</source>
        <translation>Datenbytes im Frame.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>The command number of the value: 10 is SYS, 8 MVV, 11 TEMP, 6 STAT.</source>
        <translation>Die Befehlsnummer des Werts: 10 ist SYS, 8 MVV, 11 TEMP, 6 STAT.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>How the value is coded.</source>
        <translation>Wie der Wert codiert wird.</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32-Bit-Gleitkomma</translation>
    </message>
    <message>
        <source>8 bits, unsigned</source>
        <translation>8 Bit, ohne Vorzeichen</translation>
    </message>
    <message>
        <source>8 bits, two&apos;s complement</source>
        <translation>8 Bit, Zweierkomplement</translation>
    </message>
    <message>
        <source>8 bits, sign bit</source>
        <translation>8 Bit, Vorzeichenbit</translation>
    </message>
    <message>
        <source>16 bits, unsigned</source>
        <translation>16 Bit, ohne Vorzeichen</translation>
    </message>
    <message>
        <source>16 bits, two&apos;s complement</source>
        <translation>16 Bit, Zweierkomplement</translation>
    </message>
    <message>
        <source>16 bits, sign bit</source>
        <translation>16 Bit, Vorzeichenbit</translation>
    </message>
    <message>
        <source>32 bits, unsigned</source>
        <translation>32 Bit, ohne Vorzeichen</translation>
    </message>
    <message>
        <source>32 bits, two&apos;s complement</source>
        <translation>32 Bit, Zweierkomplement</translation>
    </message>
    <message>
        <source>32 bits, sign bit</source>
        <translation>32 Bit, Vorzeichenbit</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>1 stands for the most significant byte.</source>
        <translation>1 steht für das höchstwertige Byte.</translation>
    </message>
    <message>
        <source>The byte at which the value begins.</source>
        <translation>Das Byte, bei dem der Wert beginnt.</translation>
    </message>
    <message>
        <source>Multiplies the value before it is coded.</source>
        <translation>Multipliziert den Wert vor dem Codieren.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Between two frames.</source>
        <translation>Zwischen zwei Frames.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>When a frame is sent.</source>
        <translation>Wann ein Frame gesendet wird.</translation>
    </message>
    <message>
        <source>at the interval</source>
        <translation>im Intervall</translation>
    </message>
    <message>
        <source>at the interval, and on change</source>
        <translation>im Intervall und bei Änderung</translation>
    </message>
    <message>
        <source>on change</source>
        <translation>bei Änderung</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation>Datenstrom</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Start durch</translation>
    </message>
    <message>
        <source>What starts and stops the messages.</source>
        <translation>Was die Nachrichten startet und stoppt.</translation>
    </message>
    <message>
        <source>STRMON and STRMOFF</source>
        <translation>STRMON und STRMOFF</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>the start and stop frames</source>
        <translation>Start- und Stopp-Frame</translation>
    </message>
    <message>
        <source>Start streaming</source>
        <translation>Datenstrom starten</translation>
    </message>
    <message>
        <source>Only with STRMTYPE 0.</source>
        <translation>Nur mit STRMTYPE 0.</translation>
    </message>
    <message>
        <source>Stop streaming</source>
        <translation>Datenstrom stoppen</translation>
    </message>
    <message>
        <source>Stream start frame</source>
        <translation>Start-Frame des Datenstroms</translation>
    </message>
    <message>
        <source>Stream stop frame</source>
        <translation>Stopp-Frame des Datenstroms</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>256 × major + minor.</source>
        <translation>256 × Hauptversion + Nebenversion.</translation>
    </message>
    <message>
        <source>Serial number, low word</source>
        <translation>Seriennummer, unteres Wort</translation>
    </message>
    <message>
        <source>The number is 65536 × SERH + SERL.</source>
        <translation>Die Nummer ist 65536 × SERH + SERL.</translation>
    </message>
    <message>
        <source>Serial number, high word</source>
        <translation>Seriennummer, oberes Wort</translation>
    </message>
    <message>
        <source>User storage</source>
        <translation>Anwenderspeicher</translation>
    </message>
    <message>
        <source>User value %1</source>
        <translation>Anwenderwert %1</translation>
    </message>
    <message>
        <source>Free for your own use, such as a date.</source>
        <translation>Frei verwendbar, etwa für ein Datum.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>The device restarts first, to drop a zero that it has set itself.</source>
        <translation>Das Gerät startet zuerst neu, um einen selbst gesetzten Nullpunkt zu verwerfen.</translation>
    </message>
    <message>
        <source>The device shows whole numbers only. A smaller unit gives a finer reading.</source>
        <translation>Das Gerät zeigt nur ganze Zahlen an. Eine kleinere Einheit ergibt einen feineren Messwert.</translation>
    </message>
    <message>
        <source>a legal cell withholds it for 15 seconds after a start, and while it zeroes or tares</source>
        <translation>eine eichfähige Zelle hält den Wert 15 Sekunden nach dem Start sowie beim Nullstellen und Tarieren zurück</translation>
    </message>
    <message>
        <source>its memory has failed</source>
        <translation>der Speicher ist ausgefallen</translation>
    </message>
    <message>
        <source>the bridge signal is out of range</source>
        <translation>das Brückensignal liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>The device does not know “%1”.</source>
        <translation>Das Gerät kennt „%1“ nicht.</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>zurückgehalten</translation>
    </message>
    <message>
        <source>A Scaime cell that is set to Modbus shows only in a thorough scan.</source>
        <translation>Eine auf Modbus eingestellte Scaime-Zelle erscheint nur bei gründlicher Suche.</translation>
    </message>
    <message>
        <source>User zero and scale</source>
        <translation>Anwendernullpunkt und Skalierung</translation>
    </message>
    <message>
        <source>Command and value in hexadecimal, such as 10 for the gross weight. Address, CR and check byte are added.</source>
        <translation>Befehl und Wert in Hexadezimal, etwa 10 für das Bruttogewicht. Adresse, CR und Prüfbyte werden ergänzt.</translation>
    </message>
    <message>
        <source>In the device&apos;s 32-bit numbers this filter is unstable. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Mit den 32-Bit-Zahlen des Geräts ist dieses Filter instabil. Wählen Sie eine höhere Frequenz, eine niedrigere Ordnung oder eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>In the device&apos;s 32-bit numbers this filter would make every weight wrong by %1 ppm. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Mit den 32-Bit-Zahlen des Geräts würde dieses Filter jedes Gewicht um %1 ppm verfälschen. Wählen Sie eine höhere Frequenz, eine niedrigere Ordnung oder eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>A frequency must lie above 0 and below half the sample rate, not at %1 Hz.</source>
        <translation>Eine Frequenz muss über 0 und unter der halben Abtastrate liegen, nicht bei %1 Hz.</translation>
    </message>
    <message>
        <source>%1 of order %2 at %3 Hz</source>
        <translation>%1 der Ordnung %2 bei %3 Hz</translation>
    </message>
    <message>
        <source>band-stop at %1 Hz, %2 Hz wide</source>
        <translation>Bandsperre bei %1 Hz, %2 Hz breit</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Cut-off in Hz</source>
        <translation>Grenzfrequenz in Hz</translation>
    </message>
    <message>
        <source>Band-stop filter</source>
        <translation>Bandsperre</translation>
    </message>
    <message>
        <source>Its centre in Hz</source>
        <translation>Sperrmitte in Hz</translation>
    </message>
    <message>
        <source>Its whole width in Hz</source>
        <translation>Sperrbreite, gesamt, in Hz</translation>
    </message>
    <message>
        <source>Conversions a second</source>
        <translation>Wandlungen pro Sekunde</translation>
    </message>
    <message>
        <source>The sample rate must be from 1 to a million a second.</source>
        <translation>Die Abtastrate muss zwischen 1 und einer Million pro Sekunde liegen.</translation>
    </message>
    <message>
        <source>no low-pass</source>
        <translation>kein Tiefpass</translation>
    </message>
    <message>
        <source>Steelyard writes nothing to a Modbus cell.</source>
        <translation>Steelyard schreibt nichts in eine Modbus-Zelle.</translation>
    </message>
    <message>
        <source>The device answers “read %1” with Modbus exception %2.</source>
        <translation>Das Gerät antwortet auf „%1 lesen“ mit Modbus-Ausnahme %2.</translation>
    </message>
    <message>
        <source>With this order and these coefficients, the low-pass filter multiplies every weight by %1.</source>
        <translation>Mit dieser Ordnung und diesen Koeffizienten multipliziert der Tiefpass jedes Gewicht mit %1.</translation>
    </message>
    <message>
        <source>Set point %1 is on a result, which can only have a window.</source>
        <translation>Grenzwert %1 bezieht sich auf ein Ergebnis; dafür ist nur ein Fenster möglich.</translation>
    </message>
    <message>
        <source>The filters&apos; frequencies move with the conversion rate.</source>
        <translation>Die Filterfrequenzen verschieben sich mit der Wandlungsrate.</translation>
    </message>
    <message>
        <source>A stream of %1 readings a second will not fit: the line carries %2.</source>
        <translation>Ein Datenstrom mit %1 Messwerten pro Sekunde passt nicht: Die Leitung überträgt %2.</translation>
    </message>
    <message>
        <source>This is a one-way door: Steelyard can read a Modbus cell, but cannot set it or switch it back.</source>
        <translation>Es gibt kein Zurück: Steelyard kann eine Modbus-Zelle lesen, aber weder einstellen noch zurückschalten.</translation>
    </message>
    <message>
        <source>stream %1</source>
        <translation>%1 streamen</translation>
    </message>
    <message>
        <source>In the whole units of the calibration.</source>
        <translation>In ganzen Einheiten der Kalibrierung.</translation>
    </message>
    <message>
        <source>As last taken.</source>
        <translation>Wie zuletzt erfasst.</translation>
    </message>
    <message>
        <source>Converter points</source>
        <translation>Wandlerpunkte</translation>
    </message>
    <message>
        <source>Before any zero or calibration.</source>
        <translation>Vor jeder Nullstellung oder Kalibrierung.</translation>
    </message>
    <message>
        <source>Comes with every measurement.</source>
        <translation>Kommt mit jeder Messung.</translation>
    </message>
    <message>
        <source>Streaming period</source>
        <translation>Datenstrom-Periode</translation>
    </message>
    <message>
        <source>With 0, every conversion is sent.</source>
        <translation>Bei 0 wird jede Wandlung gesendet.</translation>
    </message>
    <message>
        <source>Needs a stable load near zero, and lasts until a restart.</source>
        <translation>Erfordert eine ruhende Last nahe null und gilt bis zum Neustart.</translation>
    </message>
    <message>
        <source>Clear the peak</source>
        <translation>Spitzenwert löschen</translation>
    </message>
    <message>
        <source>Starts it afresh from the present weight.</source>
        <translation>Er beginnt neu beim aktuellen Gewicht.</translation>
    </message>
    <message>
        <source>Ends a continuous transmission.</source>
        <translation>Beendet eine fortlaufende Übertragung.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Nennlast</translation>
    </message>
    <message>
        <source>Beyond this gross weight, the cell reports an overload.</source>
        <translation>Über diesem Bruttogewicht meldet die Zelle Überlast.</translation>
    </message>
    <message>
        <source>Scale interval</source>
        <translation>Teilungswert</translation>
    </message>
    <message>
        <source>The step of the weight, d.</source>
        <translation>Der Ziffernschritt des Gewichts, d.</translation>
    </message>
    <message>
        <source>The converter points that read as no load.</source>
        <translation>Die Wandlerpunkte, die als Nulllast gelten.</translation>
    </message>
    <message>
        <source>Scale coefficient</source>
        <translation>Skalierungsfaktor</translation>
    </message>
    <message>
        <source>Weight for each converter point.</source>
        <translation>Gewicht je Wandlerpunkt.</translation>
    </message>
    <message>
        <source>Span adjustment</source>
        <translation>Justierung der Spanne</translation>
    </message>
    <message>
        <source>Trims the whole curve, as for a corner.</source>
        <translation>Gleicht die ganze Kennlinie ab, etwa für eine Ecke.</translation>
    </message>
    <message>
        <source>Calibration load</source>
        <translation>Kalibrierlast</translation>
    </message>
    <message>
        <source>What the test load is to read after calibrate_span.</source>
        <translation>Was die Prüflast nach calibrate_span anzeigen soll.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Fallbeschleunigung</translation>
    </message>
    <message>
        <source>Where the cell is used. The factory&apos;s is that of Annemasse.</source>
        <translation>Am Einsatzort der Zelle. Ab Werk gilt die von Annemasse.</translation>
    </message>
    <message>
        <source>Span from the capacity</source>
        <translation>Spanne aus der Nennlast</translation>
    </message>
    <message>
        <source>Makes the cell&apos;s rated load read as the capacity.</source>
        <translation>Bei Nennlast der Zelle wird der eingestellte Nennlastwert angezeigt.</translation>
    </message>
    <message>
        <source>Ends a calibration by the cell&apos;s own commands.</source>
        <translation>Beendet eine Kalibrierung mit den Befehlen der Zelle.</translation>
    </message>
    <message>
        <source>Abandon the calibration</source>
        <translation>Kalibrierung abbrechen</translation>
    </message>
    <message>
        <source>Leaves a calibration that is under way.</source>
        <translation>Verlässt eine laufende Kalibrierung.</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Signal and mains</source>
        <translation>Signal und Netz</translation>
    </message>
    <message>
        <source>With 60 Hz, every rate is a fifth higher.</source>
        <translation>Bei 60 Hz ist jede Rate um ein Fünftel höher.</translation>
    </message>
    <message>
        <source>bipolar, 60 Hz</source>
        <translation>bipolar, 60 Hz</translation>
    </message>
    <message>
        <source>bipolar, 50 Hz</source>
        <translation>bipolar, 50 Hz</translation>
    </message>
    <message>
        <source>unipolar, 50 Hz</source>
        <translation>unipolar, 50 Hz</translation>
    </message>
    <message>
        <source>Conversion rate</source>
        <translation>Wandlungsrate</translation>
    </message>
    <message>
        <source>The filters&apos; coefficients hold for one rate only.</source>
        <translation>Die Filterkoeffizienten gelten nur für eine Rate.</translation>
    </message>
    <message>
        <source>Order and coefficients belong together.</source>
        <translation>Ordnung und Koeffizienten gehören zusammen.</translation>
    </message>
    <message>
        <source>Low-pass order</source>
        <translation>Tiefpassordnung</translation>
    </message>
    <message>
        <source>Low-pass coefficient %1</source>
        <translation>Tiefpasskoeffizient %1</translation>
    </message>
    <message>
        <source>The factory&apos;s stop 50 ± 10 Hz at 800 conversions a second.</source>
        <translation>Die Werkswerte sperren 50 ± 10 Hz bei 800 Wandlungen pro Sekunde.</translation>
    </message>
    <message>
        <source>Takes out one vibration.</source>
        <translation>Unterdrückt eine einzelne Schwingung.</translation>
    </message>
    <message>
        <source>Band-stop coefficient %1</source>
        <translation>Bandsperrenkoeffizient %1</translation>
    </message>
    <message>
        <source>Self-adaptive filter</source>
        <translation>Adaptives Filter</translation>
    </message>
    <message>
        <source>Averages a load at rest. Not for moving loads.</source>
        <translation>Mittelt eine ruhende Last. Nicht für bewegte Lasten.</translation>
    </message>
    <message>
        <source>Stability criterion</source>
        <translation>Stillstandskriterium</translation>
    </message>
    <message>
        <source>How far the weight may wander and count as stable. Legal mode fixes it.</source>
        <translation>Wie weit das Gewicht schwanken darf und noch als ruhend gilt. Im eichfähigen Modus fest.</translation>
    </message>
    <message>
        <source>always stable</source>
        <translation>immer Stillstand</translation>
    </message>
    <message>
        <source>a quarter of d</source>
        <translation>ein Viertel d</translation>
    </message>
    <message>
        <source>half of d</source>
        <translation>ein halbes d</translation>
    </message>
    <message>
        <source>Legal for trade</source>
        <translation>Eichfähig</translation>
    </message>
    <message>
        <source>Legal switch</source>
        <translation>Eichschalter</translation>
    </message>
    <message>
        <source>While it is on, the counter counts metrological changes.</source>
        <translation>Solange er ein ist, zählt der Zähler messtechnische Änderungen.</translation>
    </message>
    <message>
        <source>Legal counter</source>
        <translation>Eichzähler</translation>
    </message>
    <message>
        <source>The electronic seal.</source>
        <translation>Das elektronische Siegel.</translation>
    </message>
    <message>
        <source>Legal checksum</source>
        <translation>Eichprüfsumme</translation>
    </message>
    <message>
        <source>Over the metrological settings.</source>
        <translation>Über die messtechnischen Einstellungen.</translation>
    </message>
    <message>
        <source>Follows a slow drift of the empty scale.</source>
        <translation>Folgt einer langsamen Drift der leeren Waage.</translation>
    </message>
    <message>
        <source>Unsuitable for a silo or tank.</source>
        <translation>Ungeeignet für Silo oder Tank.</translation>
    </message>
    <message>
        <source>Checkweigher zero correction</source>
        <translation>Nullkorrektur der Kontrollwaage</translation>
    </message>
    <message>
        <source>Follows the dirt on a belt.</source>
        <translation>Folgt der Verschmutzung eines Bands.</translation>
    </message>
    <message>
        <source>Zero correction range</source>
        <translation>Nullkorrekturbereich</translation>
    </message>
    <message>
        <source>At most 5 d in legal mode.</source>
        <translation>Höchstens 5 d im eichfähigen Modus.</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>negativ</translation>
    </message>
    <message>
        <source>positive</source>
        <translation>positiv</translation>
    </message>
    <message>
        <source>Input %1: function</source>
        <translation>Eingang %1: Funktion</translation>
    </message>
    <message>
        <source>What an edge does.</source>
        <translation>Was eine Flanke bewirkt.</translation>
    </message>
    <message>
        <source>tare</source>
        <translation>tarieren</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>nullstellen</translation>
    </message>
    <message>
        <source>send a measurement, or dynamic zero</source>
        <translation>Messwert senden oder dynamisch nullstellen</translation>
    </message>
    <message>
        <source>send while held</source>
        <translation>senden, solange aktiv</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>löschen</translation>
    </message>
    <message>
        <source>start a cycle</source>
        <translation>Zyklus starten</translation>
    </message>
    <message>
        <source>stop the cycle</source>
        <translation>Zyklus stoppen</translation>
    </message>
    <message>
        <source>Input %1: logic</source>
        <translation>Eingang %1: Logik</translation>
    </message>
    <message>
        <source>Which level is active.</source>
        <translation>Welcher Pegel aktiv ist.</translation>
    </message>
    <message>
        <source>Input %1: measurement</source>
        <translation>Eingang %1: Messwert</translation>
    </message>
    <message>
        <source>What is sent, where the function sends.</source>
        <translation>Was gesendet wird, falls die Funktion sendet.</translation>
    </message>
    <message>
        <source>converter points</source>
        <translation>Wandlerpunkte</translation>
    </message>
    <message>
        <source>Debounce time</source>
        <translation>Entprellzeit</translation>
    </message>
    <message>
        <source>Shorter pulses are ignored.</source>
        <translation>Kürzere Impulse werden ignoriert.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>What the output shows.</source>
        <translation>Was der Ausgang anzeigt.</translation>
    </message>
    <message>
        <source>its set point</source>
        <translation>sein Grenzwert</translation>
    </message>
    <message>
        <source>motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>result ready</source>
        <translation>Ergebnis bereit</translation>
    </message>
    <message>
        <source>cycle running</source>
        <translation>Zyklus läuft</translation>
    </message>
    <message>
        <source>faulty measurement</source>
        <translation>fehlerhafte Messung</translation>
    </message>
    <message>
        <source>an input</source>
        <translation>ein Eingang</translation>
    </message>
    <message>
        <source>on command</source>
        <translation>auf Befehl</translation>
    </message>
    <message>
        <source>not documented</source>
        <translation>nicht dokumentiert</translation>
    </message>
    <message>
        <source>Logic</source>
        <translation>Logik</translation>
    </message>
    <message>
        <source>Set point: high</source>
        <translation>Grenzwert: oben</translation>
    </message>
    <message>
        <source>The upper limit.</source>
        <translation>Die obere Grenze.</translation>
    </message>
    <message>
        <source>Set point: low</source>
        <translation>Grenzwert: unten</translation>
    </message>
    <message>
        <source>The lower limit.</source>
        <translation>Die untere Grenze.</translation>
    </message>
    <message>
        <source>Set point: source</source>
        <translation>Grenzwert: Quelle</translation>
    </message>
    <message>
        <source>What is held against the limits.</source>
        <translation>Was mit den Grenzen verglichen wird.</translation>
    </message>
    <message>
        <source>result within the limits</source>
        <translation>Ergebnis innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>running total</source>
        <translation>laufende Summe</translation>
    </message>
    <message>
        <source>result outside the limits</source>
        <translation>Ergebnis außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Set point: switching</source>
        <translation>Grenzwert: Schaltart</translation>
    </message>
    <message>
        <source>A result can only have a window.</source>
        <translation>Für ein Ergebnis ist nur ein Fenster möglich.</translation>
    </message>
    <message>
        <source>window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Switch over</source>
        <translation>Umschalten</translation>
    </message>
    <message>
        <source>Only where the function is “on command”.</source>
        <translation>Nur bei der Funktion „auf Befehl“.</translation>
    </message>
    <message>
        <source>A cycle starts when the weight passes it.</source>
        <translation>Ein Zyklus beginnt, wenn das Gewicht ihn überschreitet.</translation>
    </message>
    <message>
        <source>The result is the mean over it.</source>
        <translation>Das Ergebnis ist der Mittelwert über diese Zeit.</translation>
    </message>
    <message>
        <source>Dynamic zero time</source>
        <translation>Dynamische Nullstellzeit</translation>
    </message>
    <message>
        <source>At least 1000 in legal mode.</source>
        <translation>Mindestens 1000 im eichfähigen Modus.</translation>
    </message>
    <message>
        <source>Result correction</source>
        <translation>Ergebniskorrektur</translation>
    </message>
    <message>
        <source>Multiplies each result.</source>
        <translation>Multipliziert jedes Ergebnis.</translation>
    </message>
    <message>
        <source>The net weight of the last cycle.</source>
        <translation>Das Nettogewicht des letzten Zyklus.</translation>
    </message>
    <message>
        <source>Result quality</source>
        <translation>Ergebnisgüte</translation>
    </message>
    <message>
        <source>The deviation within the last measuring time.</source>
        <translation>Die Abweichung innerhalb der letzten Messzeit.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>Since they were cleared.</source>
        <translation>Seit dem letzten Löschen.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Of the results.</source>
        <translation>Der Ergebnisse.</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Only in a checkweigher mode.</source>
        <translation>Nur in einem Kontrollwaagenmodus.</translation>
    </message>
    <message>
        <source>Stop the cycle</source>
        <translation>Zyklus stoppen</translation>
    </message>
    <message>
        <source>It gives no result.</source>
        <translation>Er liefert kein Ergebnis.</translation>
    </message>
    <message>
        <source>Dynamic zero</source>
        <translation>Dynamisch nullstellen</translation>
    </message>
    <message>
        <source>Zeroes on the mean of a running belt.</source>
        <translation>Stellt auf den Mittelwert des laufenden Bands null.</translation>
    </message>
    <message>
        <source>Clear the results</source>
        <translation>Ergebnisse löschen</translation>
    </message>
    <message>
        <source>And their statistics.</source>
        <translation>Samt ihrer Statistik.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>The fast transmitter skips filters and set points.</source>
        <translation>Der schnelle Transmitter umgeht Filter und Grenzwerte.</translation>
    </message>
    <message>
        <source>transmitter</source>
        <translation>Transmitter</translation>
    </message>
    <message>
        <source>checkweigher, on request</source>
        <translation>Kontrollwaage, auf Anforderung</translation>
    </message>
    <message>
        <source>checkweigher, automatic</source>
        <translation>Kontrollwaage, automatisch</translation>
    </message>
    <message>
        <source>fast transmitter</source>
        <translation>schneller Transmitter</translation>
    </message>
    <message>
        <source>Steelyard cannot bring a cell back from Modbus.</source>
        <translation>Steelyard kann eine Zelle nicht von Modbus zurückschalten.</translation>
    </message>
    <message>
        <source>SCMbus, fast frames</source>
        <translation>SCMbus, schnelle Frames</translation>
    </message>
    <message>
        <source>Each cell on a bus needs its own.</source>
        <translation>Jede Zelle am Bus braucht eine eigene.</translation>
    </message>
    <message>
        <source>Of the RS-485 side.</source>
        <translation>Der RS-485-Seite.</translation>
    </message>
    <message>
        <source>The CAN side rests from the first RS-485 frame until a restart.</source>
        <translation>Die CAN-Seite ruht vom ersten RS-485-Frame bis zum Neustart.</translation>
    </message>
    <message>
        <source>Metrological version</source>
        <translation>Messtechnische Version</translation>
    </message>
    <message>
        <source>Of its legally relevant part.</source>
        <translation>Des rechtlich relevanten Teils.</translation>
    </message>
    <message>
        <source>User text</source>
        <translation>Anwendertext</translation>
    </message>
    <message>
        <source>Two characters for your own use.</source>
        <translation>Zwei frei verwendbare Zeichen.</translation>
    </message>
    <message>
        <source>Store all settings</source>
        <translation>Alle Einstellungen speichern</translation>
    </message>
    <message>
        <source>In legal mode, there is no weight for 15 seconds.</source>
        <translation>Im eichfähigen Modus gibt es 15 Sekunden lang keinen Gewichtswert.</translation>
    </message>
    <message>
        <source>Wipes the calibration. Address and baud rate are then given back.</source>
        <translation>Löscht die Kalibrierung. Adresse und Baudrate werden danach wiederhergestellt.</translation>
    </message>
    <message>
        <source>Memory fault</source>
        <translation>Speicherfehler</translation>
    </message>
    <message>
        <source>Two DCells and an EM100</source>
        <translation>Zwei DCells und ein EM100</translation>
    </message>
    <message>
        <source>Three 740Ds</source>
        <translation>Drei 740D</translation>
    </message>
    <message>
        <source>Two EM100s and two AXD-Cs</source>
        <translation>Zwei EM100 und zwei AXD-C</translation>
    </message>
    <message>
        <source>Three new 740Ds, no. 7001 to 7003</source>
        <translation>Drei neue 740D, Nr. 7001 bis 7003</translation>
    </message>
    <message>
        <source>Two 740Ds at one address, no. 7011 and 7012</source>
        <translation>Zwei 740D an einer Adresse, Nr. 7011 und 7012</translation>
    </message>
    <message>
        <source>A DCell with a 29-bit identifier</source>
        <translation>Eine DCell mit 29-Bit-Identifier</translation>
    </message>
    <message>
        <source>An EM100&apos;s CAN side</source>
        <translation>Die CAN-Seite eines EM100</translation>
    </message>
    <message>
        <source>That EM100&apos;s serial side</source>
        <translation>Die serielle Seite dieses EM100</translation>
    </message>
    <message>
        <source>An AXD-C under a belt, in grams</source>
        <translation>Eine AXD-C unter einem Band, in Gramm</translation>
    </message>
    <message>
        <source>An EM100 under a belt, in kilograms</source>
        <translation>Ein EM100 unter einem Band, in Kilogramm</translation>
    </message>
    <message>
        <source>There is no simulated rig “%1”. Choose from: %2.</source>
        <translation>Es gibt keinen simulierten Prüfstand „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Eight DCells in a climatic chamber</source>
        <translation>Acht DCells in einer Klimakammer</translation>
    </message>
    <message>
        <source>Adapter echoes</source>
        <translation>Adapter-Echo</translation>
    </message>
    <message>
        <source>Late replies</source>
        <translation>Späte Antworten</translation>
    </message>
    <message>
        <source>USB batches of 16 ms</source>
        <translation>USB-Blöcke von 16 ms</translation>
    </message>
    <message>
        <source>Old bytes in the port</source>
        <translation>Alte Bytes im Anschluss</translation>
    </message>
    <message>
        <source>Noise on the line</source>
        <translation>Störungen auf der Leitung</translation>
    </message>
    <message>
        <source>Another master</source>
        <translation>Weiterer Master</translation>
    </message>
    <message>
        <source>Port busy</source>
        <translation>Anschluss belegt</translation>
    </message>
    <message>
        <source>Port forbidden</source>
        <translation>Anschluss gesperrt</translation>
    </message>
    <message>
        <source>CAN bus-off</source>
        <translation>CAN-Bus-off</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. The faults are: %2.</source>
        <translation>Es gibt keine Störung „%1“. Die Störungen sind: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write one like 12.5, with a point.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie sie wie 12.5, mit Punkt.</translation>
    </message>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 liegt nicht zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>„%1“ ist keine ganze Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; or &quot;%2&quot;, not &quot;%3&quot;.</source>
        <translation>Schreiben Sie „%1“ oder „%2“, nicht „%3“.</translation>
    </message>
    <message>
        <source>This rig has no spare cell for position %1.</source>
        <translation>Dieser Prüfstand hat keine Ersatzzelle für Position %1.</translation>
    </message>
    <message>
        <source>puts that load on the rig</source>
        <translation>legt diese Last auf den Prüfstand</translation>
    </message>
    <message>
        <source>moves the load along and across the deck, each from 0 to 1</source>
        <translation>verschiebt die Last längs und quer auf der Brücke, jeweils von 0 bis 1</translation>
    </message>
    <message>
        <source>sets the temperature of the air; the cells follow slowly</source>
        <translation>setzt die Lufttemperatur; die Zellen folgen langsam</translation>
    </message>
    <message>
        <source>switches the supply of all devices</source>
        <translation>schaltet die Versorgung aller Geräte</translation>
    </message>
    <message>
        <source>plugs or unplugs the adapters</source>
        <translation>steckt die Adapter ein oder zieht sie ab</translation>
    </message>
    <message>
        <source>starts or ends a fault</source>
        <translation>startet oder beendet eine Störung</translation>
    </message>
    <message>
        <source>shakes the load with that peak and frequency</source>
        <translation>lässt die Last mit dieser Amplitude und Frequenz schwingen</translation>
    </message>
    <message>
        <source>sets a logic input; devices and inputs count from 0</source>
        <translation>setzt einen Logikeingang; Geräte und Eingänge zählen ab 0</translation>
    </message>
    <message>
        <source>mounts a new cell there; positions count from 1</source>
        <translation>baut dort eine neue Zelle ein; Positionen zählen ab 1</translation>
    </message>
    <message>
        <source>Write it as: %1</source>
        <translation>Schreiben Sie es so: %1</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2.</source>
        <translation>Es gibt keinen Befehl „%1“. Die Befehle sind: %2.</translation>
    </message>
    <message>
        <source>Eight 740Ds of 30 t under a truck scale</source>
        <translation>Acht 740D zu 30 t unter einer Fahrzeugwaage</translation>
    </message>
    <message>
        <source>Three EM100s on cells of 5 t under a silo</source>
        <translation>Drei EM100 an Zellen zu 5 t unter einem Silo</translation>
    </message>
    <message>
        <source>Four DCells on cells of 1 t under a platform</source>
        <translation>Vier DCells an Zellen zu 1 t unter einer Plattform</translation>
    </message>
    <message>
        <source>Could not create a pseudo-terminal: %1. Check that /dev/pts is mounted.</source>
        <translation>Ein Pseudoterminal ließ sich nicht anlegen: %1. Prüfen Sie, ob /dev/pts eingehängt ist.</translation>
    </message>
    <message>
        <source>The adapter of %1 was unplugged. Plug its cable back in.</source>
        <translation>Der Adapter von %1 wurde abgezogen. Stecken Sie sein Kabel wieder ein.</translation>
    </message>
    <message>
        <source>A port cannot run at %1 bit/s.</source>
        <translation>Ein Anschluss kann nicht mit %1 bit/s arbeiten.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug its cable in.</source>
        <translation>Es gibt keinen Anschluss %1. Stecken Sie sein Kabel ein.</translation>
    </message>
    <message>
        <source>You have no permission to open %1. Switch off the simulated fault &quot;forbidden&quot;.</source>
        <translation>Sie haben keine Berechtigung, %1 zu öffnen. Schalten Sie die simulierte Störung „forbidden“ aus.</translation>
    </message>
    <message>
        <source>%1 is in use. Close what has it open, or switch off the simulated fault &quot;busy&quot;.</source>
        <translation>%1 ist belegt. Schließen Sie, was den Anschluss belegt, oder schalten Sie die simulierte Störung „busy“ aus.</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>Digits</translation>
    </message>
    <message>
        <source>The zero would lie beyond the cell&apos;s capacity.</source>
        <translation>Der Nullpunkt läge jenseits der Nennlast der Zelle.</translation>
    </message>
    <message>
        <source>If the check shows that this cell takes its zero off after the gain, ZER becomes %1 instead.</source>
        <translation>Zeigt die Prüfung, dass diese Zelle ihren Nullpunkt nach der Verstärkung abzieht, wird ZER stattdessen %1.</translation>
    </message>
    <message>
        <source>The cell keeps losing its checksum setting: it may be restarting. Check its supply.</source>
        <translation>Die Zelle verliert immer wieder ihre Prüfsummeneinstellung: Vielleicht startet sie neu. Prüfen Sie ihre Versorgung.</translation>
    </message>
    <message>
        <source>GAI cannot be 0.</source>
        <translation>GAI darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>ZER (%1) must lie within ±NOM (%2).</source>
        <translation>ZER (%1) muss innerhalb von ±NOM (%2) liegen.</translation>
    </message>
    <message>
        <source>A command is three letters and this cell&apos;s address in two digits, such as FIL%1?</source>
        <translation>Ein Befehl besteht aus drei Buchstaben und der zweistelligen Adresse dieser Zelle, etwa FIL%1?</translation>
    </message>
    <message>
        <source>A new 740D is at address 00, where no scan can see it.</source>
        <translation>Eine neue 740D hat die Adresse 00, wo keine Suche sie findet.</translation>
    </message>
    <message>
        <source>User gain and zero</source>
        <translation>Anwenderverstärkung und -nullpunkt</translation>
    </message>
    <message>
        <source>A command with the cell&apos;s address, such as FIL01? or VAL01. CR is added.</source>
        <translation>Ein Befehl mit der Adresse der Zelle, etwa FIL01? oder VAL01. CR wird angehängt.</translation>
    </message>
    <message>
        <source>A 740D&apos;s serial number has up to eight digits, and nothing else.</source>
        <translation>Die Seriennummer einer 740D besteht nur aus bis zu acht Ziffern.</translation>
    </message>
    <message>
        <source>Call it by its serial number</source>
        <translation>Über die Seriennummer ansprechen</translation>
    </message>
    <message>
        <source>Gives a free address to the one cell that has this number. That reaches a new cell at 00, and parts two that share an address.</source>
        <translation>Gibt der Zelle mit dieser Nummer eine freie Adresse. Das erreicht eine neue Zelle an 00 und trennt zwei mit gleicher Adresse.</translation>
    </message>
    <message>
        <source>The cell with this serial number gets a new address.</source>
        <translation>Die Zelle mit dieser Seriennummer erhält eine neue Adresse.</translation>
    </message>
    <message>
        <source>Number one new cell</source>
        <translation>Eine neue Zelle adressieren</translation>
    </message>
    <message>
        <source>A new cell is at address 00, where it answers no question. This gives it a free address.</source>
        <translation>Eine neue Zelle hat die Adresse 00, an der sie keine Anfrage beantwortet. Dies gibt ihr eine freie Adresse.</translation>
    </message>
    <message>
        <source>Every cell at 00 gets the same new address, so only one new cell may be connected.</source>
        <translation>Alle Zellen an 00 erhalten dieselbe neue Adresse, daher darf nur eine neue Zelle angeschlossen sein.</translation>
    </message>
    <message>
        <source>In counts: NOM of them at the cell&apos;s capacity, times GAI.</source>
        <translation>In Digits: NOM bei Nennlast der Zelle, mal GAI.</translation>
    </message>
    <message>
        <source>The cell reports a fault only when it is asked.</source>
        <translation>Die Zelle meldet einen Fehler nur auf Anfrage.</translation>
    </message>
    <message>
        <source>Memory corrupted</source>
        <translation>Speicher beschädigt</translation>
    </message>
    <message>
        <source>Converter does not answer</source>
        <translation>Wandler antwortet nicht</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower.</source>
        <translation>Ein höherer Wert ist ruhiger und langsamer.</translation>
    </message>
    <message>
        <source>Keeps the present weight. Reading TRG gives the one kept.</source>
        <translation>Hält das aktuelle Gewicht fest. Lesen von TRG liefert den gehaltenen Wert.</translation>
    </message>
    <message>
        <source>Hold the weight of all cells</source>
        <translation>Gewicht aller Zellen halten</translation>
    </message>
    <message>
        <source>TRG for every cell on the bus, at one instant.</source>
        <translation>TRG für alle Zellen am Bus, gleichzeitig.</translation>
    </message>
    <message>
        <source>Nominal scaling</source>
        <translation>Nennskalierung</translation>
    </message>
    <message>
        <source>The counts at the cell&apos;s capacity.</source>
        <translation>Die Digits bei Nennlast der Zelle.</translation>
    </message>
    <message>
        <source>User gain</source>
        <translation>Anwenderverstärkung</translation>
    </message>
    <message>
        <source>Multiplies the weight, as for a corner. It cannot be 0.</source>
        <translation>Multipliziert das Gewicht, etwa für eine Ecke. Darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>User zero</source>
        <translation>Anwendernullpunkt</translation>
    </message>
    <message>
        <source>The counts that are taken off, within ±NOM. The zero action measures it.</source>
        <translation>Die abgezogenen Digits, innerhalb von ±NOM. Das Nullstellen misst diesen Wert.</translation>
    </message>
    <message>
        <source>Measures ZER from the present load. The cell has no tare.</source>
        <translation>Misst ZER aus der aktuellen Last. Die Zelle hat keine Tara.</translation>
    </message>
    <message>
        <source>A new cell has 00, at which it answers no question.</source>
        <translation>Eine neue Zelle hat 00 und beantwortet dort keine Anfrage.</translation>
    </message>
    <message>
        <source>Takes effect at once.</source>
        <translation>Wirkt sofort.</translation>
    </message>
    <message>
        <source>Checksum on weights</source>
        <translation>Prüfsumme für Gewichte</translation>
    </message>
    <message>
        <source>While this is off, Steelyard borrows CRC-8 for its own readings.</source>
        <translation>Solange dies aus ist, nutzt Steelyard für eigene Messwerte vorübergehend CRC-8.</translation>
    </message>
    <message>
        <source>As rated by the factory.</source>
        <translation>Laut Werksangabe.</translation>
    </message>
    <message>
        <source>Checksums need 01.009 or later.</source>
        <translation>Prüfsummen erfordern 01.009 oder neuer.</translation>
    </message>
    <message>
        <source>Also switches the checksum off.</source>
        <translation>Schaltet auch die Prüfsumme aus.</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>Date, and signature of the technician</source>
        <translation>Datum und Unterschrift des Technikers</translation>
    </message>
    <message>
        <source>Date, and signature of the customer</source>
        <translation>Datum und Unterschrift des Kunden</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>SIMULATED DATA</source>
        <translation>SIMULIERTE DATEN</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .pdf, .csv or .json.</source>
        <translation>Der Dateiname muss auf .pdf, .csv oder .json enden.</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. PNG and JPEG can.</source>
        <translation>%1 ist kein lesbares Bild. Lesbar sind PNG und JPEG.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Calibrate…</source>
        <translation>&amp;Kalibrieren…</translation>
    </message>
    <message>
        <source>Set a device&apos;s zero and span, and check the result.</source>
        <translation>Nullpunkt und Spanne eines Geräts einstellen und das Ergebnis prüfen.</translation>
    </message>
    <message>
        <source>&amp;Linearise…</source>
        <translation>&amp;Linearisieren…</translation>
    </message>
    <message>
        <source>Measure a cell&apos;s bow, and take it out with a table.</source>
        <translation>Die Kennlinienkrümmung einer Zelle messen und mit einer Tabelle ausgleichen.</translation>
    </message>
    <message>
        <source>Compensate &amp;temperature…</source>
        <translation>&amp;Temperatur kompensieren…</translation>
    </message>
    <message>
        <source>Take out the drift of zero and span.</source>
        <translation>Die Drift von Nullpunkt und Spanne ausgleichen.</translation>
    </message>
    <message>
        <source>&amp;Shunt check…</source>
        <translation>&amp;Shunt-Prüfung…</translation>
    </message>
    <message>
        <source>Check bridge and electronics without weights.</source>
        <translation>Messbrücke und Elektronik ohne Gewichte prüfen.</translation>
    </message>
    <message>
        <source>Stream &amp;messages…</source>
        <translation>&amp;Datenstrom-Nachrichten…</translation>
    </message>
    <message>
        <source>Lay out the CAN frames that the device sends unasked.</source>
        <translation>Die CAN-Frames festlegen, die das Gerät unaufgefordert sendet.</translation>
    </message>
    <message>
        <source>&amp;Commission a scale…</source>
        <translation>&amp;Waage in Betrieb nehmen…</translation>
    </message>
    <message>
        <source>Test and adjust a whole scale, replace a cell, and print the certificate.</source>
        <translation>Eine ganze Waage prüfen und justieren, eine Zelle tauschen und das Zertifikat drucken.</translation>
    </message>
    <message>
        <source>&amp;Records…</source>
        <translation>&amp;Protokolle…</translation>
    </message>
    <message>
        <source>Search, print, export and import what has been done.</source>
        <translation>Erledigte Arbeiten suchen, drucken, exportieren und importieren.</translation>
    </message>
    <message>
        <source>&amp;Characterise cells…</source>
        <translation>&amp;Zellen charakterisieren…</translation>
    </message>
    <message>
        <source>Take a batch through a climatic chamber, unattended.</source>
        <translation>Ein Los unbeaufsichtigt in der Klimakammer prüfen.</translation>
    </message>
    <message>
        <source>&amp;Judge a table…</source>
        <translation>Tabelle &amp;bewerten…</translation>
    </message>
    <message>
        <source>Judge readings that were taken elsewhere, by OIML R 60.</source>
        <translation>Anderswo erfasste Messwerte nach OIML R 60 bewerten.</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Chart a recording, or a table of samples.</source>
        <translation>Eine Aufzeichnung oder eine Tabelle mit Abtastwerten darstellen.</translation>
    </message>
    <message>
        <source>Design a &amp;filter…</source>
        <translation>&amp;Filter entwerfen…</translation>
    </message>
    <message>
        <source>Find the fastest filter that calms the real signal.</source>
        <translation>Das schnellste Filter finden, das das echte Signal beruhigt.</translation>
    </message>
    <message>
        <source>Tune a check&amp;weigher…</source>
        <translation>K&amp;ontrollwaage abstimmen…</translation>
    </message>
    <message>
        <source>Set trigger and measuring time from recorded passes.</source>
        <translation>Trigger und Messzeit aus aufgezeichneten Durchläufen einstellen.</translation>
    </message>
    <message>
        <source>&amp;Recover a lost device…</source>
        <translation>&amp;Verlorenes Gerät retten…</translation>
    </message>
    <message>
        <source>For one that no search finds. The gentlest step comes first.</source>
        <translation>Für ein Gerät, das keine Suche findet. Der schonendste Schritt kommt zuerst.</translation>
    </message>
    <message>
        <source>H&amp;ealth…</source>
        <translation>D&amp;iagnose…</translation>
    </message>
    <message>
        <source>A report in plain words, and a bundle to send to support.</source>
        <translation>Ein Bericht im Klartext und ein Paket für den Support.</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>Si&amp;cherungen…</translation>
    </message>
    <message>
        <source>Save, compare, restore and clone settings.</source>
        <translation>Einstellungen sichern, vergleichen, wiederherstellen und klonen.</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>V&amp;erlauf…</translation>
    </message>
    <message>
        <source>See who changed what, and take it back.</source>
        <translation>Sehen, wer was geändert hat, und es zurücknehmen.</translation>
    </message>
    <message>
        <source>&amp;Number new cells…</source>
        <translation>&amp;Neue Zellen adressieren…</translation>
    </message>
    <message>
        <source>Give a bus of new cells their addresses.</source>
        <translation>Neuen Zellen an einem Bus ihre Adressen geben.</translation>
    </message>
    <message>
        <source>&amp;Move a bus to another rate…</source>
        <translation>&amp;Rate eines Busses ändern…</translation>
    </message>
    <message>
        <source>Change the rate of every device on a port.</source>
        <translation>Die Rate aller Geräte an einem Anschluss ändern.</translation>
    </message>
    <message>
        <source>&amp;Console…</source>
        <translation>&amp;Konsole…</translation>
    </message>
    <message>
        <source>Send a raw command.</source>
        <translation>Einen Rohbefehl senden.</translation>
    </message>
    <message>
        <source>Its cells</source>
        <translation>Die Zellen der Waage</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus: two masters cannot share it. Searching changes no cell.</source>
        <translation>Trennen Sie das Anzeigegerät vor Ort vom Bus: Zwei Master können ihn nicht teilen. Die Suche verändert keine Zelle.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>A cell has been &amp;replaced by a new one</source>
        <translation>&amp;Eine Zelle wurde durch eine neue ersetzt</translation>
    </message>
    <message>
        <source>&amp;Go on with</source>
        <translation>Weiter &amp;mit</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>&amp;Add the cells on this port</source>
        <translation>Zellen &amp;dieses Anschlusses hinzufügen</translation>
    </message>
    <message>
        <source>They are now on this &amp;port</source>
        <translation>&amp;Sie sind jetzt an diesem Anschluss</translation>
    </message>
    <message>
        <source>&amp;Leave this cell out</source>
        <translation>D&amp;iese Zelle auslassen</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Choose a cell in the list first.</source>
        <translation>Wählen Sie zuerst eine Zelle in der Liste.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Replace a cell</source>
        <translation>Zelle tauschen</translation>
    </message>
    <message>
        <source>Mount the new cell, take the old one off the bus, and empty the deck. No weights are needed.</source>
        <translation>Bauen Sie die neue Zelle ein, trennen Sie die alte vom Bus und entlasten Sie die Brücke. Gewichte sind nicht nötig.</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>&amp;Serial number on its label</source>
        <translation>Seriennummer &amp;laut Typenschild</translation>
    </message>
    <message>
        <source>Looking for the new cell, and writing…</source>
        <translation>Neue Zelle wird gesucht und beschrieben…</translation>
    </message>
    <message>
        <source>Against the baseline</source>
        <translation>Vergleich mit Referenzzustand</translation>
    </message>
    <message>
        <source>With the deck empty, each cell should bear what it bore when the scale was last adjusted.</source>
        <translation>Bei leerer Brücke sollte jede Zelle so viel tragen wie bei der letzten Justierung der Waage.</translation>
    </message>
    <message>
        <source>A cell has moved. Look at its mounting and its cable.</source>
        <translation>Eine Zelle hat sich verändert. Prüfen Sie Einbau und Kabel.</translation>
    </message>
    <message>
        <source>No cell has moved.</source>
        <translation>Keine Zelle hat sich verändert.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>The deck is empty: &amp;compare</source>
        <translation>&amp;Brücke ist leer: vergleichen</translation>
    </message>
    <message>
        <source>&amp;Take this as the new baseline</source>
        <translation>Als &amp;neuen Referenzzustand nehmen</translation>
    </message>
    <message>
        <source>Steelyard has let go of the cells. Connect the site&apos;s indicator again, zero it, put a known load on the scale, and type what it shows. With both left empty, the certificate says that this check was not made.</source>
        <translation>Steelyard hat die Zellen freigegeben. Schließen Sie das Anzeigegerät vor Ort wieder an, stellen Sie es null, legen Sie eine bekannte Last auf und geben Sie die Anzeige ein. Bleiben beide Felder leer, vermerkt das Zertifikat, dass diese Prüfung nicht erfolgt ist.</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Last</translation>
    </message>
    <message>
        <source>&amp;Indication</source>
        <translation>A&amp;nzeige</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The visit is stored. Scale &gt; Records prints it again at any time.</source>
        <translation>Der Einsatz ist gespeichert. Unter Waage &gt; Protokolle lässt er sich jederzeit erneut drucken.</translation>
    </message>
    <message>
        <source>Your &amp;company…</source>
        <translation>&amp;Ihre Firma…</translation>
    </message>
    <message>
        <source>Placements</source>
        <translation>Laststellungen</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Erfasst</translation>
    </message>
    <message>
        <source>C&amp;apture</source>
        <translation>&amp;Erfassen</translation>
    </message>
    <message>
        <source>All are taken. Leave the load where it is, and go on.</source>
        <translation>Alle sind erfasst. Lassen Sie die Last liegen und fahren Sie fort.</translation>
    </message>
    <message>
        <source>Positions are numbered round the deck. Load each in turn, with any load, and the cell that feels it most is placed there. If the plan is already right, just go on.</source>
        <translation>Die Positionen sind rund um die Brücke nummeriert. Belasten Sie sie nacheinander mit beliebiger Last; die Zelle, die am stärksten anspricht, wird dort zugeordnet. Stimmt der Plan schon, fahren Sie einfach fort.</translation>
    </message>
    <message>
        <source>The weight goes once over each cell, or each pair. The factors are written into the cells, so that any indicator gets them.</source>
        <translation>Das Gewicht kommt einmal über jede Zelle oder jedes Paar. Die Faktoren werden in die Zellen geschrieben und gelten so für jedes Anzeigegerät.</translation>
    </message>
    <message>
        <source>&amp;Adjust</source>
        <translation>&amp;Justieren</translation>
    </message>
    <message>
        <source>Each corner, and the span</source>
        <translation>Jede Ecke und die Spanne</translation>
    </message>
    <message>
        <source>Each section, and the span</source>
        <translation>Jede Sektion und die Spanne</translation>
    </message>
    <message>
        <source>Only the span</source>
        <translation>Nur die Spanne</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>&amp;Weight that is moved</source>
        <translation>&amp;Umzusetzendes Gewicht</translation>
    </message>
    <message>
        <source>Heavier load for the &amp;span</source>
        <translation>&amp;Größere Last für die Spanne</translation>
    </message>
    <message>
        <source>If there is one</source>
        <translation>Falls vorhanden</translation>
    </message>
    <message>
        <source>Reading the seals…</source>
        <translation>Siegel werden gelesen…</translation>
    </message>
    <message>
        <source>The seal</source>
        <translation>Das Siegel</translation>
    </message>
    <message>
        <source>Before you move any weight: this is what writing the result will mean.</source>
        <translation>Bevor Sie ein Gewicht bewegen: Das Schreiben des Ergebnisses hat diese Folgen.</translation>
    </message>
    <message>
        <source>One pass over the deck</source>
        <translation>Ein Durchgang über die Brücke</translation>
    </message>
    <message>
        <source>Working out the factors…</source>
        <translation>Faktoren werden berechnet…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Nothing of this has been written yet.</source>
        <translation>Davon wurde noch nichts geschrieben.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>Which scale?</source>
        <translation>Welche Waage?</translation>
    </message>
    <message>
        <source>Each step is stored as it is done. Close this at any point, and take the job up again here.</source>
        <translation>Jeder Schritt wird sofort gespeichert. Sie können jederzeit schließen und den Auftrag hier wieder aufnehmen.</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Waagen</translation>
    </message>
    <message>
        <source>Only &amp;watch it</source>
        <translation>&amp;Nur beobachten</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Protokolle werden gelesen…</translation>
    </message>
    <message>
        <source>A new scale</source>
        <translation>Neue Waage</translation>
    </message>
    <message>
        <source>The scale</source>
        <translation>Die Waage</translation>
    </message>
    <message>
        <source>This goes on the certificate, and decides the limits.</source>
        <translation>Dies steht auf dem Zertifikat und bestimmt die Fehlergrenzen.</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>Na&amp;me</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>&amp;Kunde</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Anschrift des Kunden</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>&amp;Standort</translation>
    </message>
    <message>
        <source>Site&apos;s address</source>
        <translation>Anschrift des Standorts</translation>
    </message>
    <message>
        <source>&amp;Technician</source>
        <translation>&amp;Techniker</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>A&amp;rt</translation>
    </message>
    <message>
        <source>Standa&amp;rd</source>
        <translation>N&amp;orm</translation>
    </message>
    <message>
        <source>C&amp;lass</source>
        <translation>K&amp;lasse</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>Ca&amp;pacity, Max</source>
        <translation>&amp;Höchstlast, Max</translation>
    </message>
    <message>
        <source>With several ranges: 2; 5; 15</source>
        <translation>Bei mehreren Bereichen: 2; 5; 15</translation>
    </message>
    <message>
        <source>Interval, &amp;e</source>
        <translation>E&amp;ichwert, e</translation>
    </message>
    <message>
        <source>One for each range</source>
        <translation>Einer je Bereich</translation>
    </message>
    <message>
        <source>As the site&apos;s indicator takes it; empty to ask the cells</source>
        <translation>Wie im Anzeigegerät vor Ort; leer, um die Zellen abzufragen</translation>
    </message>
    <message>
        <source>Tick those at hand. The test loads are proposed from them, and the certificate names them.</source>
        <translation>Haken Sie die vorhandenen an. Daraus werden die Prüflasten vorgeschlagen, und das Zertifikat nennt sie.</translation>
    </message>
    <message>
        <source>&amp;Limits in service</source>
        <translation>&amp;Verkehrsfehlergrenzen</translation>
    </message>
    <message>
        <source>Start a&amp;fresh</source>
        <translation>&amp;Neu beginnen</translation>
    </message>
    <message>
        <source>Or say &amp;why it cannot be tested</source>
        <translation>&amp;Oder Grund, warum nicht prüfbar</translation>
    </message>
    <message>
        <source>L&amp;oad</source>
        <translation>&amp;Last</translation>
    </message>
    <message>
        <source>Or type the &amp;indication</source>
        <translation>Oder Anzeige &amp;eingeben</translation>
    </message>
    <message>
        <source>ΔL at changeover</source>
        <translation>ΔL am Umschaltpunkt</translation>
    </message>
    <message>
        <source>&amp;Enter</source>
        <translation>E&amp;intragen</translation>
    </message>
    <message>
        <source>Error now: %1, within the limit</source>
        <translation>Aktueller Fehler: %1, innerhalb der Fehlergrenze</translation>
    </message>
    <message>
        <source>Error now: %1, OUTSIDE the limit</source>
        <translation>Aktueller Fehler: %1, AUSSERHALB der Fehlergrenze</translation>
    </message>
    <message>
        <source>The first row is the empty scale.</source>
        <translation>Die erste Zeile ist die leere Waage.</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Die Version zeigen</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>ERFORDERLICH</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Diese Hilfe zeigen</translation>
    </message>
    <message>
        <source>A command is required</source>
        <translation>Ein Befehl ist erforderlich</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 ist erforderlich</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>%1 wurde nicht erwartet</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>%1 braucht einen Wert</translation>
    </message>
    <message>
        <source>%1 was given more than once</source>
        <translation>%1 wurde mehrfach angegeben</translation>
    </message>
    <message>
        <source>%1 cells: %2 mV/V.</source>
        <translation>%1 Zellen: %2 mV/V.</translation>
    </message>
    <message>
        <source>Loads: %1.</source>
        <translation>Lasten: %1.</translation>
    </message>
    <message>
        <source>In place of the best: a gross weight, in the recording&apos;s unit</source>
        <translation>Statt des besten Werts: ein Bruttogewicht, in der Einheit der Aufzeichnung</translation>
    </message>
    <message>
        <source>The recording names no unit.</source>
        <translation>Die Aufzeichnung nennt keine Einheit.</translation>
    </message>
    <message>
        <source>The item&apos;s true mass, in --unit</source>
        <translation>Die wahre Masse des Wägeguts, in --unit</translation>
    </message>
    <message>
        <source>The interval, in --unit</source>
        <translation>Der Eichwert, in --unit</translation>
    </message>
    <message>
        <source>How many; 20 if not given. A whole test has 60 up to 1 kg, 30 up to 10 kg, 20 up to 20 kg, and 10 above</source>
        <translation>Wie viele; Vorgabe: 20. Eine vollständige Prüfung hat 60 bis 1 kg, 30 bis 10 kg, 20 bis 20 kg und darüber 10</translation>
    </message>
    <message>
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE or sim:RIG/BUS</source>
        <translation>Ein serielles Gerät, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE oder sim:RIG/BUS</translation>
    </message>
    <message>
        <source>%1 “undo” takes it back, and “history --dismiss %2” leaves it so.</source>
        <translation>%1 „undo“ nimmt sie zurück, und „history --dismiss %2“ belässt sie so.</translation>
    </message>
    <message>
        <source>%1 Check the device. “history --dismiss %2” ends this reminder.</source>
        <translation>%1 Prüfen Sie das Gerät. „history --dismiss %2“ beendet diese Erinnerung.</translation>
    </message>
    <message>
        <source>The standard deviation to reach, in the recording&apos;s unit</source>
        <translation>Die zu erreichende Standardabweichung, in der Einheit der Aufzeichnung</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n Gerät</numerusform>
            <numerusform>%n Geräte</numerusform>
        </translation>
    </message>
    <message>
        <source>The smallest interval, in the unit of the loads</source>
        <translation>Der kleinste Teilungswert, in der Einheit der Lasten</translation>
    </message>
    <message>
        <source>The unit to convert the loads to; that of their column if not given</source>
        <translation>Die Einheit, in die die Lasten umgerechnet werden; Vorgabe: die ihrer Spalte</translation>
    </message>
    <message>
        <source>The greatest load, in --unit</source>
        <translation>Die größte Last, in --unit</translation>
    </message>
    <message>
        <source>That of the loads and of vmin; kg if not given</source>
        <translation>Die Einheit der Lasten und von vmin; Vorgabe: kg</translation>
    </message>
    <message>
        <source>The command itself ran to its end.</source>
        <translation>Der Befehl selbst wurde bis zum Ende ausgeführt.</translation>
    </message>
    <message>
        <source>Nothing was written, so %1 has its name back.</source>
        <translation>Es wurde nichts geschrieben, daher hat %1 wieder den alten Namen.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>In die Standardausgabe kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>Dry run: %1 is not written.</source>
        <translation>Probelauf: %1 wird nicht geschrieben.</translation>
    </message>
    <message>
        <source>No sample came, so %1 holds none.</source>
        <translation>Es kam kein Abtastwert, daher enthält %1 keinen.</translation>
    </message>
    <message>
        <source>%1 samples would be in %2.</source>
        <translation>%1 Abtastwerte stünden in %2.</translation>
    </message>
    <message>
        <source>Add the budget of the uncertainty to a certificate</source>
        <translation>Einem Kalibrierschein das Messunsicherheitsbudget hinzufügen</translation>
    </message>
    <message>
        <source>The conventional mass of each piece, from its certificate</source>
        <translation>Der konventionelle Wägewert je Stück, laut Kalibrierschein</translation>
    </message>
    <message>
        <source>The expanded uncertainty of that mass, at k = 2</source>
        <translation>Die erweiterte Messunsicherheit dieses Werts, bei k = 2</translation>
    </message>
    <message>
        <source>The input ended before the last step.</source>
        <translation>Die Eingabe endete vor dem letzten Schritt.</translation>
    </message>
    <message>
        <source>Taking back change %1: %2.</source>
        <translation>Änderung %1 wird zurückgenommen: %2.</translation>
    </message>
    <message>
        <source>Finishing change %1: %2.</source>
        <translation>Änderung %1 wird abgeschlossen: %2.</translation>
    </message>
    <message>
        <source>simple; or guard-band, which adds U to each error</source>
        <translation>simple; oder guard-band, das U zu jedem Fehler addiert</translation>
    </message>
    <message>
        <source>The former store is in %1.</source>
        <translation>Die bisherige Datenbank liegt in %1.</translation>
    </message>
    <message>
        <source>Check the store of history, seal marks and records, and list its copies</source>
        <translation>Die Datenbank mit Verlauf, Siegelmarkierungen und Protokollen prüfen und ihre Kopien auflisten</translation>
    </message>
    <message>
        <source>The store %1 has not been made yet.</source>
        <translation>Die Datenbank %1 wurde noch nicht angelegt.</translation>
    </message>
    <message>
        <source>The store %1 is sound.</source>
        <translation>Die Datenbank %1 ist intakt.</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>Kopie %1</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>Set the store aside, and put an automatic copy in its place</source>
        <translation>Die Datenbank beiseitelegen und durch eine automatische Kopie ersetzen</translation>
    </message>
    <message>
        <source>Its number; the latest sound one if not given</source>
        <translation>Ihre Nummer; Vorgabe: die neueste intakte</translation>
    </message>
    <message>
        <source>There is no sound copy. “store reset” starts an empty store.</source>
        <translation>Es gibt keine intakte Kopie. „store reset“ legt eine leere Datenbank an.</translation>
    </message>
    <message>
        <source>There is no sound copy %1. “store check” lists them.</source>
        <translation>Es gibt keine intakte Kopie %1. „store check“ listet die Kopien auf.</translation>
    </message>
    <message>
        <source>The store is not damaged. %1</source>
        <translation>Die Datenbank ist nicht beschädigt. %1</translation>
    </message>
    <message>
        <source>Restored. %1</source>
        <translation>Wiederhergestellt. %1</translation>
    </message>
    <message>
        <source>Set the store and its copies aside, and start an empty one</source>
        <translation>Die Datenbank und ihre Kopien beiseitelegen und eine leere anlegen</translation>
    </message>
    <message>
        <source>An empty store has no history, no seal marks and no records.</source>
        <translation>Eine leere Datenbank hat keinen Verlauf, keine Siegelmarkierungen und keine Protokolle.</translation>
    </message>
    <message>
        <source>The store is now empty.</source>
        <translation>Die Datenbank ist jetzt leer.</translation>
    </message>
    <message>
        <source>Of --max, --e and the results; that of the table&apos;s loads if not given</source>
        <translation>Für --max, --e und die Ergebnisse; Vorgabe: die der Lasten in der Tabelle</translation>
    </message>
    <message>
        <source>Only these points are judged, not whether they make a whole test.</source>
        <translation>Bewertet werden nur diese Punkte, nicht ob sie eine vollständige Prüfung ergeben.</translation>
    </message>
    <message>
        <source>The table names no unit, so its numbers are taken to be in that of --max.</source>
        <translation>Die Tabelle nennt keine Einheit, daher gilt für ihre Zahlen die von --max.</translation>
    </message>
    <message>
        <source>--serials has the same number twice.</source>
        <translation>--serials enthält dieselbe Nummer zweimal.</translation>
    </message>
    <message>
        <source>The first %1 samples, of %2 s, were kept.</source>
        <translation>Die ersten %1 Abtastwerte, über %2 s, blieben erhalten.</translation>
    </message>
    <message>
        <source>%1 is the same file as %2, and cannot be written over itself.</source>
        <translation>%1 ist dieselbe Datei wie %2 und kann nicht mit sich selbst überschrieben werden.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>it or its folder is write-protected</source>
        <translation>die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the disk is full or has failed</source>
        <translation>der Datenträger ist voll oder defekt</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. For one number, write %2.%3 without a thousands mark; for two, write “%2;%4”.</source>
        <translation>„%1“ ist mehrdeutig. Schreiben Sie für eine Zahl %2.%3 ohne Tausendertrennzeichen, für zwei „%2;%4“.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. Write it without thousands marks, and with decimal points or with semicolons between the numbers.</source>
        <translation>„%1“ ist mehrdeutig. Schreiben Sie es ohne Tausendertrennzeichen, und mit Dezimalpunkten oder mit Semikolons zwischen den Zahlen.</translation>
    </message>
    <message>
        <source>The device answers “%1” with “%2”, which is not the form in its manual.</source>
        <translation>Das Gerät antwortet auf „%1“ mit „%2“, was nicht der Form in seinem Handbuch entspricht.</translation>
    </message>
    <message>
        <source>The adapter has seen a bus error. Check the bit rate, the cable and both terminators.</source>
        <translation>Der Adapter hat einen Busfehler erkannt. Prüfen Sie Bitrate, Kabel und beide Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>The adapter&apos;s send queue is full, as when no device acknowledges its frames. Check the bit rate, power and both terminators.</source>
        <translation>Die Sendewarteschlange des Adapters ist voll, wie wenn kein Gerät seine Frames bestätigt. Prüfen Sie Bitrate, Versorgung und beide Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>another master</source>
        <translation>weiterer Master</translation>
    </message>
    <message>
        <source>The reply to “%1” was garbled: “%2”. Check the baud rate, the termination, and that no two devices share the address.</source>
        <translation>Die Antwort auf „%1“ war gestört: „%2“. Prüfen Sie Baudrate und Busabschluss, und dass keine zwei Geräte dieselbe Adresse haben.</translation>
    </message>
    <message>
        <source>The replies to “%1” keep differing; the last was “%2”. The line is noisy, or two devices share the address.</source>
        <translation>Die Antworten auf „%1“ weichen immer wieder voneinander ab; die letzte war „%2“. Die Leitung ist gestört, oder zwei Geräte haben dieselbe Adresse.</translation>
    </message>
    <message>
        <source>The device answers other questions, but not “%1”.</source>
        <translation>Das Gerät beantwortet andere Abfragen, aber nicht „%1“.</translation>
    </message>
    <message>
        <source>The replies to “%1” are garbled (“%2”), although others are not. Two devices may share the address.</source>
        <translation>Die Antworten auf „%1“ sind gestört („%2“), andere dagegen nicht. Möglicherweise haben zwei Geräte dieselbe Adresse.</translation>
    </message>
    <message>
        <source>%1 could not be read. %2</source>
        <translation>%1 konnte nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>The automatic backup is not whole: %1</source>
        <translation>Die automatische Sicherung ist unvollständig: %1</translation>
    </message>
    <message>
        <source>not finished, and taken back</source>
        <translation>nicht abgeschlossen und zurückgenommen</translation>
    </message>
    <message>
        <source>not begun</source>
        <translation>nicht begonnen</translation>
    </message>
    <message>
        <source>happened by accident</source>
        <translation>unbeabsichtigt geschehen</translation>
    </message>
    <message>
        <source>Change %1 was cut off before it had kept enough to be finished. Undo it, and start again.</source>
        <translation>Änderung %1 wurde unterbrochen, bevor genug gespeichert war, um sie abzuschließen. Machen Sie sie rückgängig und beginnen Sie neu.</translation>
    </message>
    <message>
        <source>The device would go back to %2 bit/s, and it is not known whether %1 runs at that rate. It could be out of reach, so use another adapter.</source>
        <translation>Das Gerät würde auf %2 bit/s zurückgehen, und es ist nicht bekannt, ob %1 mit dieser Rate arbeitet. Es könnte unerreichbar werden; verwenden Sie daher einen anderen Adapter.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so undo cannot bring it back.</source>
        <translation>%1 kann nicht gelesen werden, daher lässt sich der Wert durch Rückgängigmachen nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) happened by accident.</source>
        <translation>Änderung %1 an %2 (%3, %4) geschah unbeabsichtigt.</translation>
    </message>
    <message numerus="yes">
        <source>Change %1 to %2 and %n more device(s) (%3, %4) was cut off. They may hold a mixture of old and new settings.</source>
        <translation>
            <numerusform>Änderung %1 an %2 und %n weiteren Gerät (%3, %4) wurde unterbrochen. Die Geräte können eine Mischung alter und neuer Einstellungen enthalten.</numerusform>
            <numerusform>Änderung %1 an %2 und %n weiteren Geräten (%3, %4) wurde unterbrochen. Die Geräte können eine Mischung alter und neuer Einstellungen enthalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) was cut off, with no setting altered.</source>
        <translation>Änderung %1 an %2 (%3, %4) wurde unterbrochen, ohne dass eine Einstellung verändert wurde.</translation>
    </message>
    <message>
        <source>The seal cannot be read, so this may break it or move its counter.</source>
        <translation>Das Siegel kann nicht gelesen werden, daher kann dies es brechen oder seinen Zähler weiterzählen lassen.</translation>
    </message>
    <message>
        <source>Not compared, and left out: %1</source>
        <translation>Nicht verglichen und ausgelassen: %1</translation>
    </message>
    <message>
        <source>%1 If Steelyard is killed now, %2 is not put back.</source>
        <translation>%1 Wird Steelyard jetzt gewaltsam beendet, wird %2 nicht zurückgestellt.</translation>
    </message>
    <message>
        <source>%1 could not be put back as it was found. %2</source>
        <translation>%1 konnte nicht auf den vorgefundenen Zustand zurückgestellt werden. %2</translation>
    </message>
    <message>
        <source>An earlier run was cut off while it had borrowed %1. That is now put back.</source>
        <translation>Ein früherer Programmlauf wurde unterbrochen, während er %1 vorübergehend verstellt hatte. Das ist jetzt zurückgestellt.</translation>
    </message>
    <message>
        <source>The question “%1” was damaged on the line, and the device carried it out as a command.</source>
        <translation>Die Abfrage „%1“ wurde auf der Leitung verfälscht, und das Gerät hat sie als Befehl ausgeführt.</translation>
    </message>
    <message>
        <source>“%1” was taken for a command</source>
        <translation>„%1“ wurde als Befehl aufgefasst</translation>
    </message>
    <message>
        <source>It is in the history as change %1.</source>
        <translation>Das steht im Verlauf als Änderung %1.</translation>
    </message>
    <message>
        <source>It is in the history as change %1, and undo takes it back.</source>
        <translation>Das steht im Verlauf als Änderung %1 und lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: that is so small that the device would hold 0.</source>
        <translation>%1 kann nicht %2 sein: Das ist so klein, dass das Gerät 0 speichern würde.</translation>
    </message>
    <message>
        <source>Serial number %1 answers where %2 was expected. Connect anew.</source>
        <translation>Seriennummer %1 antwortet, wo %2 erwartet wurde. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>The device no longer tells its serial number, so it may not be %1. Connect anew.</source>
        <translation>Das Gerät nennt seine Seriennummer nicht mehr, ist also vielleicht nicht %1. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>The device answers other questions, but not the one for %1.</source>
        <translation>Das Gerät beantwortet andere Abfragen, aber nicht die nach %1.</translation>
    </message>
    <message>
        <source>%1 went from %2 to %3.</source>
        <translation>%1 hat sich von %2 auf %3 geändert.</translation>
    </message>
    <message>
        <source>The command for %1 was damaged on the line. %2 It has been put back.</source>
        <translation>Der Befehl für %1 wurde auf der Leitung verfälscht. %2 Das wurde zurückgestellt.</translation>
    </message>
    <message>
        <source>The command for %1 did not arrive as it was sent.</source>
        <translation>Der Befehl für %1 kam nicht so an, wie er gesendet wurde.</translation>
    </message>
    <message>
        <source>The adapter %1 cannot listen without joining the bus, so each wrong rate that it tries disturbs whatever runs there. To avoid that, give the bus&apos;s rate.</source>
        <translation>Der Adapter %1 kann nicht mithören, ohne am Bus teilzunehmen, daher stört jede falsche Rate, die er versucht, den dortigen Betrieb. Geben Sie die Rate des Busses an, um das zu vermeiden.</translation>
    </message>
    <message>
        <source>A %1 was transmitting. It had to be stopped to say who it is.</source>
        <translation>Ein Gerät vom Typ %1 sendete gerade. Es musste angehalten werden, um sich zu identifizieren.</translation>
    </message>
    <message>
        <source>Neither %1 nor the device at address %2 tells its rate, so %3 bit/s is assumed.</source>
        <translation>Weder %1 noch das Gerät an Adresse %2 nennt seine Rate, daher werden %3 bit/s angenommen.</translation>
    </message>
    <message>
        <source>Number the other new devices as before.</source>
        <translation>Nummerieren Sie die übrigen neuen Geräte wie zuvor.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” was one change to %n device(s), so all of them are written.</source>
        <translation>
            <numerusform>„%1“ war eine einzige Änderung an %n Gerät, daher wird es beschrieben.</numerusform>
            <numerusform>„%1“ war eine einzige Änderung an %n Geräten, daher werden alle beschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>The scale is then marked as not checked with weights.</source>
        <translation>Die Waage wird dann als nicht mit Gewichten geprüft markiert.</translation>
    </message>
    <message>
        <source>Take %1 off the bus, since the next device goes back to the same address</source>
        <translation>Trennen Sie %1 vom Bus, da das nächste Gerät auf dieselbe Adresse zurückgeht</translation>
    </message>
    <message>
        <source>Each numbered device goes back to the address that it had.</source>
        <translation>Jedes nummerierte Gerät erhält wieder seine frühere Adresse.</translation>
    </message>
    <message>
        <source>%1 was last seen on %2, which is not open.</source>
        <translation>%1 wurde zuletzt an %2 gesehen; dieser Anschluss ist nicht geöffnet.</translation>
    </message>
    <message>
        <source>Change %1 (%2) was made since, so what change %3 measured no longer holds. Undo it or leave it so, and start again.</source>
        <translation>Seither wurde Änderung %1 (%2) vorgenommen, daher gilt nicht mehr, was Änderung %3 gemessen hat. Machen Sie diese rückgängig oder belassen Sie sie so, und beginnen Sie neu.</translation>
    </message>
    <message>
        <source>The old settings are put back first. The job then goes on from the points that it had taken, and is checked.</source>
        <translation>Zuerst werden die alten Einstellungen wiederhergestellt. Dann wird die Aufgabe mit den bereits erfassten Punkten fortgesetzt und geprüft.</translation>
    </message>
    <message>
        <source>The visit to %1 is open. Test the scale as left.</source>
        <translation>Der Einsatz an %1 ist offen. Prüfen Sie die Waage nach der Justierung.</translation>
    </message>
    <message>
        <source>This scale is on several ports. Replace the cell again.</source>
        <translation>Diese Waage hängt an mehreren Anschlüssen. Führen Sie den Zellentausch erneut durch.</translation>
    </message>
    <message>
        <source>The scale&apos;s cells are on other ports now. Adjust it again.</source>
        <translation>Die Zellen der Waage hängen jetzt an anderen Anschlüssen. Justieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The cells that the adjustment had not finished are written and checked. Any load may be on the deck, as long as it is still.</source>
        <translation>Die Zellen, mit denen die Justierung nicht fertig wurde, werden beschrieben und geprüft. Auf der Brücke darf eine beliebige Last stehen, solange sie ruht.</translation>
    </message>
    <message>
        <source>The cell left the run before its end.</source>
        <translation>Die Zelle ist vor dem Ende aus dem Prüflauf ausgeschieden.</translation>
    </message>
    <message>
        <source>The run has not finished.</source>
        <translation>Der Prüflauf ist nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>The cell was not tested with its new tables.</source>
        <translation>Die Zelle wurde nicht mit ihren neuen Tabellen geprüft.</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1 je %2</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>unit of load</source>
        <translation>Lasteinheit</translation>
    </message>
    <message>
        <source>Every cell will fail, since vmin is %1 and may not exceed the interval of %2.</source>
        <translation>Keine Zelle wird bestehen, denn vmin ist %1 und darf den Teilungswert von %2 nicht überschreiten.</translation>
    </message>
    <message>
        <source>non-linearity</source>
        <translation>Linearitätsfehler</translation>
    </message>
    <message>
        <source>span drift</source>
        <translation>Spannendrift</translation>
    </message>
    <message>
        <source>vmin above v</source>
        <translation>vmin größer als v</translation>
    </message>
    <message>
        <source>%1 falling, %2 °C</source>
        <translation>%1 fallend, %2 °C</translation>
    </message>
    <message>
        <source>%1 rising, %2 °C</source>
        <translation>%1 steigend, %2 °C</translation>
    </message>
    <message>
        <source>Error at %1, mainly %2</source>
        <translation>Fehler bei %1, vor allem %2</translation>
    </message>
    <message>
        <source>Range of the runs at %1</source>
        <translation>Spannweite der Messreihen bei %1</translation>
    </message>
    <message>
        <source>Creep at %1 °C</source>
        <translation>Kriechen bei %1 °C</translation>
    </message>
    <message>
        <source>Creep from minute 20 to 30 at %1 °C</source>
        <translation>Kriechen von Minute 20 bis 30 bei %1 °C</translation>
    </message>
    <message>
        <source>Zero return at %1 °C</source>
        <translation>Nullpunktrückkehr bei %1 °C</translation>
    </message>
    <message>
        <source>%1 in the load&apos;s unit</source>
        <translation>%1 in der Einheit der Last</translation>
    </message>
    <message>
        <source>Change of the zero over %1 °C</source>
        <translation>Änderung des Nullpunkts über %1 °C</translation>
    </message>
    <message>
        <source>vmin, which may not exceed the interval v</source>
        <translation>vmin, das den Teilungswert v nicht überschreiten darf</translation>
    </message>
    <message>
        <source>The temperatures must be 20, 40, -10 and 20 °C, in that order, and were %1 °C.</source>
        <translation>Die Temperaturen müssen 20, 40, -10 und 20 °C sein, in dieser Reihenfolge, und waren %1 °C.</translation>
    </message>
    <message>
        <source>At %1 °C there were not %2 runs up and down through all of at least five loads.</source>
        <translation>Bei %1 °C gab es keine %2 steigenden und fallenden Messreihen über alle von mindestens fünf Lasten.</translation>
    </message>
    <message>
        <source>At %1 °C the temperature moved by more than 2 °C.</source>
        <translation>Bei %1 °C schwankte die Temperatur um mehr als 2 °C.</translation>
    </message>
    <message>
        <source>Creep was not tested at %1 °C: at least 90 % of the load, read at minutes 0, 20 and 30.</source>
        <translation>Das Kriechen wurde bei %1 °C nicht geprüft: mindestens 90 % der Last, abgelesen in Minute 0, 20 und 30.</translation>
    </message>
    <message>
        <source>Zero return after 30 minutes of load was not tested at %1 °C.</source>
        <translation>Die Nullpunktrückkehr nach 30 Minuten Belastung wurde bei %1 °C nicht geprüft.</translation>
    </message>
    <message>
        <source>That makes %1 intervals, and this class has at least %2.</source>
        <translation>Das ergibt %1 Teile, und diese Klasse hat mindestens %2.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
    <message>
        <source>A value in %1 cannot be turned into %2.</source>
        <translation>Ein Wert in %1 lässt sich nicht in %2 umrechnen.</translation>
    </message>
    <message>
        <source>%1: %2, within the limit of %3 (%4).</source>
        <translation>%1: %2, innerhalb der Fehlergrenze von %3 (%4).</translation>
    </message>
    <message>
        <source>%1: %2, beyond the limit of %3 (%4).</source>
        <translation>%1: %2, außerhalb der Fehlergrenze von %3 (%4).</translation>
    </message>
    <message>
        <source>This record was issued as “%1”. A rule has been corrected since, and by today&apos;s rules it is “%2”.</source>
        <translation>Dieses Protokoll wurde mit „%1“ ausgestellt. Seither wurde eine Regel berichtigt, und nach den heutigen Regeln lautet es „%2“.</translation>
    </message>
    <message>
        <source>OIML R 51, class XIII(%1), limits in service, for %2 with e = %3</source>
        <translation>OIML R 51, Klasse XIII(%1), Verkehrsfehlergrenzen, für %2 mit e = %3</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlerer Fehler</translation>
    </message>
    <message>
        <source>There were %1 passes, and an item of %2 needs %3.</source>
        <translation>Es gab %1 Durchläufe, und ein Wägegut von %2 erfordert %3.</translation>
    </message>
    <message>
        <source>The item weighs over %1 intervals, which is beyond class XIII.</source>
        <translation>Das Wägegut wiegt mehr als %1 Teile und liegt damit außerhalb der Klasse XIII.</translation>
    </message>
    <message>
        <source>A setting is outside its range: %1</source>
        <translation>Eine Einstellung liegt außerhalb ihres Bereichs: %1</translation>
    </message>
    <message>
        <source>Its settings do not go together: %1</source>
        <translation>Die Einstellungen passen nicht zusammen: %1</translation>
    </message>
    <message>
        <source>Its settings could not all be checked. %1</source>
        <translation>Nicht alle Einstellungen konnten geprüft werden. %1</translation>
    </message>
    <message>
        <source>Its calibration has no gain, so the weight ignores the load.</source>
        <translation>Die Kalibrierung hat keine Verstärkung, daher folgt das Gewicht nicht der Last.</translation>
    </message>
    <message>
        <source>No setting was found that clamps or bends the weight.</source>
        <translation>Es wurde keine Einstellung gefunden, die das Gewicht begrenzt oder verfälscht.</translation>
    </message>
    <message>
        <source>numbering of new devices</source>
        <translation>Nummerierung neuer Geräte</translation>
    </message>
    <message>
        <source>%1 was already there, and has been renamed to %2.</source>
        <translation>%1 war bereits vorhanden und wurde in %2 umbenannt.</translation>
    </message>
    <message>
        <source>Cannot go on writing %1: %2.</source>
        <translation>%1 kann nicht weitergeschrieben werden: %2.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>ein Datensatz ist nicht lesbar</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is missing</source>
        <translation>die Datei fehlt</translation>
    </message>
    <message>
        <source>The store %1 is damaged: %2.</source>
        <translation>Die Datenbank %1 ist beschädigt: %2.</translation>
    </message>
    <message>
        <source>There is no copy. “steelyard-cli store reset” sets it aside and starts an empty one.</source>
        <translation>Es gibt keine Kopie. „steelyard-cli store reset“ legt die Datenbank beiseite und eine leere an.</translation>
    </message>
    <message>
        <source>%1 “steelyard-cli store restore” sets the store aside and puts that copy in its place.</source>
        <translation>%1 „steelyard-cli store restore“ legt die Datenbank beiseite und ersetzt sie durch diese Kopie.</translation>
    </message>
    <message>
        <source>Cannot write in the data folder %1. Is it write-protected, or the disk full?</source>
        <translation>In den Datenordner %1 kann nicht geschrieben werden. Ist er schreibgeschützt oder der Datenträger voll?</translation>
    </message>
    <message>
        <source>Another program keeps the data folder %1 locked.</source>
        <translation>Ein anderes Programm hält den Datenordner %1 gesperrt.</translation>
    </message>
    <message>
        <source>Copy %1 is of %2, and lacks whatever was done after that.</source>
        <translation>Kopie %1 stammt vom %2; alles Spätere fehlt darin.</translation>
    </message>
    <message>
        <source>No copy of the store could be taken. %1</source>
        <translation>Von der Datenbank konnte keine Kopie angelegt werden. %1</translation>
    </message>
    <message>
        <source>Cannot move %1 to %2.</source>
        <translation>%1 kann nicht nach %2 verschoben werden.</translation>
    </message>
    <message>
        <source>Only a whole test gives a number of intervals.</source>
        <translation>Nur eine vollständige Prüfung ergibt eine Anzahl von Teilen.</translation>
    </message>
    <message>
        <source>The loads have no unit, since the table names none.</source>
        <translation>Die Lasten haben keine Einheit, da die Tabelle keine nennt.</translation>
    </message>
    <message>
        <source>The readings came without a unit.</source>
        <translation>Die Messwerte kamen ohne Einheit.</translation>
    </message>
    <message>
        <source>Error (v)</source>
        <translation>Fehler (v)</translation>
    </message>
    <message>
        <source>Limit (v)</source>
        <translation>Fehlergrenze (v)</translation>
    </message>
    <message>
        <source>Errors are in intervals, and one interval v is %1.</source>
        <translation>Die Fehler sind in Teilen angegeben, und ein Teilungswert v beträgt %1.</translation>
    </message>
    <message>
        <source>Zero (v)</source>
        <translation>Nullpunkt (v)</translation>
    </message>
    <message>
        <source>Creep (v)</source>
        <translation>Kriechen (v)</translation>
    </message>
    <message>
        <source>Minutes 20 to 30 (v)</source>
        <translation>Minute 20 bis 30 (v)</translation>
    </message>
    <message>
        <source>Zero return (v)</source>
        <translation>Nullpunktrückkehr (v)</translation>
    </message>
    <message>
        <source>%1 from x = %2</source>
        <translation>%1 aus x = %2</translation>
    </message>
    <message>
        <source>It is within the limits as rated, but not with every smaller number of intervals.</source>
        <translation>Sie hält die Fehlergrenzen mit ihren Nenndaten ein, aber nicht mit jeder kleineren Anzahl von Teilen.</translation>
    </message>
    <message>
        <source>No. %1: %2</source>
        <translation>Nr. %1: %2</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>%1, in each cell&apos;s own unit</source>
        <translation>%1, in der eigenen Einheit jeder Zelle</translation>
    </message>
    <message>
        <source>%1 (issued as %2)</source>
        <translation>%1 (ausgestellt als %2)</translation>
    </message>
    <message>
        <source>Certified (kg)</source>
        <translation>Laut Kalibrierschein (kg)</translation>
    </message>
    <message>
        <source>U (kg)</source>
        <translation>U (kg)</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Entscheidungsregel</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty of the error at 95.45 %, by EURAMET cg-18. Weights without a certified value are taken at their nominal one.</source>
        <translation>U ist die erweiterte Messunsicherheit des Fehlers bei 95,45 % nach EURAMET cg-18. Gewichte ohne Wert aus einem Kalibrierschein gehen mit ihrem Nennwert ein.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Rundung</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Luftauftrieb</translation>
    </message>
    <message>
        <source>The parts and u are standard uncertainties. k is Student&apos;s factor for 95.45 %.</source>
        <translation>Die Beiträge und u sind Standardmessunsicherheiten. k ist der Student-Faktor für 95,45 %.</translation>
    </message>
    <message>
        <source>There is none, since U needs test weights on record, and the eccentricity and repeatability tests.</source>
        <translation>Es gibt keines, denn U erfordert hinterlegte Prüfgewichte sowie die Ecklast- und die Wiederholbarkeitsprüfung.</translation>
    </message>
    <message>
        <source>Uncertainty budget, as found</source>
        <translation>Messunsicherheitsbudget, vorgefunden</translation>
    </message>
    <message>
        <source>Uncertainty budget, as left</source>
        <translation>Messunsicherheitsbudget, nach Justierung</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>new cell at position %1 of %2</source>
        <translation>neue Zelle an Position %1 von %2</translation>
    </message>
    <message>
        <source>adjustment of %1</source>
        <translation>Justierung von %1</translation>
    </message>
    <message>
        <source>The scale has other cells now. Adjust it again.</source>
        <translation>Die Waage hat jetzt andere Zellen. Justieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The guard band could not be applied, since U needs test weights on record, and the eccentricity and repeatability tests.</source>
        <translation>Das Sicherheitsband konnte nicht angewendet werden, denn U erfordert hinterlegte Prüfgewichte sowie die Ecklast- und die Wiederholbarkeitsprüfung.</translation>
    </message>
    <message>
        <source>%1: error plus U at %2</source>
        <translation>%1: Fehler plus U bei %2</translation>
    </message>
    <message>
        <source>%1: error at %2</source>
        <translation>%1: Fehler bei %2</translation>
    </message>
    <message>
        <source>Eccentricity: range at %1</source>
        <translation>Ecklastprüfung: Spannweite bei %1</translation>
    </message>
    <message>
        <source>Repeatability: range at %1</source>
        <translation>Wiederholbarkeit: Spannweite bei %1</translation>
    </message>
    <message>
        <source>The test weights are too coarse: at %1 they may be off by more than a third of the limit.</source>
        <translation>Die Prüfgewichte sind zu ungenau: Bei %1 können sie um mehr als ein Drittel der Fehlergrenze abweichen.</translation>
    </message>
    <message>
        <source>No load of the weighing test was taken.</source>
        <translation>Es wurde keine Last der Richtigkeitsprüfung erfasst.</translation>
    </message>
    <message>
        <source>No load was weighed on the way down.</source>
        <translation>Bei fallender Belastung wurde keine Last gewogen.</translation>
    </message>
    <message>
        <source>Fewer than five loads were weighed on the way down.</source>
        <translation>Bei fallender Belastung wurden weniger als fünf Lasten gewogen.</translation>
    </message>
    <message>
        <source>No load near Min, %1, was weighed.</source>
        <translation>Es wurde keine Last nahe Min, %1, gewogen.</translation>
    </message>
    <message>
        <source>No load was weighed at or just below %1, where the limit changes.</source>
        <translation>Bei oder knapp unter %1, wo die Fehlergrenze wechselt, wurde keine Last gewogen.</translation>
    </message>
    <message>
        <source>Eccentricity was tested at only %1 of %2 positions.</source>
        <translation>Die Ecklastprüfung erfolgte nur an %1 von %2 Positionen.</translation>
    </message>
    <message>
        <source>Eccentricity was tested with %1, and not with %2.</source>
        <translation>Die Ecklastprüfung erfolgte mit %1 statt mit %2.</translation>
    </message>
    <message>
        <source>Repeatability was not tested.</source>
        <translation>Die Wiederholbarkeit wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>Repeatability was tested fewer than %1 times with one load.</source>
        <translation>Die Wiederholbarkeit wurde mit weniger als %1 Wägungen derselben Last geprüft.</translation>
    </message>
    <message>
        <source>Repeatability was tested with %1, and not with about %2.</source>
        <translation>Die Wiederholbarkeit wurde mit %1 statt mit etwa %2 geprüft.</translation>
    </message>
    <message>
        <source>Simple acceptance: an error passes if it is within its limit.</source>
        <translation>Einfache Akzeptanz: Ein Fehler ist zulässig, wenn er innerhalb seiner Fehlergrenze liegt.</translation>
    </message>
    <message>
        <source>Guard band of U: an error of the weighing test passes only if it is within its limit with U added.</source>
        <translation>Sicherheitsband U: Ein Fehler der Richtigkeitsprüfung ist nur zulässig, wenn er zuzüglich U innerhalb seiner Fehlergrenze liegt.</translation>
    </message>
    <message>
        <source>The standard does not allow this rating. %1</source>
        <translation>Die Norm lässt diese Kenndaten nicht zu. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n planned weighing(s) were not taken.</source>
        <translation>
            <numerusform>%n geplante Wägung wurde nicht durchgeführt.</numerusform>
            <numerusform>%n geplante Wägungen wurden nicht durchgeführt.</numerusform>
        </translation>
    </message>
    <message>
        <source>An adjustment reached only some of the cells.</source>
        <translation>Eine Justierung hat nur einen Teil der Zellen erreicht.</translation>
    </message>
    <message>
        <source>The site&apos;s indicator: error at %1</source>
        <translation>Anzeigegerät vor Ort: Fehler bei %1</translation>
    </message>
    <message>
        <source>Give a certified mass together with its uncertainty, which is above 0.</source>
        <translation>Geben Sie den Wert aus dem Kalibrierschein zusammen mit seiner Messunsicherheit an, die größer als 0 ist.</translation>
    </message>
    <message>
        <source>A piece of %1 kg in class %2 may be off by %3 kg, and these certified figures are over ten times that. Both are in kg, for one piece.</source>
        <translation>Ein Stück von %1 kg der Klasse %2 darf um %3 kg abweichen, und diese Werte aus dem Kalibrierschein liegen über dem Zehnfachen davon. Beide gelten in kg, für ein Stück.</translation>
    </message>
    <message>
        <source>The load is not steady: it steps by about %1, as when items pass. Measure with the machinery running empty, or choose a part of the recording where the load rests.</source>
        <translation>Die Last ruht nicht: Sie springt um etwa %1, wie wenn Wägegut durchläuft. Messen Sie bei leer laufender Anlage, oder wählen Sie einen Teil der Aufzeichnung, in dem die Last ruht.</translation>
    </message>
    <message>
        <source>The replies to “%1” keep differing. The line to the adapter is noisy, or two devices share the address.</source>
        <translation>Die Antworten auf „%1“ weichen immer wieder voneinander ab. Die Leitung zum Adapter ist gestört, oder zwei Geräte haben dieselbe Adresse.</translation>
    </message>
    <message>
        <source>Check the zero and the tare.</source>
        <translation>Prüfen Sie Nullpunkt und Tara.</translation>
    </message>
    <message>
        <source>The tare went from %1 to %2 counts.</source>
        <translation>Die Tara hat sich von %1 auf %2 Digits geändert.</translation>
    </message>
    <message>
        <source>The load of that moment now reads as zero.</source>
        <translation>Die Last jenes Augenblicks wird jetzt als null angezeigt.</translation>
    </message>
    <message>
        <source>The zero that was set is lost: empty the scale and zero it again.</source>
        <translation>Die Nullstellung ist verloren: Entlasten Sie die Waage und stellen Sie sie erneut auf null.</translation>
    </message>
    <message>
        <source>The temporary value of %1 may have been stored.</source>
        <translation>Der vorübergehende Wert von %1 wurde möglicherweise gespeichert.</translation>
    </message>
    <message>
        <source>That command is %1.</source>
        <translation>Dieser Befehl ist %1.</translation>
    </message>
    <message>
        <source>That command is one of these: %1.</source>
        <translation>Dieser Befehl ist einer von diesen: %1.</translation>
    </message>
    <message>
        <source>A restart also loses every temporary setting.</source>
        <translation>Bei einem Neustart gehen auch alle vorübergehenden Einstellungen verloren.</translation>
    </message>
    <message>
        <source>It could not be asked what has changed.</source>
        <translation>Es ließ sich nicht abfragen, was sich geändert hat.</translation>
    </message>
    <message>
        <source>A continuous transmission was running, and had to be ended. Whatever relies on it must start it again.</source>
        <translation>Eine fortlaufende Übertragung lief und musste beendet werden. Was auf sie angewiesen ist, muss sie neu starten.</translation>
    </message>
    <message>
        <source>Another module keeps answering in place of the one that is opened.</source>
        <translation>Statt des geöffneten Moduls antwortet immer wieder ein anderes.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so a weight beyond that limit may pass as valid.</source>
        <translation>%1 kann nicht gelesen werden, daher kann ein Gewicht jenseits dieser Grenze als gültig durchgehen.</translation>
    </message>
    <message>
        <source>The checksum on its weights is the ones&apos; complement, as on older modules. It is checked as such.</source>
        <translation>Die Prüfsumme seiner Gewichte ist das Einerkomplement, wie bei älteren Modulen. Sie wird entsprechend geprüft.</translation>
    </message>
    <message>
        <source>it sends neither a heartbeat nor TPDO1 by itself</source>
        <translation>es sendet von sich aus weder einen Heartbeat noch TPDO1</translation>
    </message>
    <message>
        <source>The device at address %1 seems to have taken it. Compare that one with its backup.</source>
        <translation>Das Gerät an Adresse %1 scheint den Befehl angenommen zu haben. Vergleichen Sie es mit seiner Sicherung.</translation>
    </message>
    <message>
        <source>If its settings are gone, restore the last automatic backup.</source>
        <translation>Falls seine Einstellungen verloren sind, stellen Sie die letzte automatische Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The module was restarted, which brings its stored calibration back.</source>
        <translation>Das Modul wurde neu gestartet, wodurch seine gespeicherte Kalibrierung wieder gilt.</translation>
    </message>
    <message>
        <source>Restart the module, which brings its stored calibration back.</source>
        <translation>Starten Sie das Modul neu, damit seine gespeicherte Kalibrierung wieder gilt.</translation>
    </message>
    <message>
        <source>The node stays operational. Something else may be starting it.</source>
        <translation>Der Knoten bleibt in Betrieb. Möglicherweise startet ihn etwas anderes.</translation>
    </message>
    <message>
        <source>It arrived as a PDO, which can switch the node&apos;s stream to the net weight or to the bridge signal. If other equipment reads that stream, run SN or SG.</source>
        <translation>Der Frame kam als PDO an, was den Datenstrom des Knotens auf das Nettogewicht oder das Brückensignal umschalten kann. Falls andere Geräte diesen Datenstrom lesen, führen Sie SN oder SG aus.</translation>
    </message>
    <message>
        <source>Nothing shows whether the node is operational, so it is left so and polled.</source>
        <translation>Nichts zeigt, ob der Knoten in Betrieb ist, daher wird er so belassen und abgefragt.</translation>
    </message>
    <message>
        <source>CI is 0, so an empty scale gives no weight as soon as it drifts below zero.</source>
        <translation>CI ist 0, daher liefert eine leere Waage kein Gewicht, sobald sie unter null driftet.</translation>
    </message>
    <message>
        <source>ZT is %1, so zero tracking slowly takes away any load of up to %2 steps.</source>
        <translation>ZT ist %1, daher zieht die Nullnachführung jede Last bis zu %2 Schritten langsam ab.</translation>
    </message>
    <message>
        <source>The maximum (CM1 to CM3) is %1 counts, so there is no weight above about %2 % of the cell&apos;s capacity.</source>
        <translation>Das Maximum (CM1 bis CM3) beträgt %1 Digits, daher gibt es oberhalb von etwa %2 % der Nennlast der Zelle kein Gewicht.</translation>
    </message>
    <message>
        <source>Active tare</source>
        <translation>Aktive Tara</translation>
    </message>
    <message>
        <source>In counts, however it was set. Writing presets a tare, and 0 clears it.</source>
        <translation>In Digits, gleich wie sie gesetzt wurde. Schreiben gibt eine Tara vor, und 0 löscht sie.</translation>
    </message>
    <message>
        <source>Zero set</source>
        <translation>Nullgestellt</translation>
    </message>
    <message>
        <source>Writing 1 zeroes the present load, and 0 goes back to the calibrated zero.</source>
        <translation>Schreiben von 1 stellt die aktuelle Last auf null, und 0 kehrt zum kalibrierten Nullpunkt zurück.</translation>
    </message>
    <message>
        <source>The serial server %1 does not accept RFC 2217. Switch that on in the server, or set it to raw mode and write tcp:%1.</source>
        <translation>Der serielle Server %1 akzeptiert RFC 2217 nicht. Schalten Sie es im Server ein, oder stellen Sie ihn auf den Raw-Modus und geben Sie tcp:%1 an.</translation>
    </message>
    <message>
        <source>The serial server %1 refuses Telnet&apos;s binary mode, and so would alter the data. Set it to raw mode and write tcp:%1.</source>
        <translation>Der serielle Server %1 lehnt den Binärmodus von Telnet ab und würde daher die Daten verändern. Stellen Sie ihn auf den Raw-Modus und geben Sie tcp:%1 an.</translation>
    </message>
    <message>
        <source>The serial server %1 does not accept %2 baud, 8N%3.</source>
        <translation>Der serielle Server %1 akzeptiert %2 Baud, 8N%3 nicht.</translation>
    </message>
    <message>
        <source>Write a serial server as %1:HOST:PORT, not as “%2”.</source>
        <translation>Geben Sie einen seriellen Server als %1:HOST:PORT an, nicht als „%2“.</translation>
    </message>
    <message>
        <source>The serial server %1 speaks Telnet or RFC 2217, and tcp: needs raw mode. Write rfc2217:%1, or set the server to raw mode.</source>
        <translation>Der serielle Server %1 spricht Telnet oder RFC 2217, und tcp: erfordert den Raw-Modus. Geben Sie rfc2217:%1 an, oder stellen Sie den Server auf den Raw-Modus.</translation>
    </message>
    <message>
        <source>Run STRMON or STRMOFF to have its stream as the site needs it.</source>
        <translation>Führen Sie STRMON oder STRMOFF aus, damit der Datenstrom so ist, wie die Anlage ihn braucht.</translation>
    </message>
    <message>
        <source>It has been put back.</source>
        <translation>Das wurde zurückgestellt.</translation>
    </message>
    <message>
        <source>Run %1 to put it back.</source>
        <translation>Führen Sie %1 aus, um das zurückzustellen.</translation>
    </message>
    <message>
        <source>It has acknowledged %1 (%2) instead.</source>
        <translation>Es hat stattdessen %1 (%2) bestätigt.</translation>
    </message>
    <message>
        <source>it has only just started</source>
        <translation>es ist eben erst gestartet</translation>
    </message>
    <message>
        <source>%1 is %2, on the wrong side of zero, so an empty scale gives no weight.</source>
        <translation>%1 ist %2, auf der falschen Seite von null, daher liefert eine leere Waage kein Gewicht.</translation>
    </message>
    <message>
        <source>%1 is 0, so the weight ignores the load.</source>
        <translation>%1 ist 0, daher folgt das Gewicht nicht der Last.</translation>
    </message>
    <message>
        <source>%1 still has its factory value, and clamps the reading at about %2 % of the cell&apos;s capacity.</source>
        <translation>%1 hat noch den Werkswert und begrenzt den Messwert bei etwa %2 % der Nennlast der Zelle.</translation>
    </message>
    <message>
        <source>CTN switches the temperature table on, but no temperature sensor is fitted.</source>
        <translation>CTN schaltet die Temperaturtabelle ein, aber es ist kein Temperatursensor eingebaut.</translation>
    </message>
    <message>
        <source>%1 is %2, but %3 does not lie above the point before it, so the table gives wrong readings.</source>
        <translation>%1 ist %2, aber %3 liegt nicht über dem vorigen Punkt, daher liefert die Tabelle falsche Messwerte.</translation>
    </message>
    <message>
        <source>Steelyard first listens for up to %1 s, to learn whether the stream runs already.</source>
        <translation>Steelyard hört zunächst bis zu %1 s mit, um zu erfahren, ob der Datenstrom schon läuft.</translation>
    </message>
    <message>
        <source>The cell acknowledged “%1”, but its status does not show it done. It gives up if the load does not rest within five seconds, or is out of range.</source>
        <translation>Die Zelle hat „%1“ bestätigt, aber ihr Status zeigt die Ausführung nicht an. Sie bricht ab, wenn die Last nicht binnen fünf Sekunden ruht oder außerhalb des Bereichs liegt.</translation>
    </message>
    <message>
        <source>the cell answers</source>
        <translation>die Zelle antwortet</translation>
    </message>
    <message>
        <source>The cell answers too few questions to show how it computes its CRC.</source>
        <translation>Die Zelle beantwortet zu wenige Abfragen, um zu zeigen, wie sie ihre CRC berechnet.</translation>
    </message>
    <message>
        <source>This cell computes its CRC in a way that Steelyard does not know, so requests end in FF, which switches its check off. Noise on the line could alter a weight unseen, or turn a read into a command.</source>
        <translation>Diese Zelle berechnet ihre CRC auf eine Weise, die Steelyard nicht kennt. Anfragen enden daher auf FF, was ihre Prüfung abschaltet. Störungen auf der Leitung könnten ein Gewicht unbemerkt verändern oder aus einer Leseanfrage einen Befehl machen.</translation>
    </message>
    <message>
        <source>%1 So its software version is not known.</source>
        <translation>%1 Daher ist ihre Softwareversion nicht bekannt.</translation>
    </message>
    <message>
        <source>%1 So the gross weight is shown, although there is a tare.</source>
        <translation>%1 Daher wird das Bruttogewicht angezeigt, obwohl eine Tara gesetzt ist.</translation>
    </message>
    <message>
        <source>%1 So its seal counter is not known.</source>
        <translation>%1 Daher ist ihr Siegelzähler nicht bekannt.</translation>
    </message>
    <message>
        <source>This is some other Modbus device: its registers do not add up as a weight&apos;s would.</source>
        <translation>Dies ist ein anderes Modbus-Gerät: Seine Register passen nicht so zusammen wie die eines Gewichts.</translation>
    </message>
    <message>
        <source>This Modbus device does not show itself to be an AXD-C. If it is none, its registers are no weight.</source>
        <translation>Dieses Modbus-Gerät gibt sich nicht als AXD-C zu erkennen. Ist es keine, enthalten seine Register kein Gewicht.</translation>
    </message>
    <message>
        <source>Modbus device</source>
        <translation>Modbus-Gerät</translation>
    </message>
    <message>
        <source>this Modbus device is no AXD-C</source>
        <translation>dieses Modbus-Gerät ist keine AXD-C</translation>
    </message>
    <message>
        <source>It did “%1”.</source>
        <translation>Sie hat „%1“ ausgeführt.</translation>
    </message>
    <message>
        <source>Settings have changed in its memory. Until something is stored, a restart should bring them back too.</source>
        <translation>In ihrem Arbeitsspeicher haben sich Einstellungen geändert. Solange nichts gespeichert wird, sollte auch ein Neustart sie zurückbringen.</translation>
    </message>
    <message>
        <source>These had not been read yet, so undo leaves them out: %1.</source>
        <translation>Diese waren noch nicht gelesen worden und bleiben beim Rückgängigmachen daher aus: %1.</translation>
    </message>
    <message>
        <source>%1 So the change could not be checked in full.</source>
        <translation>%1 Daher konnte die Änderung nicht vollständig geprüft werden.</translation>
    </message>
    <message>
        <source>Takes the present load as the calibration load. Do calibrate_zero first.</source>
        <translation>Übernimmt die aktuelle Last als Kalibrierlast. Führen Sie zuerst calibrate_zero aus.</translation>
    </message>
    <message>
        <source>Stray byte before each reply</source>
        <translation>Störbyte vor jeder Antwort</translation>
    </message>
    <message>
        <source>Device %1 has no key &quot;%2&quot;. Its keys are: %3.</source>
        <translation>Gerät %1 hat keinen Schlüssel „%2“. Seine Schlüssel sind: %3.</translation>
    </message>
    <message>
        <source>There is no form &quot;%1&quot;. The forms are: %2.</source>
        <translation>Es gibt keine Form „%1“. Die Formen sind: %2.</translation>
    </message>
    <message>
        <source>makes one key of a device answer oddly</source>
        <translation>lässt einen Schlüssel eines Geräts ungewöhnlich antworten</translation>
    </message>
    <message>
        <source>Could not watch the pseudo-terminal %1: %2.</source>
        <translation>Das Pseudoterminal %1 konnte nicht überwacht werden: %2.</translation>
    </message>
    <message>
        <source>“%1” lost its question mark on the line, so the cell now holds a newer weight. Nothing was stored.</source>
        <translation>„%1“ hat auf der Leitung sein Fragezeichen verloren, daher hält die Zelle jetzt ein neueres Gewicht fest. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>It is not known what that changed. Compare the cell with its last backup.</source>
        <translation>Es ist nicht bekannt, was das geändert hat. Vergleichen Sie die Zelle mit ihrer letzten Sicherung.</translation>
    </message>
    <message>
        <source>%1 So its serial number is not known.</source>
        <translation>%1 Daher ist ihre Seriennummer nicht bekannt.</translation>
    </message>
    <message>
        <source>CHK is still on, since another master has the line. An indicator may not understand such weights: restart the cell, or connect to it again once the line is quiet.</source>
        <translation>CHK ist noch eingeschaltet, da ein anderer Master die Leitung belegt. Ein Anzeigegerät versteht solche Gewichte möglicherweise nicht: Starten Sie die Zelle neu, oder verbinden Sie sich erneut mit ihr, sobald die Leitung ruhig ist.</translation>
    </message>
    <message>
        <source>%1 So a fault of its memory would go unseen.</source>
        <translation>%1 Daher bliebe ein Fehler ihres Speichers unbemerkt.</translation>
    </message>
    <message>
        <source>STU is %1, with a bit set that the manual calls reserved. It is not taken for a fault.</source>
        <translation>STU ist %1, mit einem gesetzten Bit, das laut Handbuch reserviert ist. Es wird nicht als Fehler gewertet.</translation>
    </message>
    <message>
        <source>%1 So a saturated converter would go unseen.</source>
        <translation>%1 Daher bliebe ein übersteuerter Wandler unbemerkt.</translation>
    </message>
    <message>
        <source>the converter is saturated</source>
        <translation>der Wandler ist übersteuert</translation>
    </message>
    <message>
        <source>%1 Its weights are taken without a checksum, so noise on the line could alter one unseen.</source>
        <translation>%1 Ihre Gewichte werden ohne Prüfsumme gelesen, daher könnten Störungen auf der Leitung eines unbemerkt verändern.</translation>
    </message>
    <message>
        <source>The cell does not switch its checksum on.</source>
        <translation>Die Zelle schaltet ihre Prüfsumme nicht ein.</translation>
    </message>
    <message>
        <source>The cell does not switch its checksum off.</source>
        <translation>Die Zelle schaltet ihre Prüfsumme nicht aus.</translation>
    </message>
    <message>
        <source>The cell gives another ZER each time. The line is noisy, or two devices share the address.</source>
        <translation>Die Zelle liefert jedes Mal ein anderes ZER. Die Leitung ist gestört, oder zwei Geräte haben dieselbe Adresse.</translation>
    </message>
    <message>
        <source>The cell has taken its present load for zero, and has stored that.</source>
        <translation>Die Zelle hat ihre aktuelle Last als Nullpunkt übernommen und das gespeichert.</translation>
    </message>
    <message>
        <source>Before, it showed %1.</source>
        <translation>Vorher zeigte sie %1.</translation>
    </message>
    <message>
        <source>From that, the old ZER is worked out as %1, give or take the weight&apos;s noise.</source>
        <translation>Daraus ergibt sich das alte ZER zu %1, bis auf das Rauschen des Gewichts.</translation>
    </message>
    <message>
        <source>If that does not bring the weight back, this cell takes its zero off after the gain: set ZER to %1.</source>
        <translation>Falls das Gewicht damit nicht zurückkehrt, zieht diese Zelle ihren Nullpunkt nach der Verstärkung ab: Setzen Sie ZER auf %1.</translation>
    </message>
    <message>
        <source>ZER was %1: set it to that again.</source>
        <translation>ZER war %1: Setzen Sie es wieder auf diesen Wert.</translation>
    </message>
    <message>
        <source>The old ZER is not known: take it from a backup, or zero the empty scale.</source>
        <translation>Das alte ZER ist nicht bekannt: Entnehmen Sie es einer Sicherung, oder stellen Sie die leere Waage auf null.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>&amp;Try every rate</source>
        <translation>&amp;Jede Rate versuchen</translation>
    </message>
    <message>
        <source>The history, seal marks and records cannot be read.</source>
        <translation>Verlauf, Siegelmarkierungen und Protokolle können nicht gelesen werden.</translation>
    </message>
    <message>
        <source>There is no sound copy.</source>
        <translation>Es gibt keine intakte Kopie.</translation>
    </message>
    <message>
        <source>Whatever you choose, the damaged file is kept.</source>
        <translation>Die beschädigte Datei bleibt in jedem Fall erhalten.</translation>
    </message>
    <message>
        <source>&amp;Restore the copy</source>
        <translation>&amp;Kopie wiederherstellen</translation>
    </message>
    <message>
        <source>Start an &amp;empty store</source>
        <translation>&amp;Leere Datenbank anlegen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Both are in %1.</source>
        <translation>Beide sind in %1 angegeben.</translation>
    </message>
    <message>
        <source>&amp;Guard band of U</source>
        <translation>&amp;Sicherheitsband U</translation>
    </message>
    <message>
        <source>These loads do not make the standard&apos;s whole test, so the best result is Incomplete.</source>
        <translation>Diese Lasten ergeben nicht die vollständige Prüfung der Norm, daher lautet das Ergebnis bestenfalls „Unvollständig“.</translation>
    </message>
    <message>
        <source>That the weight is to show, remembered with the device: %1</source>
        <translation>Die Einheit, in der das Gewicht angezeigt werden soll; sie wird zum Gerät vermerkt: %1</translation>
    </message>
    <message>
        <source>The most that it is to weigh, in --unit; about the cell&apos;s capacity if not given</source>
        <translation>Die Höchstlast, in --unit; Vorgabe: etwa die Nennlast der Zelle</translation>
    </message>
    <message>
        <source>The step in which Steelyard shows the weight, in --unit; about a ten-thousandth of Max if not given</source>
        <translation>Der Schritt, in dem Steelyard das Gewicht anzeigt, in --unit; Vorgabe: etwa ein Zehntausendstel von Max</translation>
    </message>
    <message>
        <source>The table&apos;s loads are in %1, and --loads-unit says %2.</source>
        <translation>Die Lasten der Tabelle sind in %1 angegeben, und --loads-unit nennt %2.</translation>
    </message>
    <message>
        <source>The loads</source>
        <translation>Die Lasten</translation>
    </message>
    <message>
        <source>To take at each soak, in the weight&apos;s unit, as 0,500</source>
        <translation>Bei jeder Temperierung zu erfassen, in der Einheit des Gewichts, etwa 0,500</translation>
    </message>
    <message>
        <source>The reading at capacity: in mV/V where the device holds the table, and otherwise in the weight&apos;s unit; that of a 2 mV/V cell if not given</source>
        <translation>Der Messwert bei Nennlast: in mV/V, wenn das Gerät die Tabelle enthält, sonst in der Einheit des Gewichts; Vorgabe: der einer Zelle mit 2 mV/V</translation>
    </message>
    <message>
        <source>The temperature at which nothing is changed, in °C; 20 if not given</source>
        <translation>Die Temperatur, bei der nichts verändert wird, in °C; Vorgabe: 20</translation>
    </message>
    <message>
        <source>The loads are in %1 and the readings in %2, and only the device&apos;s calibration relates the two. Add its --port and --apply, with --dry-run to write nothing.</source>
        <translation>Die Lasten sind in %1 und die Messwerte in %2 angegeben, und nur die Kalibrierung des Geräts verknüpft beide. Ergänzen Sie dessen --port und --apply, mit --dry-run, um nichts zu schreiben.</translation>
    </message>
    <message>
        <source>The readings</source>
        <translation>Die Messwerte</translation>
    </message>
    <message>
        <source>In the weight&apos;s unit, and in the order to take them, as 0,250,500</source>
        <translation>In der Einheit des Gewichts und in der Reihenfolge der Erfassung, etwa 0,250,500</translation>
    </message>
    <message>
        <source>%1 is in %2. %3</source>
        <translation>%1 ist in %2 angegeben. %3</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so these are its cells&apos; counts. “scale adjust” calibrates it.</source>
        <translation>Die Waage ist nicht kalibriert, daher sind dies die Digits ihrer Zellen. „scale adjust“ kalibriert sie.</translation>
    </message>
    <message>
        <source>%1, above Max</source>
        <translation>%1, über Max</translation>
    </message>
    <message>
        <source>%1 gives %2 in %3 from now on, as a new channel. %4</source>
        <translation>%1 liefert %2 ab jetzt in %3, als neuen Kanal. %4</translation>
    </message>
    <message>
        <source>its unit has just changed</source>
        <translation>seine Einheit hat sich soeben geändert</translation>
    </message>
    <message>
        <source>unit unknown</source>
        <translation>Einheit unbekannt</translation>
    </message>
    <message>
        <source>not calibrated</source>
        <translation>nicht kalibriert</translation>
    </message>
    <message>
        <source>Max %1, d = %2</source>
        <translation>Max %1, d = %2</translation>
    </message>
    <message>
        <source>%1 are in %2, and must be in %3.</source>
        <translation>%1 sind in %2 angegeben, müssen aber in %3 sein.</translation>
    </message>
    <message>
        <source>The range below %1 % of the largest load is not covered. There, the table only goes straight on.</source>
        <translation>Der Bereich unter %1 % der größten Last ist nicht abgedeckt. Dort wird die Tabelle nur geradlinig fortgesetzt.</translation>
    </message>
    <message>
        <source>load units</source>
        <translation>Lasteinheiten</translation>
    </message>
    <message>
        <source>Readings are in %1.</source>
        <translation>Die Messwerte sind in %1 angegeben.</translation>
    </message>
    <message>
        <source>The loads have no named unit.</source>
        <translation>Für die Lasten ist keine Einheit genannt.</translation>
    </message>
    <message>
        <source>Loads are in %1.</source>
        <translation>Die Lasten sind in %1 angegeben.</translation>
    </message>
    <message>
        <source>Largest residual: %1</source>
        <translation>Größte Restabweichung: %1</translation>
    </message>
    <message>
        <source>Max and the division must be above 0.</source>
        <translation>Max und der Teilungswert müssen größer als 0 sein.</translation>
    </message>
    <message>
        <source>Max, %1, is below the test load of %2. It is in the unit that the weight is to show.</source>
        <translation>Max, %1, liegt unter der Prüflast von %2. Max gilt in der Einheit, in der das Gewicht angezeigt werden soll.</translation>
    </message>
    <message>
        <source>A division of %1 does not suit %2: that must be from %3 to %4 divisions.</source>
        <translation>Ein Teilungswert von %1 passt nicht zu %2: Das müssen %3 bis %4 Teile sein.</translation>
    </message>
    <message>
        <source>The weight stays in %1, and not calibrated, since this measures no span.</source>
        <translation>Das Gewicht bleibt in %1 und unkalibriert, da hierbei keine Spanne gemessen wird.</translation>
    </message>
    <message>
        <source>No unit was named, so the weight is in the unit of the loads that were given: %1.</source>
        <translation>Es wurde keine Einheit genannt, daher hat das Gewicht die Einheit der angegebenen Lasten: %1.</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Das Gewicht wird in %1 angezeigt: %2.</translation>
    </message>
    <message>
        <source>No Max was given, so it is about what the cell can bear and the device can show.</source>
        <translation>Max wurde nicht angegeben und entspricht daher etwa dem, was die Zelle tragen und das Gerät anzeigen kann.</translation>
    </message>
    <message>
        <source>No division was given, so it is the device&apos;s own step.</source>
        <translation>Es wurde kein Teilungswert angegeben, daher gilt der Schritt des Geräts.</translation>
    </message>
    <message>
        <source>No division was given, so it is about a ten-thousandth of Max.</source>
        <translation>Es wurde kein Teilungswert angegeben, daher beträgt er etwa ein Zehntausendstel von Max.</translation>
    </message>
    <message>
        <source>The device shows steps of %1, so the division cannot be %2.</source>
        <translation>Das Gerät zeigt Schritte von %1, daher kann der Teilungswert nicht %2 sein.</translation>
    </message>
    <message>
        <source>This measures no span, so the unit does not become %1.</source>
        <translation>Hierbei wird keine Spanne gemessen, daher wechselt die Einheit nicht zu %1.</translation>
    </message>
    <message>
        <source>Max is far above the cell&apos;s capacity, which seems to be about %1.</source>
        <translation>Max liegt weit über der Nennlast der Zelle, die etwa %1 zu betragen scheint.</translation>
    </message>
    <message>
        <source>The device shows no weight above %1, which is below Max.</source>
        <translation>Das Gerät zeigt kein Gewicht über %1 an, und das liegt unter Max.</translation>
    </message>
    <message>
        <source>The weight is above Max.</source>
        <translation>Das Gewicht liegt über Max.</translation>
    </message>
    <message>
        <source>Readings are the device&apos;s weight, in %1.</source>
        <translation>Die Messwerte sind das Gewicht des Geräts, in %1.</translation>
    </message>
    <message>
        <source>Readings are %1, in %2.</source>
        <translation>Die Messwerte sind %1, in %2.</translation>
    </message>
    <message>
        <source>Loads are in any one unit.</source>
        <translation>Die Lasten haben eine beliebige, aber gleiche Einheit.</translation>
    </message>
    <message>
        <source>The readings reach %1, where the cell&apos;s capacity gives about %2.</source>
        <translation>Die Messwerte erreichen %1, während die Nennlast der Zelle etwa %2 ergibt.</translation>
    </message>
    <message>
        <source>The unit is unknown, because the records cannot be read. %1</source>
        <translation>Die Einheit ist unbekannt, weil die Protokolle nicht gelesen werden können. %1</translation>
    </message>
    <message>
        <source>The weight is in the unit of the loads that its calibration was given.</source>
        <translation>Das Gewicht hat die Einheit der Lasten, die bei der Kalibrierung angegeben wurden.</translation>
    </message>
    <message>
        <source>Not calibrated: no calibration of this device is on record.</source>
        <translation>Nicht kalibriert: Für dieses Gerät ist keine Kalibrierung hinterlegt.</translation>
    </message>
    <message>
        <source>Not calibrated: its scaling (%1) has changed since the calibration of %2, so the weight is no longer in %3.</source>
        <translation>Nicht kalibriert: Die Skalierung (%1) hat sich seit der Kalibrierung vom %2 geändert, daher ist das Gewicht nicht mehr in %3.</translation>
    </message>
    <message>
        <source>Not calibrated: its calibration has been undone.</source>
        <translation>Nicht kalibriert: Die Kalibrierung wurde zurückgenommen.</translation>
    </message>
    <message>
        <source>The unit is unknown, because this protocol does not tell how the device is scaled.</source>
        <translation>Die Einheit ist unbekannt, weil dieses Protokoll nicht mitteilt, wie das Gerät skaliert ist.</translation>
    </message>
    <message>
        <source>The unit is unknown, because the device&apos;s scaling could not be read. %1</source>
        <translation>Die Einheit ist unbekannt, weil die Skalierung des Geräts nicht gelesen werden konnte. %1</translation>
    </message>
    <message>
        <source>No unit was recorded. Weights are in the unit of the loads that were given.</source>
        <translation>Es wurde keine Einheit festgehalten. Die Gewichte haben die Einheit der angegebenen Lasten.</translation>
    </message>
    <message>
        <source>No unit was named. Weights are in the unit of the loads that were given.</source>
        <translation>Es wurde keine Einheit genannt. Die Gewichte haben die Einheit der angegebenen Lasten.</translation>
    </message>
    <message>
        <source>The device&apos;s span was not calibrated.</source>
        <translation>Die Spanne des Geräts wurde nicht kalibriert.</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Teilungswert</translation>
    </message>
    <message>
        <source>not calibrated: adjust it, or say what one count weighs</source>
        <translation>nicht kalibriert: Justieren Sie sie, oder geben Sie an, was ein Digit wiegt</translation>
    </message>
    <message>
        <source>Put all channels on one time base, at this rate in Hz</source>
        <translation>Alle Kanäle auf eine Zeitbasis bringen, mit dieser Rate in Hz</translation>
    </message>
    <message>
        <source>Add the local date and time, and its offset from UTC</source>
        <translation>Datum und Ortszeit samt Abstand zu UTC hinzufügen</translation>
    </message>
    <message>
        <source>The channels were sampled at different times, so most rows have empty cells. --resample HZ fills them.</source>
        <translation>Die Kanäle wurden zu verschiedenen Zeiten abgetastet, daher haben die meisten Zeilen leere Felder. --resample HZ füllt sie.</translation>
    </message>
    <message>
        <source>The file has %1 rows, and a spreadsheet holds only %2. Resample at a lower rate, or export a shorter part.</source>
        <translation>Die Datei hat %1 Zeilen, und eine Tabellenkalkulation fasst nur %2. Tasten Sie mit einer niedrigeren Rate neu ab, oder exportieren Sie einen kürzeren Teil.</translation>
    </message>
    <message>
        <source>This recording has no start time, so its clock time is not known.</source>
        <translation>Diese Aufzeichnung hat keine Startzeit, daher ist ihre Uhrzeit nicht bekannt.</translation>
    </message>
    <message>
        <source>The rate to resample at must be above 0: from %1 to %2 Hz.</source>
        <translation>Die Rate für die Neuabtastung muss größer als 0 sein: von %1 bis %2 Hz.</translation>
    </message>
    <message>
        <source>There are no samples to resample.</source>
        <translation>Es gibt keine Abtastwerte für die Neuabtastung.</translation>
    </message>
    <message>
        <source>%1 Hz would give %2 values of each channel, and the limit is %3 for all channels together. Choose a lower rate or a shorter part.</source>
        <translation>%1 Hz ergäben %2 Werte je Kanal, und die Grenze liegt bei %3 für alle Kanäle zusammen. Wählen Sie eine niedrigere Rate oder einen kürzeren Teil.</translation>
    </message>
    <message>
        <source>At %1 Hz, no row falls in the part that was chosen. The channels share the time from %2 s to %3 s.</source>
        <translation>Bei %1 Hz fällt keine Zeile in den gewählten Teil. Die gemeinsame Zeit der Kanäle reicht von %2 s bis %3 s.</translation>
    </message>
    <message>
        <source>This is a recording, so the options for a table have nothing to act on.</source>
        <translation>Dies ist eine Aufzeichnung, daher bleiben die Optionen für eine Tabelle ohne Wirkung.</translation>
    </message>
    <message>
        <source>%1 kg ± %2 g</source>
        <translation>%1 kg ± %2 g</translation>
    </message>
    <message>
        <source>The device works with its stored settings again.</source>
        <translation>Das Gerät arbeitet wieder mit seinen gespeicherten Einstellungen.</translation>
    </message>
    <message>
        <source>Which sheet of a workbook</source>
        <translation>Welches Blatt einer Arbeitsmappe</translation>
    </message>
    <message>
        <source>Of a text that is not UTF-8, as windows-1252</source>
        <translation>Für einen Text, der nicht UTF-8 ist, etwa windows-1252</translation>
    </message>
    <message>
        <source>Where the series are: %1</source>
        <translation>Wo die Reihen stehen: %1</translation>
    </message>
    <message>
        <source>The line at which the data begin</source>
        <translation>Die Zeile, in der die Daten beginnen</translation>
    </message>
    <message>
        <source>The line at which they end</source>
        <translation>Die Zeile, in der sie enden</translation>
    </message>
    <message>
        <source>Where the header does not say, as %1</source>
        <translation>Wenn die Kopfzeile es nicht angibt, etwa %1</translation>
    </message>
    <message>
        <source>What stands for no value, as -9999</source>
        <translation>Was für „kein Wert“ steht, etwa -9999</translation>
    </message>
    <message>
        <source>Rows a second, in place of any column of times</source>
        <translation>Zeilen pro Sekunde, anstelle einer Zeitspalte</translation>
    </message>
    <message>
        <source>Lines are counted from 1, and the last cannot come before the first.</source>
        <translation>Zeilen zählen ab 1, und die letzte kann nicht vor der ersten liegen.</translation>
    </message>
    <message>
        <source>A table, as text, .xlsx or .ods</source>
        <translation>Eine Tabelle, als Text, .xlsx oder .ods</translation>
    </message>
    <message>
        <source>No table is read, so the options for one have nothing to act on.</source>
        <translation>Es wird keine Tabelle gelesen, daher bleiben die Optionen dafür ohne Wirkung.</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>kein Stillstand</translation>
    </message>
    <message>
        <source>The device was calibrated in %1, but its results were taken to be in %2.</source>
        <translation>Das Gerät wurde in %1 kalibriert, seine Ergebnisse wurden aber als Werte in %2 aufgefasst.</translation>
    </message>
    <message>
        <source>A column in %1 cannot be the load.</source>
        <translation>Eine Spalte in %1 kann nicht die Last sein.</translation>
    </message>
    <message>
        <source>“%1” names no column. Give a heading, or a number from 1 to %2.</source>
        <translation>„%1“ bezeichnet keine Spalte. Geben Sie eine Überschrift oder eine Nummer von 1 bis %2 an.</translation>
    </message>
    <message>
        <source>This job has no use for the role “%1”, so %2 is left out.</source>
        <translation>Diese Aufgabe braucht die Rolle „%1“ nicht, daher wird %2 ausgelassen.</translation>
    </message>
    <message>
        <source>There are several tables, from line %1 and from line %2 on. Say which lines to take.</source>
        <translation>Es gibt mehrere Tabellen, ab Zeile %1 und ab Zeile %2. Geben Sie an, welche Zeilen gelten sollen.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>Dies ist eine alte .xls-Arbeitsmappe oder eine mit Passwort. Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 is no workbook, so it has no sheet “%2”.</source>
        <translation>%1 ist keine Arbeitsmappe und hat daher kein Blatt „%2“.</translation>
    </message>
    <message>
        <source>This is not a text file. If it is UTF-16 without a byte order mark, name its encoding, such as utf-16le. (--encoding)</source>
        <translation>Dies ist keine Textdatei. Falls es UTF-16 ohne Byte-Order-Mark ist, geben Sie die Kodierung an, etwa utf-16le. (--encoding)</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. Choose from: %2.</source>
        <translation>Es gibt kein Blatt „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Most of its lines cannot be read.</source>
        <translation>Die meisten Zeilen sind nicht lesbar.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) could not be read, and are gaps.</source>
        <translation>
            <numerusform>%n Zeile konnte nicht gelesen werden und ist eine Lücke.</numerusform>
            <numerusform>%n Zeilen konnten nicht gelesen werden und sind Lücken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) are marked as unstable.</source>
        <translation>
            <numerusform>%n Abtastwert ist als „kein Stillstand“ markiert.</numerusform>
            <numerusform>%n Abtastwerte sind als „kein Stillstand“ markiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its dates could be in more than one order, so its start is not known. The times between its rows are.</source>
        <translation>Die Datumsangaben lassen mehr als eine Reihenfolge zu, daher ist der Beginn nicht bekannt. Die Zeiten zwischen den Zeilen sind es.</translation>
    </message>
    <message>
        <source>%1 samples over %2 s, with %3.</source>
        <translation>%1 Abtastwerte über %2 s, mit %3.</translation>
    </message>
    <message>
        <source>the last line has no end, and its value is cut short.</source>
        <translation>die letzte Zeile hat kein Zeilenende, und ihr Wert ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The last line has no end, so its last value may be cut short.</source>
        <translation>Die letzte Zeile hat kein Zeilenende, daher kann ihr letzter Wert abgeschnitten sein.</translation>
    </message>
    <message>
        <source>its status is not known.</source>
        <translation>ihr Status ist nicht bekannt.</translation>
    </message>
    <message>
        <source>“%1” is no time.</source>
        <translation>„%1“ ist keine Zeitangabe.</translation>
    </message>
    <message>
        <source>%1 begins another table. Say which lines to take.</source>
        <translation>%1 beginnt eine weitere Tabelle. Geben Sie an, welche Zeilen gelten sollen.</translation>
    </message>
    <message>
        <source>Its title gives %1 and %2 a second. Say which the sample rate is.</source>
        <translation>Der Titel nennt %1 und %2 pro Sekunde. Geben Sie an, welches die Abtastrate ist.</translation>
    </message>
    <message>
        <source>A sample rate takes the place of the times. Give one or the other.</source>
        <translation>Eine Abtastrate ersetzt die Zeiten. Geben Sie das eine oder das andere an.</translation>
    </message>
    <message>
        <source>The rate that was given takes the place of %1.</source>
        <translation>Die angegebene Rate ersetzt %1.</translation>
    </message>
    <message>
        <source>%1 only counts the rows or the time, and is left out.</source>
        <translation>%1 zählt nur die Zeilen oder die Zeit und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Added weights</source>
        <translation>Zusatzgewichte</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>“%1” names no column. Write ROLE=N, with a column&apos;s number or heading. The roles are: %2.</source>
        <translation>„%1“ bezeichnet keine Spalte. Schreiben Sie ROLE=N, mit der Nummer oder Überschrift einer Spalte. Die Rollen sind: %2.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: %2</source>
        <translation>Zeile %1 wird übersprungen: %2</translation>
    </message>
    <message>
        <source>%1 lines from %2 to %3 are skipped: %4</source>
        <translation>%1 Zeilen von %2 bis %3 werden übersprungen: %4</translation>
    </message>
    <message>
        <source>%1 more lines are skipped.</source>
        <translation>%1 weitere Zeilen werden übersprungen.</translation>
    </message>
    <message>
        <source>above the data.</source>
        <translation>oberhalb der Daten.</translation>
    </message>
    <message>
        <source>below the data.</source>
        <translation>unterhalb der Daten.</translation>
    </message>
    <message>
        <source>a comment.</source>
        <translation>ein Kommentar.</translation>
    </message>
    <message>
        <source>a title that is repeated.</source>
        <translation>ein wiederholter Titel.</translation>
    </message>
    <message numerus="yes">
        <source>it has %n value(s), and the others have %1.</source>
        <translation>
            <numerusform>sie hat %n Wert, und die anderen haben %1.</numerusform>
            <numerusform>sie hat %n Werte, und die anderen haben %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>it has “%1” where the others have “%2”.</source>
        <translation>sie hat „%1“, wo die anderen „%2“ haben.</translation>
    </message>
    <message>
        <source>a value is marked as missing.</source>
        <translation>ein Wert ist als fehlend markiert.</translation>
    </message>
    <message>
        <source>“%1” lacks the unit that the others have.</source>
        <translation>bei „%1“ fehlt die Einheit, die die anderen haben.</translation>
    </message>
    <message>
        <source>Decimal commas or thousands marks may have split a number: save it with semicolons.</source>
        <translation>Dezimalkommas oder Tausendertrennzeichen haben möglicherweise eine Zahl geteilt: Speichern Sie die Datei mit Semikolons.</translation>
    </message>
    <message>
        <source>a summary under the data.</source>
        <translation>eine Zusammenfassung unter den Daten.</translation>
    </message>
    <message>
        <source>a remark under the data.</source>
        <translation>eine Bemerkung unter den Daten.</translation>
    </message>
    <message>
        <source>the title of a run.</source>
        <translation>der Titel einer Messreihe.</translation>
    </message>
    <message>
        <source>%1: the time cannot be read.</source>
        <translation>%1: Die Zeit ist nicht lesbar.</translation>
    </message>
    <message>
        <source>%1 has a value in only %2 of %3 rows.</source>
        <translation>%1 hat nur in %2 von %3 Zeilen einen Wert.</translation>
    </message>
    <message>
        <source>Only a log can be one series.</source>
        <translation>Nur ein Log kann eine einzige Reihe sein.</translation>
    </message>
    <message>
        <source>it is not one of the series.</source>
        <translation>sie gehört nicht zu den Reihen.</translation>
    </message>
    <message>
        <source>The rows have more values than the header has names. If decimal commas have split the numbers, save it with semicolons. If not, say which column is which.</source>
        <translation>Die Zeilen haben mehr Werte als die Kopfzeile Namen. Falls Dezimalkommas die Zahlen geteilt haben, speichern Sie die Datei mit Semikolons. Andernfalls geben Sie an, welche Spalte was enthält.</translation>
    </message>
    <message>
        <source>Several sheets hold numbers: %1. Say which.</source>
        <translation>Mehrere Blätter enthalten Zahlen: %1. Geben Sie an, welches gelten soll.</translation>
    </message>
    <message>
        <source>Some letters are not in the expected encoding. For a file from an older Windows program, name the encoding windows-1252.</source>
        <translation>Einige Buchstaben haben nicht die erwartete Kodierung. Geben Sie für eine Datei aus einem älteren Windows-Programm die Kodierung windows-1252 an.</translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows are taken from the last to the first.</source>
        <translation>Die neueste Zeile steht zuerst, daher werden die Zeilen von der letzten zur ersten gelesen.</translation>
    </message>
    <message>
        <source>Each row is taken as a series.</source>
        <translation>Jede Zeile wird als eine Reihe gelesen.</translation>
    </message>
    <message>
        <source>All its numbers are taken as one series, line after line.</source>
        <translation>Alle Zahlen werden als eine einzige Reihe gelesen, Zeile für Zeile.</translation>
    </message>
    <message>
        <source>No column of times is used, so the unit that was given has nothing to act on.</source>
        <translation>Es wird keine Zeitspalte verwendet, daher bleibt die angegebene Einheit ohne Wirkung.</translation>
    </message>
    <message>
        <source>No dates are used, so the order that was given has nothing to act on.</source>
        <translation>Es werden keine Datumsangaben verwendet, daher bleibt die angegebene Reihenfolge ohne Wirkung.</translation>
    </message>
    <message>
        <source>A workbook has no separator and no encoding, so those that were given have nothing to act on.</source>
        <translation>Eine Arbeitsmappe hat weder Trennzeichen noch Kodierung, daher bleiben diese Angaben ohne Wirkung.</translation>
    </message>
    <message>
        <source>“%1” could be one number or two. Say which the decimal mark is.</source>
        <translation>„%1“ kann eine Zahl sein oder zwei. Geben Sie das Dezimalzeichen an.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Die Tabelle</translation>
    </message>
    <message>
        <source>The rows are taken to come at %1 a second.</source>
        <translation>Es werden %1 Zeilen pro Sekunde angenommen.</translation>
    </message>
    <message>
        <source>The times are elapsed time in %1.</source>
        <translation>Die Zeiten sind verstrichene Zeit in %1.</translation>
    </message>
    <message>
        <source>The times are Unix time in %1.</source>
        <translation>Die Zeiten sind Unix-Zeit in %1.</translation>
    </message>
    <message>
        <source>The times are dates in the order %1.</source>
        <translation>Die Zeiten sind Datumsangaben in der Reihenfolge %1.</translation>
    </message>
    <message>
        <source>The times are read from a clock.</source>
        <translation>Die Zeiten sind Uhrzeiten.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The readings were taken at several temperatures. Say which column to take.</source>
        <translation>Die Messwerte wurden bei mehreren Temperaturen erfasst. Geben Sie an, welche Spalte gelten soll.</translation>
    </message>
    <message>
        <source>Both a column and the headings give loads. Say which column to take.</source>
        <translation>Sowohl eine Spalte als auch die Überschriften nennen Lasten. Geben Sie an, welche Spalte gelten soll.</translation>
    </message>
    <message>
        <source>The times are not used. %1</source>
        <translation>Die Zeiten werden nicht verwendet. %1</translation>
    </message>
    <message>
        <source>No header was found, so the columns are taken in their order.</source>
        <translation>Es wurde keine Kopfzeile gefunden, daher gelten die Spalten in ihrer Reihenfolge.</translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try utf-8, utf-16le or windows-1252.</source>
        <translation>Es gibt keine Kodierung „%1“. Versuchen Sie utf-8, utf-16le oder windows-1252.</translation>
    </message>
    <message>
        <source>The times could be hours and minutes, or minutes and seconds. Give the unit of their last part: min or s.</source>
        <translation>Die Zeiten können Stunden und Minuten oder Minuten und Sekunden sein. Geben Sie die Einheit ihres letzten Teils an: min oder s.</translation>
    </message>
    <message>
        <source>The times are dates or times of day, so the unit that was given has nothing to act on.</source>
        <translation>Die Zeiten sind Datumsangaben oder Uhrzeiten, daher bleibt die angegebene Einheit ohne Wirkung.</translation>
    </message>
    <message>
        <source>The dates show their own order, which is not the one that was given.</source>
        <translation>Die Datumsangaben zeigen ihre eigene Reihenfolge, und das ist nicht die angegebene.</translation>
    </message>
    <message>
        <source>“%1” is no known unit of time. Give the unit of the times.</source>
        <translation>„%1“ ist keine bekannte Zeiteinheit. Geben Sie die Einheit der Zeiten an.</translation>
    </message>
    <message>
        <source>%1 goes up by %2 a row, and nothing says in what unit. Give the unit of the times.</source>
        <translation>%1 steigt je Zeile um %2, und nichts nennt die Einheit. Geben Sie die Einheit der Zeiten an.</translation>
    </message>
    <message>
        <source>%1 has no unit, and is taken for the time in seconds.</source>
        <translation>%1 hat keine Einheit und wird als Zeit in Sekunden gelesen.</translation>
    </message>
    <message>
        <source>Its times are all the same, so it needs a sample rate.</source>
        <translation>Die Zeiten sind alle gleich, daher ist eine Abtastrate nötig.</translation>
    </message>
    <message>
        <source>%1: the date “%2” can be read in more than one order. Say which.</source>
        <translation>%1: Das Datum „%2“ lässt sich in mehr als einer Reihenfolge lesen. Geben Sie an, in welcher.</translation>
    </message>
    <message>
        <source>The stamps are coarser than the rows, so the rows that share one are spread evenly.</source>
        <translation>Die Zeitstempel sind gröber als die Zeilen, daher werden Zeilen mit demselben Stempel gleichmäßig verteilt.</translation>
    </message>
    <message numerus="yes">
        <source>The time steps back %n time(s), first at line %1. Such a row is given the time of the one before it.</source>
        <translation>
            <numerusform>Die Zeit springt %n-mal zurück, in Zeile %1. Eine solche Zeile erhält die Zeit der vorigen.</numerusform>
            <numerusform>Die Zeit springt %n-mal zurück, zuerst in Zeile %1. Eine solche Zeile erhält die Zeit der vorigen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The clock starts anew %n time(s). The rows after that are moved on, so that they follow the others.</source>
        <translation>
            <numerusform>Die Uhr beginnt %n-mal von vorn. Die Zeilen danach werden so verschoben, dass sie auf die anderen folgen.</numerusform>
            <numerusform>Die Uhr beginnt %n-mal von vorn. Die Zeilen danach werden so verschoben, dass sie auf die anderen folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has more than the limit of %1 cells.</source>
        <translation>Sie überschreitet die Grenze von %1 Tabellenzellen.</translation>
    </message>
    <message>
        <source>The workbook cannot be read: %1</source>
        <translation>Die Arbeitsmappe kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>This archive is damaged, or is no .xlsx or .ods workbook.</source>
        <translation>Dieses Archiv ist beschädigt oder keine .xlsx- oder .ods-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB. Save the sheet as CSV.</source>
        <translation>Entpackt überschreitet die Arbeitsmappe die Grenze von %1 MB. Speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
        <source>Tables and logs (%1)</source>
        <translation>Tabellen und Logs (%1)</translation>
    </message>
    <message>
        <source>Recordings and logs (*.syrec %1)</source>
        <translation>Aufzeichnungen und Logs (*.syrec %1)</translation>
    </message>
    <message>
        <source>This shows only the first %1 lines.</source>
        <translation>Hier stehen nur die ersten %1 Zeilen.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::BackupDialog</name>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>A backup holds every setting of a device. One is also taken by itself before a day&apos;s first change, and before a factory reset.</source>
        <translation>Eine Sicherung enthält alle Einstellungen eines Geräts. Vor der ersten Änderung des Tages und vor dem Zurücksetzen auf Werkseinstellungen wird automatisch eine angelegt.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>In der Sicherung</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>&amp;Restore the ticked rows…</source>
        <translation>&amp;Angehakte wiederherstellen…</translation>
    </message>
    <message>
        <source>&amp;Save a backup…</source>
        <translation>&amp;Sicherung speichern…</translation>
    </message>
    <message>
        <source>Save a backup</source>
        <translation>Sicherung speichern</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>Sicherungen (*.json)</translation>
    </message>
    <message>
        <source>Compare with the &amp;device…</source>
        <translation>&amp;Mit dem Gerät vergleichen…</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Sicherung öffnen</translation>
    </message>
    <message>
        <source>Compare two &amp;files…</source>
        <translation>&amp;Zwei Dateien vergleichen…</translation>
    </message>
    <message>
        <source>Open the first backup</source>
        <translation>Erste Sicherung öffnen</translation>
    </message>
    <message>
        <source>Open the second backup</source>
        <translation>Zweite Sicherung öffnen</translation>
    </message>
    <message>
        <source>%1 settings are in %2.</source>
        <translation>%1 Einstellungen stehen in %2.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Erste</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Zweite</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>Keine Einstellung weicht ab.</translation>
    </message>
    <message>
        <source>Settings that differ: %1.</source>
        <translation>Abweichende Einstellungen: %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Banner</name>
    <message>
        <source>Close the message</source>
        <translation>Meldung schließen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellTableDialog</name>
    <message>
        <source>Judge a table</source>
        <translation>Tabelle bewerten</translation>
    </message>
    <message>
        <source>Columns of load and reading, and perhaps temperature and time, with the rows in the order taken.</source>
        <translation>Spalten für Last und Messwert, gegebenenfalls Temperatur und Zeit; die Zeilen in der Reihenfolge der Messung.</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Klasse</translation>
    </message>
    <message>
        <source>&amp;Intervals</source>
        <translation>&amp;Teile</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>The smallest interval, in the unit of the loads</source>
        <translation>Der kleinste Teilungswert, in der Einheit der Lasten</translation>
    </message>
    <message>
        <source>&amp;Unit of the loads and of vmin</source>
        <translation>Ein&amp;heit der Lasten und von vmin</translation>
    </message>
    <message>
        <source>As in the table</source>
        <translation>Wie in der Tabelle</translation>
    </message>
    <message>
        <source>&amp;Judge</source>
        <translation>&amp;Bewerten</translation>
    </message>
    <message>
        <source>The table is read. Now give the cell&apos;s rating, and choose Judge.</source>
        <translation>Die Tabelle ist gelesen. Geben Sie nun die Kenndaten der Zelle an und wählen Sie „Bewerten“.</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChangePreview</name>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>I &amp;agree to these consequences</source>
        <translation>&amp;Ich akzeptiere diese Folgen</translation>
    </message>
    <message>
        <source>I am breaking the &amp;seal on purpose</source>
        <translation>Ich &amp;breche das Siegel absichtlich</translation>
    </message>
    <message>
        <source>… and %1 more: point here to read them all.</source>
        <translation>… und %1 weitere: Zeigen Sie hierher, um alle zu lesen.</translation>
    </message>
    <message>
        <source>Nothing needs to change.</source>
        <translation>Es ist nichts zu ändern.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChartPanel</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Design a &amp;filter…</source>
        <translation>&amp;Filter entwerfen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Spectrum…</source>
        <translation>S&amp;pektrum…</translation>
    </message>
    <message>
        <source>Tune a check&amp;weigher…</source>
        <translation>&amp;Kontrollwaage abstimmen…</translation>
    </message>
    <message>
        <source>Add a &amp;marker…</source>
        <translation>&amp;Marke setzen…</translation>
    </message>
    <message>
        <source>&amp;Remove the markers of the selection</source>
        <translation>Marken &amp;der Auswahl entfernen</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>The picture as %1…</source>
        <translation>Das Bild als %1…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>There is no trace yet.</source>
        <translation>Es gibt noch keine Kurve.</translation>
    </message>
    <message>
        <source>%1 → %2: Δ %3 in %4 s</source>
        <translation>%1 → %2: Δ %3 in %4 s</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>What happened at %1 s?</source>
        <translation>Was geschah bei %1 s?</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>In %1: %2</translation>
    </message>
    <message>
        <source>No unit: %1</source>
        <translation>Ohne Einheit: %1</translation>
    </message>
    <message>
        <source>The samples as CSV…</source>
        <translation>Die Abtastwerte als CSV…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CheckweigherDialog</name>
    <message>
        <source>Checkweigher</source>
        <translation>Kontrollwaage</translation>
    </message>
    <message>
        <source>Seconds after the trigger</source>
        <translation>Sekunden nach dem Trigger</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Choose the &amp;least spread</source>
        <translation>&amp;Kleinste Streuung wählen</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Anwenden…</translation>
    </message>
    <message>
        <source>Send one item over the belt again and again.</source>
        <translation>Lassen Sie dasselbe Stück immer wieder über das Band laufen.</translation>
    </message>
    <message>
        <source>Drag the lines, or type.</source>
        <translation>Ziehen Sie die Linien oder geben Sie Werte ein.</translation>
    </message>
    <message>
        <source>Trigger le&amp;vel</source>
        <translation>&amp;Triggerpegel</translation>
    </message>
    <message>
        <source>&amp;Delay in ms</source>
        <translation>&amp;Verzögerung in ms</translation>
    </message>
    <message>
        <source>Measuring &amp;time in ms</source>
        <translation>&amp;Messzeit in ms</translation>
    </message>
    <message>
        <source>Then test the device&apos;s own results.</source>
        <translation>Prüfen Sie dann die Ergebnisse des Geräts selbst.</translation>
    </message>
    <message>
        <source>The &amp;item&apos;s true mass</source>
        <translation>&amp;Die wahre Masse des Wägeguts</translation>
    </message>
    <message>
        <source>&amp;Unit of the device</source>
        <translation>&amp;Einheit des Geräts</translation>
    </message>
    <message>
        <source>Interval, &amp;e</source>
        <translation>E&amp;ichwert, e</translation>
    </message>
    <message>
        <source>&amp;x of class XIII(x)</source>
        <translation>&amp;x der Klasse XIII(x)</translation>
    </message>
    <message>
        <source>&amp;Passes</source>
        <translation>D&amp;urchläufe</translation>
    </message>
    <message>
        <source>&amp;Run the test</source>
        <translation>&amp;Prüfung starten</translation>
    </message>
    <message>
        <source>Waiting for the first pass…</source>
        <translation>Warten auf den ersten Durchlauf…</translation>
    </message>
    <message>
        <source>As many as R 51 asks for</source>
        <translation>So viele, wie R 51 verlangt</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CompanyDialog</name>
    <message>
        <source>Your company</source>
        <translation>Ihre Firma</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation>Bilder (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>optional: from its label</source>
        <translation>optional: vom Typenschild</translation>
    </message>
    <message>
        <source>C&amp;onnect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Anschluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>&amp;Seriennummer</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ConsoleDialog</name>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Commands and replies</source>
        <translation>Befehle und Antworten</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Bisher wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>S&amp;end</source>
        <translation>&amp;Senden</translation>
    </message>
    <message>
        <source>No reply.</source>
        <translation>Keine Antwort.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CorrectionBar</name>
    <message>
        <source>Source of the temperature</source>
        <translation>Quelle der Temperatur</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>Temperatur in °C</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Stop applying this correction</source>
        <translation>Diese Korrektur nicht mehr anwenden</translation>
    </message>
    <message>
        <source>Typed temperature</source>
        <translation>Eingegebene Temperatur</translation>
    </message>
    <message>
        <source>needs a temperature</source>
        <translation>braucht eine Temperatur</translation>
    </message>
    <message>
        <source>Gross, corrected by Steelyard, not in the device: %1</source>
        <translation>Brutto, von Steelyard korrigiert, nicht im Gerät: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeckPlan</name>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Plan of the deck</source>
        <translation>Plan der Brücke</translation>
    </message>
    <message>
        <source>No cells are connected.</source>
        <translation>Keine Zellen sind verbunden.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceItem</name>
    <message>
        <source>%1, address %2</source>
        <translation>%1, Adresse %2</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 antwortet wieder.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceList</name>
    <message>
        <source>No devices yet.
Choose Find devices.</source>
        <translation>Noch keine Geräte.
Wählen Sie „Geräte suchen“.</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Suche stoppen</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>searching, about %1 s left</source>
        <translation>Suche läuft, noch etwa %1 s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ExportDialog</name>
    <message>
        <source>Export as CSV</source>
        <translation>Als CSV exportieren</translation>
    </message>
    <message>
        <source>Add the &amp;date and time</source>
        <translation>&amp;Datum und Uhrzeit hinzufügen</translation>
    </message>
    <message>
        <source>Semi&amp;colons and decimal commas</source>
        <translation>Semi&amp;kolons und Dezimalkommas</translation>
    </message>
    <message>
        <source>Channels that were read in turn have no times in common. Resampling gives them all a value in every row: a mean at a lower rate, and an interpolated one at a higher.</source>
        <translation>Nacheinander gelesene Kanäle haben keine gemeinsamen Zeitpunkte. Die Neuabtastung gibt allen in jeder Zeile einen Wert: bei niedrigerer Rate einen Mittelwert, bei höherer einen interpolierten.</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>&amp;Teil</translation>
    </message>
    <message>
        <source>The selection, from %1 s to %2 s</source>
        <translation>Die Auswahl, von %1 s bis %2 s</translation>
    </message>
    <message>
        <source>The whole trace</source>
        <translation>Die ganze Kurve</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>A&amp;nordnung</translation>
    </message>
    <message>
        <source>One row a sample</source>
        <translation>Eine Zeile je Abtastwert</translation>
    </message>
    <message>
        <source>One column a channel</source>
        <translation>Eine Spalte je Kanal</translation>
    </message>
    <message>
        <source>&amp;Resample at (Hz)</source>
        <translation>Neu abtasten &amp;mit (Hz)</translation>
    </message>
    <message>
        <source>Empty keeps the samples as they are</source>
        <translation>Leer: Die Abtastwerte bleiben, wie sie sind</translation>
    </message>
    <message>
        <source>Add the date and time (this trace has no start time)</source>
        <translation>Datum und Uhrzeit hinzufügen (diese Kurve hat keine Startzeit)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Most rows have empty cells. Give a rate to resample at, which fills them.</source>
        <translation>Die meisten Zeilen haben leere Felder. Geben Sie eine Rate für die Neuabtastung an, um sie zu füllen.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Fields</name>
    <message>
        <source>this is needed.</source>
        <translation>Angabe erforderlich.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of a usable size.</source>
        <translation>„%1“ ist keine ganze Zahl von brauchbarer Größe.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::FilterDialog</name>
    <message>
        <source>Filter designer</source>
        <translation>Filterentwurf</translation>
    </message>
    <message>
        <source>&amp;Suggest the fastest that reaches it</source>
        <translation>&amp;Schnellstes passendes vorschlagen</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Anwenden…</translation>
    </message>
    <message>
        <source>filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Verstärkung (dB)</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Settling time (s)</source>
        <translation>Einschwingzeit (s)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Take a steady load, with the device&apos;s own filter off or at its fastest.</source>
        <translation>Messen Sie eine ruhende Last, mit dem Filter des Geräts aus oder auf schnellster Stufe.</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>&amp;Noise to reach</source>
        <translation>&amp;Zielrauschen</translation>
    </message>
    <message>
        <source>The best of each speed</source>
        <translation>Das beste je Geschwindigkeit</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Gefiltert</translation>
    </message>
    <message>
        <source>This filter</source>
        <translation>Dieses Filter</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Kein Filter erreicht dieses Rauschen. Dies ist das ruhigste.</translation>
    </message>
    <message>
        <source>A deviation, in the signal&apos;s unit</source>
        <translation>Standardabw., in der Einheit des Signals</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GridModel</name>
    <message>
        <source>Skipped: %1</source>
        <translation>Übersprungen: %1</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Click to say what this column holds, or press Space in it.</source>
        <translation>Klicken Sie, um anzugeben, was diese Spalte enthält, oder drücken Sie darin die Leertaste.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GridView</name>
    <message>
        <source>The cells of the file</source>
        <translation>Die Tabellenzellen der Datei</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HealthDialog</name>
    <message>
        <source>Health</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>No device is connected. A support bundle opens without one.</source>
        <translation>Kein Gerät ist verbunden. Ein Supportpaket lässt sich auch ohne Gerät öffnen.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>&amp;Save a support bundle…</source>
        <translation>&amp;Supportpaket speichern…</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Supportpaket speichern</translation>
    </message>
    <message>
        <source>Support bundles (*.json)</source>
        <translation>Supportpakete (*.json)</translation>
    </message>
    <message>
        <source>Report, settings and traffic are in %1.</source>
        <translation>Bericht, Einstellungen und Datenverkehr stehen in %1.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>&amp;Report</source>
        <translation>&amp;Bericht</translation>
    </message>
    <message>
        <source>S&amp;ettings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Datenverkehr</translation>
    </message>
    <message>
        <source>&amp;Open a support bundle…</source>
        <translation>S&amp;upportpaket öffnen…</translation>
    </message>
    <message>
        <source>Open a support bundle</source>
        <translation>Supportpaket öffnen</translation>
    </message>
    <message>
        <source>Watching %1 for some seconds. Leave the load as it is.</source>
        <translation>%1 wird einige Sekunden beobachtet. Lassen Sie die Last unverändert.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HistoryDialog</name>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Its settings</source>
        <translation>Betroffene Einstellungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>&amp;Rückgängig…</translation>
    </message>
    <message>
        <source>&amp;Finish…</source>
        <translation>&amp;Abschließen…</translation>
    </message>
    <message>
        <source>&amp;Leave it so</source>
        <translation>&amp;So belassen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>It is now on &amp;port</source>
        <translation>&amp;Jetzt an Anschluss</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Bisher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Finish it, or undo it. Steelyard looks for the device wherever it may be.</source>
        <translation>Schließen Sie die Änderung ab oder machen Sie sie rückgängig. Steelyard sucht das Gerät überall, wo es sein kann.</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n Gerät</numerusform>
            <numerusform>%n Geräte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ImportDialog</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>Import a log</source>
        <translation>Log importieren</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ImportPage</name>
    <message>
        <source>Open a file, drop one here, or copy cells and paste them.</source>
        <translation>Öffnen Sie eine Datei, ziehen Sie eine hierher, oder kopieren Sie Tabellenzellen und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a table or a log</source>
        <translation>Tabelle oder Log öffnen</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Open a table first.</source>
        <translation>Öffnen Sie zuerst eine Tabelle.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LabResults</name>
    <message>
        <source>Figure</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>&amp;Show this cell…</source>
        <translation>&amp;Diese Zelle zeigen…</translation>
    </message>
    <message>
        <source>Save &amp;all reports…</source>
        <translation>&amp;Alle Berichte speichern…</translation>
    </message>
    <message>
        <source>A new folder for the reports</source>
        <translation>Neuer Ordner für die Berichte</translation>
    </message>
    <message>
        <source>Folders (*)</source>
        <translation>Ordner (*)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LinkRows</name>
    <message>
        <source>29-bit &amp;identifiers</source>
        <translation>29-&amp;Bit-Identifier</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Rate in bit/s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LiveChart</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Aufzeichnen…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Every value</source>
        <translation>Jeder Wert</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Datenstrom</translation>
    </message>
    <message>
        <source>Poll flat out</source>
        <translation>Maximal abfragen</translation>
    </message>
    <message>
        <source>Poll %1/s</source>
        <translation>Abfragen %1/s</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Automatic takes 20 readings a second, and every value while recording</source>
        <translation>„Automatisch“ holt 20 Messwerte pro Sekunde, beim Aufzeichnen jeden Wert</translation>
    </message>
    <message>
        <source>&amp;Trigger…</source>
        <translation>&amp;Trigger…</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Aufzeichnen in</translation>
    </message>
    <message>
        <source>Recordings (*.syrec)</source>
        <translation>Aufzeichnungen (*.syrec)</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>When the first channel passes the level, the chart marks that moment and pauses on it.</source>
        <translation>Passiert der erste Kanal den Pegel, markiert das Diagramm diesen Moment und hält dort an.</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>R&amp;ichtung</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>Seconds &amp;before</source>
        <translation>Sekunden &amp;davor</translation>
    </message>
    <message>
        <source>Seconds &amp;after</source>
        <translation>Se&amp;kunden danach</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Recording: %1</source>
        <translation>Aufzeichnung: %1</translation>
    </message>
    <message>
        <source>%1/s, streamed</source>
        <translation>%1/s, gestreamt</translation>
    </message>
    <message>
        <source>%1/s, polled</source>
        <translation>%1/s, abgefragt</translation>
    </message>
    <message>
        <source>triggered</source>
        <translation>ausgelöst</translation>
    </message>
    <message>
        <source>waiting for the trigger</source>
        <translation>wartet auf den Trigger</translation>
    </message>
    <message>
        <source>&amp;Level, in the first channel&apos;s unit</source>
        <translation>&amp;Pegel, in der Einheit des ersten Kanals</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LiveData</name>
    <message>
        <source>corrected, not in the device</source>
        <translation>korrigiert, nicht im Gerät</translation>
    </message>
    <message>
        <source>The chart&apos;s history has reached 2 GB, and begins afresh. A recording is not affected.</source>
        <translation>Der Verlauf des Diagramms hat 2 GB erreicht und beginnt neu. Eine Aufzeichnung ist nicht betroffen.</translation>
    </message>
    <message>
        <source>Choose a device or a channel first.</source>
        <translation>Wählen Sie zuerst ein Gerät oder einen Kanal.</translation>
    </message>
    <message>
        <source>%1 are in %2.</source>
        <translation>%1 stehen in %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MainWindow</name>
    <message>
        <source>&amp;Device</source>
        <translation>G&amp;erät</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Bisher ist nichts geschehen.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Simulated rig</source>
        <translation>Simulierter Prüfstand</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>&amp;Geräte suchen…</translation>
    </message>
    <message>
        <source>Search ports for any device, at any address and rate.</source>
        <translation>Anschlüsse nach Geräten durchsuchen, bei jeder Adresse und Rate.</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>&amp;Verbinden…</translation>
    </message>
    <message>
        <source>Reach a device whose address and rate you know.</source>
        <translation>Ein Gerät ansprechen, dessen Adresse und Rate Sie kennen.</translation>
    </message>
    <message>
        <source>Ctrl+O</source>
        <translation>Ctrl+O</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Let go of the chosen device.</source>
        <translation>Das gewählte Gerät freigeben.</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Mark as &amp;sealed</source>
        <translation>&amp;Als versiegelt markieren</translation>
    </message>
    <message>
        <source>Refuse metrological changes until the seal is broken on purpose.</source>
        <translation>Messtechnische Änderungen ablehnen, bis das Siegel absichtlich gebrochen wird.</translation>
    </message>
    <message>
        <source>&amp;Try the simulator</source>
        <translation>&amp;Simulator ausprobieren</translation>
    </message>
    <message>
        <source>A bench with a cell of every family. No hardware is needed.</source>
        <translation>Ein Prüfstand mit einer Zelle jeder Familie. Hardware ist nicht nötig.</translation>
    </message>
    <message>
        <source>Simulated &amp;rigs</source>
        <translation>Simulierte &amp;Prüfstände</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>First find the device. Then choose “%1” again.</source>
        <translation>Suchen Sie zuerst das Gerät. Wählen Sie dann erneut „%1“.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (von einem Modell übersetzt)</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;About Steelyard</source>
        <translation>Üb&amp;er Steelyard</translation>
    </message>
    <message>
        <source>About Steelyard</source>
        <translation>Über Steelyard</translation>
    </message>
    <message>
        <source>Steelyard %1
Free software under the GNU GPL, version 3.

The journal and the logs are in %2</source>
        <translation>Steelyard %1
Freie Software unter der GNU GPL, Version 3.

Das Journal und die Logs liegen in %2</translation>
    </message>
    <message>
        <source>Simulated rig: %1</source>
        <translation>Simulierter Prüfstand: %1</translation>
    </message>
    <message>
        <source>A backup, a support bundle, exported records and a test plan are each opened from their own job: Backups, Health, Records or Characterise cells.</source>
        <translation>Eine Sicherung, ein Supportpaket, exportierte Protokolle und ein Prüfplan werden jeweils in der eigenen Aufgabe geöffnet: Sicherungen, Diagnose, Protokolle oder Zellen charakterisieren.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MessageDialog</name>
    <message>
        <source>Reading the present values…</source>
        <translation>Aktuelle Werte werden gelesen…</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Anwenden…</translation>
    </message>
    <message>
        <source>Stream messages of %1</source>
        <translation>Datenstrom-Nachrichten von %1</translation>
    </message>
    <message>
        <source>&amp;Frame</source>
        <translation>&amp;Frame</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <translation>Ausgehen &amp;von</translation>
    </message>
    <message>
        <source>For the &amp;value</source>
        <translation>Für &amp;den Wert</translation>
    </message>
    <message>
        <source>On the bus</source>
        <translation>Auf dem Bus</translation>
    </message>
    <message>
        <source>the present settings</source>
        <translation>den aktuellen Einstellungen</translation>
    </message>
    <message>
        <source>stream message</source>
        <translation>Datenstrom-Nachricht</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::OptionFields</name>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>In Spalten</translation>
    </message>
    <message>
        <source>In rows</source>
        <translation>In Zeilen</translation>
    </message>
    <message>
        <source>All are one</source>
        <translation>Alles ist eine Reihe</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihen</translation>
    </message>
    <message>
        <source>First line</source>
        <translation>Erste Zeile</translation>
    </message>
    <message>
        <source>Last line</source>
        <translation>Letzte Zeile</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Punkt: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Komma: 1,5</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datumsangaben</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>Rows a second</source>
        <translation>Zeilen pro Sekunde</translation>
    </message>
    <message>
        <source>No value is</source>
        <translation>Zeichen für „kein Wert“</translation>
    </message>
    <message>
        <source>such as -999</source>
        <translation>etwa -999</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ParameterPane</name>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>Parameter suchen</translation>
    </message>
    <message>
        <source>Only changed</source>
        <translation>Nur geänderte</translation>
    </message>
    <message>
        <source>Only what differs from the factory&apos;s settings, or waits for Apply</source>
        <translation>Nur was von den Werkseinstellungen abweicht oder auf „Anwenden“ wartet</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Reading the parameters</source>
        <translation>Parameter werden gelesen</translation>
    </message>
    <message>
        <source>Preview the edits, and write them (Ctrl+S)</source>
        <translation>Änderungen ansehen und schreiben (Ctrl+S)</translation>
    </message>
    <message>
        <source>clear %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Double-click a value, or press Enter, to edit it. Nothing is written before Apply.</source>
        <translation>Zum Bearbeiten doppelklicken Sie auf einen Wert oder drücken die Eingabetaste. Vor „Anwenden“ wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Zulässig: %1.</translation>
    </message>
    <message>
        <source>A change restarts the device.</source>
        <translation>Eine Änderung startet das Gerät neu.</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Anwenden…</translation>
    </message>
    <message>
        <source>Apply (%1)…</source>
        <translation>Anwenden (%1)…</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>Bearbeitung</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ParameterTree</name>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PlanDialog</name>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ausführen</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>&amp;Schreiben</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>Aktuelle Werte werden gelesen…</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back.</source>
        <translation>Diese Werte werden geschrieben, gespeichert und zurückgelesen.</translation>
    </message>
    <message>
        <source>Writing, and restarting the device…</source>
        <translation>Schreiben und Neustart des Geräts…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: fertig.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PlotView</name>
    <message>
        <source>Plot</source>
        <translation>Grafik</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PurposeDialog</name>
    <message>
        <source>Open a table</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>What is %1 for?</source>
        <translation>Wofür ist %1 bestimmt?</translation>
    </message>
    <message>
        <source>First choose a device that can do this.</source>
        <translation>Wählen Sie zuerst ein Gerät, das dies kann.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Readout</name>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Überlast</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>&amp;Zero</source>
        <translation>&amp;Nullpunkt</translation>
    </message>
    <message>
        <source>&amp;Tare</source>
        <translation>&amp;Tara</translation>
    </message>
    <message>
        <source>Clear tare</source>
        <translation>Tara löschen</translation>
    </message>
    <message>
        <source>This device cannot do that.</source>
        <translation>Das kann dieses Gerät nicht.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>not calibrated: its scaling has changed</source>
        <translation>nicht kalibriert: Die Skalierung hat sich geändert</translation>
    </message>
    <message>
        <source>Above Max: %1</source>
        <translation>Über Max: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordingDialog</name>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>highest of all: %1</source>
        <translation>höchster Wert insgesamt: %1</translation>
    </message>
    <message>
        <source>This recording was cut off, or is still going on.</source>
        <translation>Diese Aufzeichnung wurde abgebrochen oder läuft noch.</translation>
    </message>
    <message>
        <source>A table cannot hold markers, so they last only while it is open.</source>
        <translation>Eine Tabelle kann keine Marken speichern; sie bleiben nur, solange die Tabelle geöffnet ist.</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsDialog</name>
    <message>
        <source>Records</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search by customer, site, scale, serial number or date</source>
        <translation>Nach Kunde, Standort, Waage, Seriennummer oder Datum suchen</translation>
    </message>
    <message>
        <source>Steelyard records (*.json)</source>
        <translation>Steelyard-Protokolle (*.json)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Your &amp;company…</source>
        <translation>Ihre &amp;Firma…</translation>
    </message>
    <message>
        <source>&amp;Export this scale&apos;s job…</source>
        <translation>&amp;Auftrag dieser Waage exportieren…</translation>
    </message>
    <message>
        <source>&amp;Export all…</source>
        <translation>Alle &amp;exportieren…</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 Protokolle stehen in %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RemedyDialog</name>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Finish: %1</source>
        <translation>Abschließen: %1</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>F&amp;ortsetzen</translation>
    </message>
    <message>
        <source>Looking for the devices…</source>
        <translation>Die Geräte werden gesucht…</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>%1, then choose Go on.</source>
        <translation>%1. Wählen Sie dann „Fortsetzen“.</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back.</source>
        <translation>Diese Werte werden geschrieben, gespeichert und zurückgelesen.</translation>
    </message>
    <message>
        <source>Read what will happen, then choose Go on.</source>
        <translation>Lesen Sie, was geschehen wird, und wählen Sie dann „Fortsetzen“.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ReportBar</name>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation>&amp;Als PDF speichern…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>With the &amp;uncertainty budget</source>
        <translation>Mit &amp;Messunsicherheitsbudget</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ReportDialog</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Open a table first.</source>
        <translation>Öffnen Sie zuerst eine Tabelle.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RigPane</name>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Lufttemperatur</translation>
    </message>
    <message>
        <source>Position along the deck</source>
        <translation>Position längs der Brücke</translation>
    </message>
    <message>
        <source>Position across the deck</source>
        <translation>Position quer zur Brücke</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Versorgung ein</translation>
    </message>
    <message>
        <source>Adapters plugged in</source>
        <translation>Adapter eingesteckt</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Mount a new cell at</source>
        <translation>Neue Zelle einbauen an</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleItem</name>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>no valid total</source>
        <translation>keine gültige Summe</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScanDialog</name>
    <message>
        <source>Stop at the first &amp;device on each port</source>
        <translation>&amp;An jedem Anschluss beim ersten Gerät aufhören</translation>
    </message>
    <message>
        <source>&amp;Thorough: also Modbus cells and slow repliers</source>
        <translation>&amp;Gründlich: auch Modbus-Zellen und langsame Geräte</translation>
    </message>
    <message>
        <source>S&amp;weep all CAN identifiers</source>
        <translation>Alle &amp;CAN-Identifier durchsuchen</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Anschlüsse</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Tick the ports to search. No other port is opened, and no device is changed.</source>
        <translation>Haken Sie die zu durchsuchenden Anschlüsse an. Kein anderer wird geöffnet, und kein Gerät wird verändert.</translation>
    </message>
    <message>
        <source>&amp;Another port</source>
        <translation>&amp;Weiterer Anschluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>No adapter is plugged in.</source>
        <translation>Kein Adapter ist eingesteckt.</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Rate in bit/s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SectionView</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SignalSource</name>
    <message>
        <source>&amp;Measure for</source>
        <translation>&amp;Messen für</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Measuring: %1 s left</source>
        <translation>Messung: noch %1 s</translation>
    </message>
    <message>
        <source>%1 s of signal, at %2 samples a second.</source>
        <translation>%1 s Signal mit %2 Abtastwerten pro Sekunde.</translation>
    </message>
    <message>
        <source>Its unit is %1.</source>
        <translation>Die Einheit ist %1.</translation>
    </message>
    <message>
        <source>It came without a unit.</source>
        <translation>Es kam ohne Einheit.</translation>
    </message>
    <message>
        <source>Lines of the log that were skipped: %1.</source>
        <translation>Übersprungene Zeilen des Logs: %1.</translation>
    </message>
    <message>
        <source>The first column of readings is taken, in its longest stretch without a gap.</source>
        <translation>Verwendet wird die erste Spalte mit Messwerten, in ihrem längsten Abschnitt ohne Lücke.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::StartPage</name>
    <message>
        <source>Find, configure, calibrate and chart digital load cells.</source>
        <translation>Digitale Wägezellen suchen, konfigurieren, kalibrieren und ihre Messwerte darstellen.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Try on a simulated rig: %1</source>
        <translation>An einem simulierten Prüfstand ausprobieren: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TracePlot</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Arrows pan, + and − zoom. With Shift or Ctrl, arrows move the cursors.</source>
        <translation>Pfeiltasten verschieben, + und − zoomen. Mit Umschalt oder Strg bewegen die Pfeiltasten die Cursor.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficPane</name>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Nothing has been sent or heard yet.</source>
        <translation>Bisher wurde nichts gesendet oder empfangen.</translation>
    </message>
    <message>
        <source>Show live readings</source>
        <translation>Live-Messwerte zeigen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WeightsEditor</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Each (kg)</source>
        <translation>Je Stück (kg)</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Test weights</source>
        <translation>Prüfgewichte</translation>
    </message>
    <message>
        <source>&amp;Add, or change the one of that name</source>
        <translation>&amp;Hinzufügen oder gleichnamiges ändern</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>A weight needs a name and a mass.</source>
        <translation>Ein Gewicht braucht einen Namen und eine Masse.</translation>
    </message>
    <message>
        <source>Choose a weight in the list first.</source>
        <translation>Wählen Sie zuerst ein Gewicht in der Liste.</translation>
    </message>
    <message>
        <source>Certified (kg)</source>
        <translation>Laut Kalibrierschein (kg)</translation>
    </message>
    <message>
        <source>U at k = 2 (kg)</source>
        <translation>U bei k = 2 (kg)</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WorkDialog</name>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Workspace</name>
    <message>
        <source>listening</source>
        <translation>hört mit</translation>
    </message>
    <message>
        <source>No device found on %1.</source>
        <translation>Kein Gerät an %1 gefunden.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WorkspaceMenu</name>
    <message>
        <source>Workspaces (*.syws)</source>
        <translation>Arbeitsbereiche (*.syws)</translation>
    </message>
    <message>
        <source>&amp;Open a workspace…</source>
        <translation>&amp;Arbeitsbereich öffnen…</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>Save the &amp;workspace…</source>
        <translation>Arbeitsbereich &amp;speichern…</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>Arbeitsbereich speichern</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::BusRateWizard</name>
    <message>
        <source>Move a bus to another rate</source>
        <translation>Rate eines Busses ändern</translation>
    </message>
    <message>
        <source>&amp;Thorough: also Modbus cells and slow repliers</source>
        <translation>&amp;Gründlich: auch Modbus-Zellen und langsame Geräte</translation>
    </message>
    <message>
        <source>Which bus?</source>
        <translation>Welcher Bus?</translation>
    </message>
    <message>
        <source>Every device that a scan finds is checked first. None is moved unless all can follow.</source>
        <translation>Jedes gefundene Gerät wird zuerst geprüft. Umgestellt wird nur, wenn alle folgen können.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>New &amp;rate in bit/s</source>
        <translation>Neue &amp;Rate in bit/s</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>Every device answers at the new rate. Set the site&apos;s indicator to it too.</source>
        <translation>Alle Geräte antworten mit der neuen Rate. Stellen Sie auch das Anzeigegerät vor Ort darauf ein.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CalibrationWizard</name>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>The weight is to &amp;show</source>
        <translation>&amp;Gewicht anzeigen in</translation>
    </message>
    <message>
        <source>Loads are &amp;given in</source>
        <translation>&amp;Lasten angegeben in</translation>
    </message>
    <message>
        <source>St&amp;age</source>
        <translation>&amp;Stufe</translation>
    </message>
    <message>
        <source>Two loads give a line. More give a least-squares line, and show its residuals.</source>
        <translation>Zwei Lasten ergeben eine Gerade. Mehr ergeben eine Ausgleichsgerade und zeigen deren Residuen.</translation>
    </message>
    <message>
        <source>&amp;First load</source>
        <translation>&amp;Erste Last</translation>
    </message>
    <message>
        <source>Test &amp;loads</source>
        <translation>&amp;Prüflasten</translation>
    </message>
    <message>
        <source>one, or several, as 250; 500</source>
        <translation>eine oder mehrere, etwa 250; 500</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Mit Prüfgewichten</translation>
    </message>
    <message>
        <source>For a silo with few weights: put them on, replace them with material, and put them on again.</source>
        <translation>Für ein Silo mit wenigen Gewichten: auflegen, durch Material ersetzen und erneut auflegen.</translation>
    </message>
    <message>
        <source>&amp;Load of the weights</source>
        <translation>Last &amp;der Gewichte</translation>
    </message>
    <message>
        <source>&amp;Rounds of material</source>
        <translation>&amp;Runden mit Material</translation>
    </message>
    <message>
        <source>By substitution</source>
        <translation>Mit Ersatzlast</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>Aus einer Tabelle mit Lasten und Messwerten</translation>
    </message>
    <message>
        <source>Good to about 0.1 %, since errors of the mounting stay unseen.</source>
        <translation>Genau auf etwa 0,1 %, da Einbaufehler unerkannt bleiben.</translation>
    </message>
    <message>
        <source>&amp;Capacity of one cell</source>
        <translation>&amp;Nennlast einer Zelle</translation>
    </message>
    <message>
        <source>empty: as the cell reports it</source>
        <translation>leer: wie von der Zelle gemeldet</translation>
    </message>
    <message>
        <source>&amp;Dead load</source>
        <translation>&amp;Vorlast</translation>
    </message>
    <message>
        <source>empty: measure the empty scale</source>
        <translation>leer: leere Waage messen</translation>
    </message>
    <message>
        <source>From the cell&apos;s rated capacity</source>
        <translation>Aus der Nennlast der Zelle</translation>
    </message>
    <message>
        <source>&amp;Output in mV/V</source>
        <translation>&amp;Kennwert in mV/V</translation>
    </message>
    <message>
        <source>at capacity, of each cell in parallel, as 2.001; 1.998</source>
        <translation>bei Nennlast, je parallel geschalteter Zelle, etwa 2.001; 1.998</translation>
    </message>
    <message>
        <source>&amp;Zero balance in mV/V</source>
        <translation>Nullsignal &amp;in mV/V</translation>
    </message>
    <message>
        <source>From a data sheet or certificate</source>
        <translation>Aus Datenblatt oder Zertifikat</translation>
    </message>
    <message>
        <source>Zero only</source>
        <translation>Nur Nullpunkt</translation>
    </message>
    <message>
        <source>The empty scale becomes the zero. The span, and so the unit, stay as they are.</source>
        <translation>Die leere Waage wird zum Nullpunkt. Die Spanne und damit die Einheit bleiben unverändert.</translation>
    </message>
    <message>
        <source>For a scale that was calibrated elsewhere. The unit stays as it is.</source>
        <translation>Für eine Waage, die anderswo kalibriert wurde. Die Einheit bleibt unverändert.</translation>
    </message>
    <message>
        <source>&amp;Calibrated at latitude</source>
        <translation>Kalibriert auf &amp;Breitengrad</translation>
    </message>
    <message>
        <source>and height</source>
        <translation>und Höhe</translation>
    </message>
    <message>
        <source>&amp;Used at latitude</source>
        <translation>Eingese&amp;tzt auf Breitengrad</translation>
    </message>
    <message>
        <source>Correct for gravity</source>
        <translation>Fallbeschleunigung korrigieren</translation>
    </message>
    <message>
        <source>Ma&amp;x, in that unit</source>
        <translation>Ma&amp;x, in dieser Einheit</translation>
    </message>
    <message>
        <source>empty: about the cell&apos;s capacity</source>
        <translation>leer: etwa die Nennlast der Zelle</translation>
    </message>
    <message>
        <source>Di&amp;vision, in that unit</source>
        <translation>Teil&amp;ungswert, in dieser Einheit</translation>
    </message>
    <message>
        <source>empty: about a ten-thousandth of Max</source>
        <translation>leer: etwa ein Zehntausendstel von Max</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Teilungswert</translation>
    </message>
    <message>
        <source>The loads</source>
        <translation>Die Lasten</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ErrorPlot</name>
    <message>
        <source>Error before and after</source>
        <translation>Fehler vorher und nachher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>After (right scale)</source>
        <translation>Nachher (rechte Skala)</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::GuidedProcedure</name>
    <message>
        <source>&amp;How</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabelle</translation>
    </message>
    <message>
        <source>Best: the smallest largest error</source>
        <translation>Optimal: kleinster Maximalfehler</translation>
    </message>
    <message>
        <source>Exact at the test points</source>
        <translation>Exakt an den Prüfpunkten</translation>
    </message>
    <message>
        <source>Set up</source>
        <translation>Einrichten</translation>
    </message>
    <message>
        <source>Nothing is stored before you have seen a preview, and Cancel puts everything back.</source>
        <translation>Nichts wird gespeichert, bevor Sie eine Vorschau gesehen haben; „Abbrechen“ stellt alles wieder her.</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>Gerät wird gelesen…</translation>
    </message>
    <message>
        <source>The seal</source>
        <translation>Das Siegel</translation>
    </message>
    <message>
        <source>Know this before any weight is moved. Nothing is stored until you choose Write.</source>
        <translation>Beachten Sie dies, bevor ein Gewicht bewegt wird. Nichts wird gespeichert, bis Sie „Schreiben“ wählen.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>After Write, leave the load as it is: the result is checked against it.</source>
        <translation>Lassen Sie die Last nach „Schreiben“ unverändert: Das Ergebnis wird daran geprüft.</translation>
    </message>
    <message>
        <source>Working out the settings…</source>
        <translation>Einstellungen werden berechnet…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>The settings are stored in the device, and have been read back.</source>
        <translation>Die Einstellungen sind im Gerät gespeichert und wurden zurückgelesen.</translation>
    </message>
    <message>
        <source>The correction is kept on this computer. It is not in the device.</source>
        <translation>Die Korrektur liegt auf diesem Computer. Sie ist nicht im Gerät.</translation>
    </message>
    <message>
        <source>This device holds no table. Steelyard keeps a correction of its weight on this computer.</source>
        <translation>Dieses Gerät speichert keine Tabelle. Steelyard führt eine Korrektur seines Gewichtswerts auf diesem Computer.</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Das Gewicht wird in %1 angezeigt: %2.</translation>
    </message>
    <message>
        <source>The table goes into the device.</source>
        <translation>Die Tabelle wird in das Gerät geschrieben.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LabWizard</name>
    <message>
        <source>Characterise cells</source>
        <translation>Zellen charakterisieren</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Which run?</source>
        <translation>Welcher Prüflauf?</translation>
    </message>
    <message>
        <source>Everything is stored as it is measured. A run that was stopped or cut off goes on at its step.</source>
        <translation>Alles wird beim Messen gespeichert. Ein gestoppter oder unterbrochener Prüflauf wird bei seinem Schritt fortgesetzt.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prüfläufe</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Test run</source>
        <translation>Prüflauf</translation>
    </message>
    <message>
        <source>A new run</source>
        <translation>Neuer Prüflauf</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Protokolle werden gelesen…</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Der Plan</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>&amp;Vorlage</translation>
    </message>
    <message>
        <source>Quick compensation</source>
        <translation>Schnellkompensation</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>Nullpunktdrift</translation>
    </message>
    <message>
        <source>Test plans (*.json)</source>
        <translation>Prüfpläne (*.json)</translation>
    </message>
    <message>
        <source>Open a plan</source>
        <translation>Plan öffnen</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>Plan speichern</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Öff&amp;nen…</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>S&amp;peichern…</translation>
    </message>
    <message>
        <source>The cells</source>
        <translation>Die Zellen</translation>
    </message>
    <message>
        <source>Add the devices of each port, and untick any that is not under test.</source>
        <translation>Fügen Sie die Geräte jedes Anschlusses hinzu und wählen Sie ab, was nicht geprüft wird.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>&amp;Temperature from</source>
        <translation>&amp;Temperatur von</translation>
    </message>
    <message>
        <source>The plan&apos;s command, or else the cells</source>
        <translation>Befehl des Plans, sonst die Zellen</translation>
    </message>
    <message>
        <source>&amp;Load from</source>
        <translation>&amp;Last von</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>&amp;Add the cells on this port</source>
        <translation>Zellen &amp;dieses Anschlusses hinzufügen</translation>
    </message>
    <message>
        <source>Before you leave</source>
        <translation>Bevor Sie gehen</translation>
    </message>
    <message>
        <source>I &amp;allow these programs to run</source>
        <translation>&amp;Ich erlaube, diese Programme auszuführen</translation>
    </message>
    <message>
        <source>&amp;Fast clock: a copy of the simulated rig sets its own temperature and load</source>
        <translation>Zeitraffer: &amp;Eine Kopie des simulierten Prüfstands stellt Temperatur und Last selbst ein</translation>
    </message>
    <message>
        <source>Also write to sealed cells: I am breaking the sea&amp;l on purpose</source>
        <translation>Auch in versiegelte Zellen schreiben: Ich &amp;breche das Siegel absichtlich</translation>
    </message>
    <message>
        <source>%1. It will take about %2.</source>
        <translation>%1. Das dauert etwa %2.</translation>
    </message>
    <message>
        <source>No step needs a person.</source>
        <translation>Kein Schritt erfordert einen Bediener.</translation>
    </message>
    <message>
        <source>Tables are written without asking again.</source>
        <translation>Tabellen werden ohne weitere Rückfrage geschrieben.</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>Der Prüflauf</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>F&amp;ortsetzen</translation>
    </message>
    <message>
        <source>S&amp;top, and make safe</source>
        <translation>Si&amp;cher anhalten</translation>
    </message>
    <message>
        <source>For a &amp;capacity of</source>
        <translation>&amp;Für eine Nennlast von</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>Ein&amp;heit</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LinearityWizard</name>
    <message>
        <source>Linearise</source>
        <translation>Linearisieren</translation>
    </message>
    <message>
        <source>Calibrate first. Cover the whole range, with more loads than the table has points.</source>
        <translation>Kalibrieren Sie zuerst. Decken Sie den ganzen Bereich ab, mit mehr Lasten, als die Tabelle Punkte hat.</translation>
    </message>
    <message>
        <source>Take them &amp;rising and falling, to see the hysteresis</source>
        <translation>&amp;Steigend und fallend erfassen, um die Hysterese zu sehen</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Mit Prüfgewichten</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>Aus einer Tabelle mit Lasten und Messwerten</translation>
    </message>
    <message>
        <source>&amp;Loads in %1</source>
        <translation>&amp;Lasten in %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::NumberingWizard</name>
    <message>
        <source>Number new cells</source>
        <translation>Neue Zellen adressieren</translation>
    </message>
    <message>
        <source>Which bus?</source>
        <translation>Welcher Bus?</translation>
    </message>
    <message>
        <source>First the bus is scanned for the addresses that are taken. Connect the new devices only afterwards.</source>
        <translation>Zuerst wird der Bus nach belegten Adressen durchsucht. Schließen Sie die neuen Geräte erst danach an.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>A&amp;nschluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>First &amp;address</source>
        <translation>&amp;Erste Adresse</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>One cell after another</source>
        <translation>Eine Zelle nach der anderen</translation>
    </message>
    <message>
        <source>Numbered devices</source>
        <translation>Adressierte Geräte</translation>
    </message>
    <message>
        <source>&amp;Give it address %1</source>
        <translation>Adresse %1 &amp;vergeben</translation>
    </message>
    <message>
        <source>Type the serial number from a cell&apos;s label. Or leave it empty, and connect just one new cell.</source>
        <translation>Geben Sie die Seriennummer vom Typenschild einer Zelle ein. Oder lassen Sie das Feld leer und schließen Sie nur eine neue Zelle an.</translation>
    </message>
    <message>
        <source>Connect just one new device, and give it power. Those that have their address can stay.</source>
        <translation>Schließen Sie nur ein neues Gerät an und schalten Sie es ein. Bereits adressierte können bleiben.</translation>
    </message>
    <message>
        <source>The bus is full</source>
        <translation>Der Bus ist voll</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>&amp;Seriennummer</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::PlanEditor</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Temperatures in °C</source>
        <translation>Temperaturen in °C</translation>
    </message>
    <message>
        <source>Loads, rising</source>
        <translation>Lasten, steigend</translation>
    </message>
    <message>
        <source>Unit of the loads</source>
        <translation>Einheit der Lasten</translation>
    </message>
    <message>
        <source>Preloads</source>
        <translation>Vorbelastungen</translation>
    </message>
    <message>
        <source>Rest in minutes</source>
        <translation>Ruhezeit in Minuten</translation>
    </message>
    <message>
        <source>Runs up and down</source>
        <translation>Messreihen auf und ab</translation>
    </message>
    <message>
        <source>Seconds from load to reading</source>
        <translation>Sekunden von Last bis Messwert</translation>
    </message>
    <message>
        <source>Creep test in minutes, or 0</source>
        <translation>Kriechprüfung in Minuten, oder 0</translation>
    </message>
    <message>
        <source>Write tables, and check them</source>
        <translation>Tabellen schreiben und prüfen</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Each cell its own</source>
        <translation>Je Zelle eine eigene</translation>
    </message>
    <message>
        <source>One for the batch</source>
        <translation>Eine für das Los</translation>
    </message>
    <message>
        <source>Soak and safety</source>
        <translation>Temperierung und Sicherheit</translation>
    </message>
    <message>
        <source>A soak is over when temperature and readings have both been steady.</source>
        <translation>Eine Temperierung endet, wenn Temperatur und Messwerte stabil geblieben sind.</translation>
    </message>
    <message>
        <source>Steady for, in minutes</source>
        <translation>Stabil für, in Minuten</translation>
    </message>
    <message>
        <source>Within °C of the set point</source>
        <translation>Abstand zum Sollwert in °C</translation>
    </message>
    <message>
        <source>Spread in °C</source>
        <translation>Schwankung in °C</translation>
    </message>
    <message>
        <source>Drift in ppm</source>
        <translation>Drift in ppm</translation>
    </message>
    <message>
        <source>Time-out in hours</source>
        <translation>Zeitlimit in Stunden</translation>
    </message>
    <message>
        <source>Abort below, in °C</source>
        <translation>Abbruch unter, in °C</translation>
    </message>
    <message>
        <source>Abort above, in °C</source>
        <translation>Abbruch über, in °C</translation>
    </message>
    <message>
        <source>Safe temperature in °C</source>
        <translation>Sichere Temperatur in °C</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Each is a program with its arguments, run without a shell. The set point is added as the last argument. Without a program, a person is asked.</source>
        <translation>Jeweils ein Programm mit seinen Argumenten, ausgeführt ohne Shell. Der Sollwert wird als letztes Argument angehängt. Ohne Programm wird der Bediener aufgefordert.</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Klimakammer</translation>
    </message>
    <message>
        <source>Loading machine</source>
        <translation>Belastungsmaschine</translation>
    </message>
    <message>
        <source>It must end once the load is on</source>
        <translation>Es muss enden, sobald die Last aufliegt</translation>
    </message>
    <message>
        <source>Thermometer</source>
        <translation>Thermometer</translation>
    </message>
    <message>
        <source>It prints °C; without it, a device&apos;s sensor is read</source>
        <translation>Es gibt °C aus; sonst wird der Sensor eines Geräts gelesen</translation>
    </message>
    <message>
        <source>vmin, in the unit of the loads</source>
        <translation>vmin, in der Einheit der Lasten</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::PointsPage</name>
    <message>
        <source>Take the points</source>
        <translation>Punkte erfassen</translation>
    </message>
    <message>
        <source>Each capture waits until the reading is steady. Choose a row to take it again, or untick it to leave it out.</source>
        <translation>Jede Erfassung wartet, bis der Messwert stabil ist. Wählen Sie eine Zeile, um sie erneut zu erfassen, oder entfernen Sie den Haken, um sie auszulassen.</translation>
    </message>
    <message>
        <source>&amp;Set up the simulated rig</source>
        <translation>&amp;Simulierten Prüfstand einstellen</translation>
    </message>
    <message>
        <source>Ca&amp;pture</source>
        <translation>&amp;Erfassen</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>nicht erfasst</translation>
    </message>
    <message>
        <source>Ca&amp;pture again</source>
        <translation>E&amp;rneut erfassen</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Vorbereitung…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ProcedureWizard</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecoveryWizard</name>
    <message>
        <source>&amp;Device</source>
        <translation>Ge&amp;rät</translation>
    </message>
    <message>
        <source>Recover a lost device</source>
        <translation>Verlorenes Gerät retten</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>I &amp;agree to that</source>
        <translation>&amp;Ich stimme zu</translation>
    </message>
    <message>
        <source>&amp;Try this step</source>
        <translation>&amp;Schritt versuchen</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>A&amp;uslassen</translation>
    </message>
    <message>
        <source>Left out.</source>
        <translation>Ausgelassen.</translation>
    </message>
    <message>
        <source>Which device is lost?</source>
        <translation>Welches Gerät ist verloren?</translation>
    </message>
    <message>
        <source>Steelyard tries the gentlest step first, and asks before any that changes a device. If you do not know the family, choose Find devices instead.</source>
        <translation>Steelyard versucht zuerst den schonendsten Schritt und fragt vor jedem, der ein Gerät verändert. Wenn Sie die Familie nicht kennen, wählen Sie stattdessen „Geräte suchen“.</translation>
    </message>
    <message>
        <source>optional: from its label</source>
        <translation>optional: vom Typenschild</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>A&amp;nschluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>S&amp;eriennummer</translation>
    </message>
    <message>
        <source>Port of its serial s&amp;ide</source>
        <translation>Anschluss &amp;der seriellen Seite</translation>
    </message>
    <message>
        <source>Looking for it</source>
        <translation>Suche nach dem Gerät</translation>
    </message>
    <message>
        <source>The device was not found. Tried: %1.</source>
        <translation>Das Gerät wurde nicht gefunden. Versucht: %1.</translation>
    </message>
    <message>
        <source>I have done &amp;that</source>
        <translation>Das is&amp;t erledigt</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Nicht gefunden.</translation>
    </message>
    <message>
        <source>Found.</source>
        <translation>Gefunden.</translation>
    </message>
    <message>
        <source>That is not it: &amp;look further</source>
        <translation>Das ist es ni&amp;cht: weitersuchen</translation>
    </message>
    <message>
        <source>Where shall it answer?</source>
        <translation>Wo soll es antworten?</translation>
    </message>
    <message>
        <source>Give it the address and rate that you want, or leave them as they are.</source>
        <translation>Geben Sie ihm die gewünschte Adresse und Rate oder lassen Sie beide unverändert.</translation>
    </message>
    <message>
        <source>Checking that place…</source>
        <translation>Adresse und Rate werden geprüft…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>The device answers, and is connected.</source>
        <translation>Das Gerät antwortet und ist verbunden.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RunMonitor</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>It is &amp;done</source>
        <translation>&amp;Erledigt</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatur (°C)</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Each cell (ppm)</source>
        <translation>Jede Zelle (ppm)</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (noch etwa %2)</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleWizard</name>
    <message>
        <source>Commission a scale</source>
        <translation>Waage in Betrieb nehmen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>&amp;Do that to the simulated rig</source>
        <translation>Am &amp;simulierten Prüfstand ausführen</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ShuntWizard</name>
    <message>
        <source>Shunt check</source>
        <translation>Shunt-Prüfung</translation>
    </message>
    <message>
        <source>The shunt makes a known step in the signal, which shows whether bridge and electronics have changed. Whatever else reads this device sees that step too. Leave the load as it is.</source>
        <translation>Der Shunt erzeugt einen bekannten Signalsprung, der zeigt, ob sich Messbrücke und Elektronik verändert haben. Alles, was dieses Gerät sonst ausliest, sieht den Sprung ebenfalls. Lassen Sie die Last unverändert.</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Vorbereitung…</translation>
    </message>
    <message>
        <source>The shunt is off again.</source>
        <translation>Der Shunt ist wieder aus.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::StepPage</name>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Waiting for the cell to settle: %1 °C, %2</source>
        <translation>Warten, bis die Zelle stabil ist: %1 °C, %2</translation>
    </message>
    <message>
        <source>Waiting for a steady reading: %1</source>
        <translation>Warten auf einen stabilen Messwert: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::StepWizard</name>
    <message>
        <source>&amp;Write</source>
        <translation>&amp;Schreiben</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, noch etwa %2 s</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Nothing of this has been written yet.</source>
        <translation>Davon wurde noch nichts geschrieben.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Putting back what was changed on the way…</source>
        <translation>Zwischenzeitliche Änderungen werden zurückgenommen…</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::TemperatureWizard</name>
    <message>
        <source>Compensate temperature</source>
        <translation>Temperatur kompensieren</translation>
    </message>
    <message>
        <source>&amp;Reference in °C</source>
        <translation>&amp;Bezugstemperatur in °C</translation>
    </message>
    <message>
        <source>As typed for each soak</source>
        <translation>Eingabe je Temperierung</translation>
    </message>
    <message>
        <source>T&amp;emperature</source>
        <translation>&amp;Temperatur</translation>
    </message>
    <message>
        <source>A point is taken only once the temperature and the reading have both settled.</source>
        <translation>Ein Punkt wird erst erfasst, wenn Temperatur und Messwert stabil sind.</translation>
    </message>
    <message>
        <source>Te&amp;mperatures in °C</source>
        <translation>Temperaturen &amp;in °C</translation>
    </message>
    <message>
        <source>&amp;Settled for, in minutes</source>
        <translation>Stabil &amp;für, in Minuten</translation>
    </message>
    <message>
        <source>In a chamber</source>
        <translation>In einer Klimakammer</translation>
    </message>
    <message>
        <source>From a table of temperatures, loads and readings</source>
        <translation>Aus einer Tabelle mit Temperaturen, Lasten und Messwerten</translation>
    </message>
    <message>
        <source>A data sheet&apos;s figures do not cover the drift of the electronics.</source>
        <translation>Die Datenblattwerte decken die Drift der Elektronik nicht ab.</translation>
    </message>
    <message>
        <source>&amp;Zero drift in ppm/°C</source>
        <translation>&amp;Nullpunktdrift in ppm/°C</translation>
    </message>
    <message>
        <source>of the full scale</source>
        <translation>vom Endwert</translation>
    </message>
    <message>
        <source>&amp;Span drift in ppm/°C</source>
        <translation>Spannendrift in &amp;ppm/°C</translation>
    </message>
    <message>
        <source>of the reading</source>
        <translation>vom Messwert</translation>
    </message>
    <message>
        <source>empty: that of a 2 mV/V cell</source>
        <translation>leer: der einer Zelle mit 2 mV/V</translation>
    </message>
    <message>
        <source>From known coefficients</source>
        <translation>Aus bekannten Koeffizienten</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in %1</source>
        <translation>Lasten &amp;je Temperatur, in %1</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in any one unit</source>
        <translation>Lasten &amp;je Temperatur, in beliebiger gleicher Einheit</translation>
    </message>
    <message>
        <source>Reading at ca&amp;pacity, in %1</source>
        <translation>&amp;Messwert bei Nennlast, in %1</translation>
    </message>
</context>
</TS>
