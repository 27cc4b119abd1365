<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>NameplateFields</name>
    <message>
        <source>Make and type</source>
        <translation>Hersteller und Typ</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Approval number</source>
        <translation>Zulassungsnummer</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Anzeigegerät</translation>
    </message>
    <message>
        <source>Its serial number</source>
        <translation>Seine Seriennummer</translation>
    </message>
</context>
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
        <source>There is no run yet.</source>
        <translation>Es gibt noch keinen Prüflauf.</translation>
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
        <translation>Anschrift</translation>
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
        <source>%1 answers again.</source>
        <translation>%1 antwortet wieder.</translation>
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
        <source>another cell&apos;s own calibration</source>
        <translation>eigene Kalibrierung einer anderen Zelle</translation>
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
        <source>Check that the device has power, that A and B (or RX and TX) are not swapped, and that the grounds are joined.</source>
        <translation>Prüfen Sie, ob das Gerät versorgt ist, A und B (oder RX und TX) nicht vertauscht und die Massen verbunden sind.</translation>
    </message>
    <message>
        <source>Check that the device has power, that CAN H and CAN L are not swapped, and that there are 60 Ω between them with the power off.</source>
        <translation>Prüfen Sie, ob das Gerät versorgt ist, CAN H und CAN L nicht vertauscht sind und zwischen ihnen spannungslos 60 Ω liegen.</translation>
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
        <source>The reading is still moving after %1 seconds. Steady the load, shield it from wind and vibration, or choose a slower filter.</source>
        <translation>Der Messwert ist nach %1 Sekunden noch unruhig. Beruhigen Sie die Last, schützen Sie sie vor Wind und Schwingungen, oder wählen Sie ein langsameres Filter.</translation>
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
        <source>Last known settings</source>
        <translation>Zuletzt bekannte Einstellungen</translation>
    </message>
    <message>
        <source>Through the serial side</source>
        <translation>Über die serielle Seite</translation>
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
        <source>No new device answers. %1</source>
        <translation>Kein neues Gerät antwortet. %1</translation>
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
        <translation>Nicht geprüft. %1</translation>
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
        <source>node %1 answers</source>
        <translation>Knoten %1 antwortet</translation>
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
        <source>it has no such object</source>
        <translation>es hat kein solches Objekt</translation>
    </message>
    <message>
        <source>the value does not go with another setting</source>
        <translation>der Wert passt nicht zu einer anderen Einstellung</translation>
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
        <source>The cell cannot show these loads: it counts in whole numbers up to %1. Choose another unit.</source>
        <translation>Die Zelle kann diese Lasten nicht anzeigen: Sie zählt in ganzen Zahlen bis %1. Wählen Sie eine andere Einheit.</translation>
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
        <source>Node %1 is %2.</source>
        <translation>Knoten %1 ist %2.</translation>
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
        <source>Valley</source>
        <translation>Tiefstwert</translation>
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
        <source>Filter</source>
        <translation>Filter</translation>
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
        <source>Outputs</source>
        <translation>Ausgänge</translation>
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
        <source>The linearity table no longer fits, and is switched off.</source>
        <translation>Die Linearitätstabelle passt nicht mehr und wird ausgeschaltet.</translation>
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
        <source>Every Mantracourt device on the bus gets identifier 1, so only the lost one may be connected.</source>
        <translation>Jedes Mantracourt-Gerät am Bus erhält Identifier 1, daher darf nur das verlorene angeschlossen sein.</translation>
    </message>
    <message>
        <source>Switch the device&apos;s power off and on again</source>
        <translation>Schalten Sie das Gerät aus und wieder ein</translation>
    </message>
    <message>
        <source>Identifier %1 belongs to CANopen node %2 on this bus. Choose another.</source>
        <translation>Identifier %1 gehört an diesem Bus zum CANopen-Knoten %2. Wählen Sie einen anderen.</translation>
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
        <source>Main output</source>
        <translation>Hauptausgabe</translation>
    </message>
    <message>
        <source>Selected output</source>
        <translation>Gewählte Ausgabe</translation>
    </message>
    <message>
        <source>Output before zero</source>
        <translation>Ausgabe vor Nullstellung</translation>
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
        <source>System upper limit</source>
        <translation>Systemobergrenze</translation>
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
        <source>Trough</source>
        <translation>Tiefstwert</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Momentwert</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Momentwert erfassen</translation>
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
        <source>From the optional sensor, every 5 seconds.</source>
        <translation>Vom optionalen Sensor, alle 5 Sekunden.</translation>
    </message>
    <message>
        <source>Nominal signal</source>
        <translation>Nennsignal</translation>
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
        <source>Compensated signal</source>
        <translation>Kompensiertes Signal</translation>
    </message>
    <message>
        <source>Force before linearisation</source>
        <translation>Kraft vor Linearisierung</translation>
    </message>
    <message>
        <source>Cell output</source>
        <translation>Zellenausgabe</translation>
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
        <source>Cell upper limit</source>
        <translation>Zellenobergrenze</translation>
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
        <source>Point %1: correction</source>
        <translation>Punkt %1: Korrektur</translation>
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
        <source>Bit rate</source>
        <translation>Bitrate</translation>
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
        <source>The filters&apos; frequencies move with the conversion rate.</source>
        <translation>Die Filterfrequenzen verschieben sich mit der Wandlungsrate.</translation>
    </message>
    <message>
        <source>A stream of %1 readings a second will not fit: the line carries %2.</source>
        <translation>Ein Datenstrom mit %1 Messwerten pro Sekunde passt nicht: Die Leitung überträgt %2.</translation>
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
        <source>The cell keeps losing its checksum setting: it may be restarting. Check its supply.</source>
        <translation>Die Zelle verliert immer wieder ihre Prüfsummeneinstellung: Vielleicht startet sie neu. Prüfen Sie ihre Versorgung.</translation>
    </message>
    <message>
        <source>GAI cannot be 0.</source>
        <translation>GAI darf nicht 0 sein.</translation>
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
        <source>The cell with this serial number gets a new address.</source>
        <translation>Die Zelle mit dieser Seriennummer erhält eine neue Adresse.</translation>
    </message>
    <message>
        <source>Every cell at 00 gets the same new address, so only one new cell may be connected.</source>
        <translation>Alle Zellen an 00 erhalten dieselbe neue Adresse, daher darf nur eine neue Zelle angeschlossen sein.</translation>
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
        <source>Hold the weight of all cells</source>
        <translation>Gewicht aller Zellen halten</translation>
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
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Choose a cell in the list first.</source>
        <translation>Wählen Sie zuerst eine Zelle in der Liste.</translation>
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
        <source>The seal</source>
        <translation>Das Siegel</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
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
        <source>%1 could not be put back as it was found. %2</source>
        <translation>%1 konnte nicht auf den vorgefundenen Zustand zurückgestellt werden. %2</translation>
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
        <source>%1 cannot be read, so a weight beyond that limit may pass as valid.</source>
        <translation>%1 kann nicht gelesen werden, daher kann ein Gewicht jenseits dieser Grenze als gültig durchgehen.</translation>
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
        <source>Write a serial server as %1:HOST:PORT, not as “%2”.</source>
        <translation>Geben Sie einen seriellen Server als %1:HOST:PORT an, nicht als „%2“.</translation>
    </message>
    <message>
        <source>The serial server %1 speaks Telnet or RFC 2217, and tcp: needs raw mode. Write rfc2217:%1, or set the server to raw mode.</source>
        <translation>Der serielle Server %1 spricht Telnet oder RFC 2217, und tcp: erfordert den Raw-Modus. Geben Sie rfc2217:%1 an, oder stellen Sie den Server auf den Raw-Modus.</translation>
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
        <source>%1 So a fault of its memory would go unseen.</source>
        <translation>%1 Daher bliebe ein Fehler ihres Speichers unbemerkt.</translation>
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
        <source>The cell has taken its present load for zero, and has stored that.</source>
        <translation>Die Zelle hat ihre aktuelle Last als Nullpunkt übernommen und das gespeichert.</translation>
    </message>
    <message>
        <source>Before, it showed %1.</source>
        <translation>Vorher zeigte sie %1.</translation>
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
        <source>%1 samples over %2 s, with %3.</source>
        <translation>%1 Abtastwerte über %2 s, mit %3.</translation>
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
    <message numerus="yes">
        <source>The time steps back %n time(s), first at line %1. Such a row is given the time of the one before it.</source>
        <translation>
            <numerusform>Die Zeit springt %n-mal zurück, in Zeile %1. Eine solche Zeile erhält die Zeit der vorigen.</numerusform>
            <numerusform>Die Zeit springt %n-mal zurück, zuerst in Zeile %1. Eine solche Zeile erhält die Zeit der vorigen.</numerusform>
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
    <message>
        <source>The input ended before the last load.</source>
        <translation>Die Eingabe endete vor der letzten Last.</translation>
    </message>
    <message>
        <source>%1 It can be kept all the same.</source>
        <translation>%1 Der Wert lässt sich trotzdem behalten.</translation>
    </message>
    <message>
        <source>With --standard process, in place of a class: the limit in % of Max</source>
        <translation>Bei --standard process statt einer Klasse: die Fehlergrenze in % von Max</translation>
    </message>
    <message>
        <source>--standard process needs --tolerance, and takes no --class.</source>
        <translation>--standard process braucht --tolerance und erlaubt kein --class.</translation>
    </message>
    <message>
        <source>--standard %1 needs --class, and takes no --tolerance.</source>
        <translation>--standard %1 braucht --class und erlaubt kein --tolerance.</translation>
    </message>
    <message>
        <source>Go on to Max with substitution loads, where the weights end</source>
        <translation>Mit Ersatzlast bis Max weiterprüfen, wo die Gewichte enden</translation>
    </message>
    <message>
        <source>A table cannot hold substitution loads.</source>
        <translation>Eine Tabelle kann keine Ersatzlasten enthalten.</translation>
    </message>
    <message>
        <source>In that test, go on to Max with substitution loads</source>
        <translation>Bei dieser Prüfung mit Ersatzlast bis Max weiterprüfen</translation>
    </message>
    <message>
        <source>--substitution needs --then-test.</source>
        <translation>--substitution braucht --then-test.</translation>
    </message>
    <message>
        <source>Show the verdict, and leave the visit open to correction</source>
        <translation>Das Ergebnis zeigen und den Einsatz für Korrekturen offen lassen</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Digits</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>From baseline</source>
        <translation>Zum Referenzzustand</translation>
    </message>
    <message>
        <source>Sections: %1</source>
        <translation>Sektionen: %1</translation>
    </message>
    <message>
        <source>Total: %1, stable</source>
        <translation>Summe: %1, Stillstand</translation>
    </message>
    <message>
        <source>Total: %1, moving</source>
        <translation>Summe: %1, in Bewegung</translation>
    </message>
    <message>
        <source>The total is above Max.</source>
        <translation>Die Summe liegt über Max.</translation>
    </message>
    <message>
        <source>Watch a scale, and name its likely faults</source>
        <translation>Eine Waage beobachten und ihre wahrscheinlichen Störungen nennen</translation>
    </message>
    <message>
        <source>The deck is empty at the start: count from there. No cell is changed</source>
        <translation>Die Brücke ist zu Beginn leer: ab dort zählen. Keine Zelle wird geändert</translation>
    </message>
    <message>
        <source>On a sim: port, what happens to the rig and when</source>
        <translation>An einem sim:-Anschluss: was wann am Prüfstand geschieht</translation>
    </message>
    <message>
        <source>--seconds must be above 0, and below 100000000.</source>
        <translation>--seconds muss über 0 und unter 100000000 liegen.</translation>
    </message>
    <message>
        <source>--script needs a sim: port.</source>
        <translation>--script braucht einen sim:-Anschluss.</translation>
    </message>
    <message>
        <source>Zeroed. The deck can be loaded now.</source>
        <translation>Nullgestellt. Die Brücke kann jetzt belastet werden.</translation>
    </message>
    <message>
        <source>The total was never stable, so it was not zeroed.</source>
        <translation>Die Summe kam nie zum Stillstand und wurde daher nicht nullgestellt.</translation>
    </message>
    <message>
        <source>Calibrate a scale as a whole, with or without weights</source>
        <translation>Eine Waage als Ganzes kalibrieren, mit oder ohne Gewichte</translation>
    </message>
    <message>
        <source>From data sheets: each cell&apos;s output in mV/V, by position</source>
        <translation>Aus Datenblättern: der Kennwert jeder Zelle in mV/V, nach Position</translation>
    </message>
    <message>
        <source>Each cell&apos;s output without a load, in mV/V; 0 if not given</source>
        <translation>Das Nullsignal jeder Zelle in mV/V; ohne Angabe 0</translation>
    </message>
    <message>
        <source>From the cells&apos; factory adjustment</source>
        <translation>Nach der Werksjustierung der Zellen</translation>
    </message>
    <message>
        <source>Of one cell, in the scale&apos;s unit</source>
        <translation>Einer einzelnen Zelle, in der Einheit der Waage</translation>
    </message>
    <message>
        <source>And its height above the sea, in metres</source>
        <translation>Und seine Höhe über dem Meer, in Metern</translation>
    </message>
    <message>
        <source>Under which the cells were rated; 9.80665 if not given</source>
        <translation>Für die die Kennwerte der Zellen gelten; ohne Angabe 9.80665</translation>
    </message>
    <message>
        <source>By weighed-in material: each amount, negative if it is taken out</source>
        <translation>Mit verwogenem Material: jede Menge, bei Entnahme negativ</translation>
    </message>
    <message>
        <source>In %: of the weights (0.01 if not given), or of the ticket or meter (0.5)</source>
        <translation>In %: der Gewichte (ohne Angabe 0.01) oder des Wiegescheins oder Zählers (0.5)</translation>
    </message>
    <message>
        <source>Set the zero, and keep the span</source>
        <translation>Den Nullpunkt setzen und die Spanne behalten</translation>
    </message>
    <message>
        <source>What is known to be on a scale that cannot be emptied</source>
        <translation>Der bekannte Inhalt einer Waage, die sich nicht leeren lässt</translation>
    </message>
    <message>
        <source>On a sim: port, let the rig set each load</source>
        <translation>An einem sim:-Anschluss jede Last vom Prüfstand einstellen lassen</translation>
    </message>
    <message>
        <source>Give exactly one of --mvv, --rated, --substitution, --material and --zero-only.</source>
        <translation>Geben Sie genau eines von --mvv, --rated, --substitution, --material und --zero-only an.</translation>
    </message>
    <message>
        <source>%1 does not go with the other options. See --help.</source>
        <translation>%1 passt nicht zu den anderen Optionen. Siehe --help.</translation>
    </message>
    <message>
        <source>Change the span of one corner by hand</source>
        <translation>Die Spanne einer Ecke von Hand ändern</translation>
    </message>
    <message>
        <source>Of the cell, from 1</source>
        <translation>Der Zelle, ab 1</translation>
    </message>
    <message>
        <source>In %; above 0, the cell reads more</source>
        <translation>In %; über 0 zeigt die Zelle mehr an</translation>
    </message>
    <message>
        <source>Make the cells&apos; addresses follow the deck</source>
        <translation>Die Adressen der Zellen nach ihrer Lage an der Brücke ordnen</translation>
    </message>
    <message>
        <source>An earlier renumbering of this scale was cut off. This finishes that one.</source>
        <translation>Eine frühere Neuadressierung dieser Waage wurde unterbrochen. Sie wird jetzt abgeschlossen.</translation>
    </message>
    <message>
        <source>Say what a file of bus traffic holds, and what is wrong on that bus</source>
        <translation>Zeigen, was ein Busmitschnitt enthält und was an diesem Bus nicht stimmt</translation>
    </message>
    <message>
        <source>A trace, a bundle, a candump log, ASC, TRC, or serial bytes, raw or in hexadecimal</source>
        <translation>Ein Mitschnitt, ein Supportpaket, ein candump-Log, ASC, TRC oder serielle Bytes, roh oder hexadezimal</translation>
    </message>
    <message>
        <source>Take every device for one of this protocol, and try no other</source>
        <translation>Für jedes Gerät dieses Protokoll annehmen und kein anderes versuchen</translation>
    </message>
    <message>
        <source>The bus&apos;s rate in bit/s, for its load, where the file does not say</source>
        <translation>Die Rate des Busses in bit/s, für die Buslast, falls die Datei sie nicht nennt</translation>
    </message>
    <message>
        <source>Leave the messages out</source>
        <translation>Die Nachrichten weglassen</translation>
    </message>
    <message>
        <source>Also save it as a trace, or as a candump log if the name ends in .log</source>
        <translation>Auch als Mitschnitt speichern, oder als candump-Log, wenn der Name auf .log endet</translation>
    </message>
    <message>
        <source>--baud is in bit/s, such as 9600 or 500000.</source>
        <translation>--baud wird in bit/s angegeben, etwa 9600 oder 500000.</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Last weight</source>
        <translation>Letztes Gewicht</translation>
    </message>
    <message>
        <source>%1 ms, at most %2</source>
        <translation>%1 ms, höchstens %2</translation>
    </message>
    <message>
        <source>No device was heard.</source>
        <translation>Kein Gerät war zu hören.</translation>
    </message>
    <message>
        <source>Bus load: %1 %, at most %2 %.</source>
        <translation>Buslast: %1 %, höchstens %2 %.</translation>
    </message>
    <message>
        <source>No fault was seen in this traffic.</source>
        <translation>In diesem Datenverkehr war keine Störung zu erkennen.</translation>
    </message>
    <message>
        <source>Steelyard cannot design such a filter for %1.</source>
        <translation>Steelyard kann für %1 kein solches Filter entwerfen.</translation>
    </message>
    <message>
        <source>Work out the coefficients of a low-pass filter</source>
        <translation>Die Koeffizienten eines Tiefpasses berechnen</translation>
    </message>
    <message>
        <source>Work out the coefficients of a band-stop filter</source>
        <translation>Die Koeffizienten einer Bandsperre berechnen</translation>
    </message>
    <message>
        <source>This simulated cell bears up to 1000 kg. Type 500 as the test load. At each load, press “Load the rig”, and then capture it.</source>
        <translation>Diese simulierte Zelle trägt bis zu 1000 kg. Geben Sie 500 als Prüflast ein. Drücken Sie bei jeder Last „Prüfstand belasten“ und erfassen Sie sie dann.</translation>
    </message>
    <message>
        <source>This simulated silo stands on three cells of 5000 kg. Their data sheets give 2.0006, 2.0000 and 1.9992 mV/V. At the end, load the rig and compare.</source>
        <translation>Dieses simulierte Silo steht auf drei Zellen zu 5000 kg. Ihre Datenblätter nennen 2,0006, 2,0000 und 1,9992 mV/V. Belasten Sie am Ende den Prüfstand und vergleichen Sie.</translation>
    </message>
    <message>
        <source>Keep the plan, and add the cells on the port that is offered. On the fast clock, the night takes seconds. Three of the eight cells will fail.</source>
        <translation>Behalten Sie den Plan und fügen Sie die Zellen am vorgeschlagenen Anschluss hinzu. Im Zeitraffer dauert die Nacht nur Sekunden. Drei der acht Zellen werden nicht bestehen.</translation>
    </message>
    <message>
        <source>A motor shakes this cell. Measure, type 1 as the noise to reach, and press Enter for a suggestion.</source>
        <translation>Ein Motor rüttelt an dieser Zelle. Messen Sie, geben Sie 1 als Zielrauschen ein und drücken Sie die Eingabetaste für einen Vorschlag.</translation>
    </message>
    <message>
        <source>An item of 2000 g rides over this cell. Measure, write the settings that are offered, and run the test in g with an interval of 1.</source>
        <translation>Ein Wägegut von 2000 g läuft über diese Zelle. Messen Sie, schreiben Sie die vorgeschlagenen Einstellungen und prüfen Sie in g mit dem Eichwert 1.</translation>
    </message>
    <message>
        <source>The point cannot be taken, because the reading is out of range or invalid (%1).</source>
        <translation>Der Punkt lässt sich nicht erfassen, da der Messwert außerhalb des Bereichs liegt oder ungültig ist (%1).</translation>
    </message>
    <message>
        <source>%1 is read by asking each time, since sending it continuously would leave no room for the other readings.</source>
        <translation>%1 wird einzeln abgefragt, da fortlaufendes Senden keinen Platz für die anderen Messwerte ließe.</translation>
    </message>
    <message>
        <source>The device sends its readings at %1 bit/s, but %2 runs at only %3 bit/s. Samples will be lost. Choose a higher baud rate, or fewer readings a second.</source>
        <translation>Das Gerät sendet seine Messwerte mit %1 bit/s, aber %2 läuft nur mit %3 bit/s. Abtastwerte gehen verloren. Wählen Sie eine höhere Baudrate oder weniger Messwerte pro Sekunde.</translation>
    </message>
    <message>
        <source>%1 arrives less often than the %2 times a second that the device is set to, so lost samples cannot be counted.</source>
        <translation>%1 kommt seltener als die eingestellten %2-mal pro Sekunde, daher lassen sich verlorene Abtastwerte nicht zählen.</translation>
    </message>
    <message>
        <source>%3 can be read only about %2 times a second on %1, not %4 times. The readings are right, but there are fewer of them.</source>
        <translation>%3 lässt sich an %1 nur etwa %2-mal pro Sekunde lesen, nicht %4-mal. Die Messwerte stimmen, es sind nur weniger.</translation>
    </message>
    <message>
        <source>No device on the CAN bus confirms the adapter&apos;s messages (it is error-passive). Check the bit rate, power and both terminators.</source>
        <translation>Kein Gerät am CAN-Bus bestätigt die Nachrichten des Adapters (er ist fehlerpassiv). Prüfen Sie Bitrate, Versorgung und beide Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>The adapter has left the CAN bus after too many errors (bus-off). Check the bit rate, and that CAN H and CAN L are neither swapped nor shorted.</source>
        <translation>Der Adapter hat sich nach zu vielen Fehlern vom CAN-Bus getrennt (Bus-off). Prüfen Sie die Bitrate und ob CAN H und CAN L vertauscht oder kurzgeschlossen sind.</translation>
    </message>
    <message>
        <source>The automatic backup is incomplete: %1</source>
        <translation>Die automatische Sicherung ist unvollständig: %1</translation>
    </message>
    <message>
        <source>Change %1 does not need finishing.</source>
        <translation>Änderung %1 muss nicht abgeschlossen werden.</translation>
    </message>
    <message>
        <source>Change %1 was cut off too early to be finished now. Undo it, and start again.</source>
        <translation>Änderung %1 wurde zu früh unterbrochen, um sie jetzt abzuschließen. Nehmen Sie sie zurück und beginnen Sie neu.</translation>
    </message>
    <message>
        <source>%1 has been changed again since, to %2. That later value is lost too.</source>
        <translation>%1 wurde seitdem erneut geändert, auf %2. Auch dieser spätere Wert geht verloren.</translation>
    </message>
    <message>
        <source>The device cannot store %1: the new value lasts until the next restart.</source>
        <translation>Das Gerät kann %1 nicht speichern: Der neue Wert gilt bis zum nächsten Neustart.</translation>
    </message>
    <message>
        <source>The device holds its own calibration more finely than these numbers can, so writing them loses a little accuracy: %1.</source>
        <translation>Das Gerät hält seine Kalibrierung feiner, als diese Zahlen es können. Beim Schreiben geht daher etwas Genauigkeit verloren: %1.</translation>
    </message>
    <message>
        <source>One of %1 and %2 is a simulated port, and the other is real. A change can only be finished or undone on the same kind.</source>
        <translation>Von %1 und %2 ist ein Anschluss simuliert, der andere echt. Eine Änderung lässt sich nur an derselben Art abschließen oder zurücknehmen.</translation>
    </message>
    <message>
        <source>changes the device&apos;s address or rate</source>
        <translation>ändert Adresse oder Rate des Geräts</translation>
    </message>
    <message>
        <source>a calibration that may be another cell&apos;s</source>
        <translation>eine Kalibrierung, die von einer anderen Zelle stammen kann</translation>
    </message>
    <message>
        <source>The device cannot send %1 continuously, so it is read by asking each time.</source>
        <translation>Das Gerät kann %1 nicht fortlaufend senden, daher wird einzeln abgefragt.</translation>
    </message>
    <message>
        <source>%1 If Steelyard is cut off now, a temporary change to the device (%2) is not put back.</source>
        <translation>%1 Wird Steelyard jetzt unterbrochen, bleibt eine vorübergehende Änderung am Gerät (%2) bestehen.</translation>
    </message>
    <message>
        <source>Steelyard was cut off earlier, and had left a temporary change in the device (%1). That is now put back.</source>
        <translation>Steelyard wurde zuvor unterbrochen und hatte eine vorübergehende Änderung im Gerät hinterlassen (%1). Sie ist jetzt zurückgenommen.</translation>
    </message>
    <message>
        <source>any number, kept to about seven digits</source>
        <translation>beliebige Zahl, auf etwa sieben Stellen gespeichert</translation>
    </message>
    <message>
        <source>Serial number %1 answers where %2 was expected. Connect to it again.</source>
        <translation>Es antwortet Seriennummer %1, erwartet war %2. Verbinden Sie das Gerät erneut.</translation>
    </message>
    <message>
        <source>The device no longer tells its serial number, so it may not be %1. Connect to it again.</source>
        <translation>Das Gerät nennt seine Seriennummer nicht mehr und ist daher womöglich nicht %1. Verbinden Sie es erneut.</translation>
    </message>
    <message>
        <source>The job “%1” is working with this device. Finish or close it first.</source>
        <translation>Die Aufgabe „%1“ arbeitet mit diesem Gerät. Beenden oder schließen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The adapter %1 cannot listen without joining the bus, so each wrong rate that it tries disturbs the equipment on that bus. To avoid that, give the bus&apos;s rate.</source>
        <translation>Der Adapter %1 kann nicht mithören, ohne am Bus teilzunehmen. Jede falsche Rate, die er versucht, stört daher die Geräte an diesem Bus. Geben Sie die Rate des Busses an, um das zu vermeiden.</translation>
    </message>
    <message>
        <source>A %1 was transmitting continuously. It had to be stopped before it could be identified.</source>
        <translation>Ein Gerät (%1) sendete fortlaufend. Es musste angehalten werden, um es zu erkennen.</translation>
    </message>
    <message>
        <source>Two or more devices (%1) share %2, and their replies collide. Each needs an address of its own.</source>
        <translation>Zwei oder mehr Geräte (%1) teilen sich %2, und ihre Antworten kollidieren. Jedes braucht eine eigene Adresse.</translation>
    </message>
    <message>
        <source>A sweep sends a message to every CAN identifier. It avoids those that it sees in use, but other equipment on the bus could take one for a command.</source>
        <translation>Eine Vollsuche sendet eine Nachricht an jeden CAN-Identifier. Sie meidet erkennbar belegte, doch andere Geräte am Bus könnten eine Nachricht für einen Befehl halten.</translation>
    </message>
    <message>
        <source>Amended certificate</source>
        <translation>Berichtigter Kalibrierschein</translation>
    </message>
    <message>
        <source>Scale calibration record</source>
        <translation>Kalibrierprotokoll der Waage</translation>
    </message>
    <message>
        <source>The present calibration weighs these loads at %1 times as much as was given. Check the loads.</source>
        <translation>Mit der jetzigen Kalibrierung wiegen diese Lasten das %1-Fache des Angegebenen. Prüfen Sie die Lasten.</translation>
    </message>
    <message>
        <source>Say how it is to be done.</source>
        <translation>Geben Sie das Verfahren an.</translation>
    </message>
    <message>
        <source>This was taken as %1. Keep it only if it really was %2.</source>
        <translation>Dies wurde als %1 erfasst. Behalten Sie es nur, wenn es wirklich %2 war.</translation>
    </message>
    <message>
        <source>That job is finished. The history shows what it changed.</source>
        <translation>Diese Aufgabe ist abgeschlossen. Der Verlauf zeigt, was sie geändert hat.</translation>
    </message>
    <message>
        <source>That job was begun on another device.</source>
        <translation>Diese Aufgabe wurde an einem anderen Gerät begonnen.</translation>
    </message>
    <message>
        <source>This was taken earlier, and the device has no serial number. Keep it only if this is the same cell.</source>
        <translation>Dies wurde früher erfasst, und das Gerät hat keine Seriennummer. Behalten Sie es nur, wenn es dieselbe Zelle ist.</translation>
    </message>
    <message>
        <source>Choose the thermometer again. The loads that were taken are kept.</source>
        <translation>Wählen Sie das Thermometer erneut. Die erfassten Lasten bleiben erhalten.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>an Adresse %1</translation>
    </message>
    <message>
        <source>Calibrate %1</source>
        <translation>%1 kalibrieren</translation>
    </message>
    <message>
        <source>Linearise %1</source>
        <translation>%1 linearisieren</translation>
    </message>
    <message>
        <source>Compensate %1</source>
        <translation>%1 kompensieren</translation>
    </message>
    <message>
        <source>Set up</source>
        <translation>Einrichten</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Read this before any weight is moved.</source>
        <translation>Lesen Sie dies, bevor Sie ein Gewicht bewegen.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Capture again</source>
        <translation>Erneut erfassen</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Erfassen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Read what will change, and leave the load as it is.</source>
        <translation>Lesen Sie, was sich ändert, und lassen Sie die Last unverändert.</translation>
    </message>
    <message>
        <source>This is what was changed.</source>
        <translation>Dies wurde geändert.</translation>
    </message>
    <message>
        <source>The settings cannot be worked out yet. Go back to the step that is wrong.</source>
        <translation>Die Einstellungen lassen sich noch nicht berechnen. Gehen Sie zum fehlerhaften Schritt zurück.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Nothing has been written yet.</source>
        <translation>Es wurde noch nichts geschrieben.</translation>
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
        <source>Stored and checked</source>
        <translation>Gespeichert und kontrolliert</translation>
    </message>
    <message>
        <source>Kept on this computer</source>
        <translation>Auf diesem Computer gespeichert</translation>
    </message>
    <message>
        <source>This reads like the empty cell, not like %1.</source>
        <translation>Der Messwert passt zur unbelasteten Zelle, nicht zu %1.</translation>
    </message>
    <message>
        <source>By the other points, this reads like %1, not like %2.</source>
        <translation>Nach den anderen Punkten passt der Messwert zu %1, nicht zu %2.</translation>
    </message>
    <message>
        <source>The reading has not changed, although the load should have.</source>
        <translation>Der Messwert ist unverändert, obwohl sich die Last geändert haben sollte.</translation>
    </message>
    <message>
        <source>Shunt check</source>
        <translation>Shunt-Prüfung</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Leave the load as it is.</source>
        <translation>Lassen Sie die Last unverändert.</translation>
    </message>
    <message>
        <source>The shunt is off again.</source>
        <translation>Der Shunt ist wieder aus.</translation>
    </message>
    <message>
        <source>The steps before “%1” must be done first.</source>
        <translation>Die Schritte vor „%1“ müssen zuerst erledigt werden.</translation>
    </message>
    <message>
        <source>That cannot be done with the step “%1”.</source>
        <translation>Das ist beim Schritt „%1“ nicht möglich.</translation>
    </message>
    <message>
        <source>This job has no step “%1”.</source>
        <translation>Diese Aufgabe hat keinen Schritt „%1“.</translation>
    </message>
    <message>
        <source>That job cannot be reopened.</source>
        <translation>Diese Aufgabe lässt sich nicht wieder öffnen.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Als Nächstes: %1</translation>
    </message>
    <message>
        <source>Choose a test plan.</source>
        <translation>Wählen Sie einen Prüfplan.</translation>
    </message>
    <message>
        <source>The port %1 is not open.</source>
        <translation>Der Anschluss %1 ist nicht geöffnet.</translation>
    </message>
    <message>
        <source>Something has changed since the cells were checked. Read what the run will do again.</source>
        <translation>Seit der Kontrolle der Zellen hat sich etwas geändert. Lesen Sie erneut, was der Prüflauf tun wird.</translation>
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
        <source>During the run, temperature and linearity tables are written to the cells without asking again. That changes how they weigh.</source>
        <translation>Während des Prüflaufs werden Temperatur- und Linearitätstabellen ohne weitere Rückfrage in die Zellen geschrieben. Das ändert ihre Wägeergebnisse.</translation>
    </message>
    <message>
        <source>Characterise cells</source>
        <translation>Zellen charakterisieren</translation>
    </message>
    <message>
        <source>Check the cells</source>
        <translation>Zellen kontrollieren</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrollieren</translation>
    </message>
    <message>
        <source>This run was interrupted %1. Check the cells, and it can go on from there.</source>
        <translation>Dieser Prüflauf wurde %1 unterbrochen. Kontrollieren Sie die Zellen, dann kann er dort weitergehen.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Prüflauf</translation>
    </message>
    <message>
        <source>Read what the run will do, and start it.</source>
        <translation>Lesen Sie, was der Prüflauf tun wird, und starten Sie ihn.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>The run has finished.</source>
        <translation>Der Prüflauf ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Run, step %1 of %2</source>
        <translation>Prüflauf, Schritt %1 von %2</translation>
    </message>
    <message>
        <source>The run is stopped. It goes on with a new soak at its present step.</source>
        <translation>Der Prüflauf ist angehalten. Er geht beim aktuellen Schritt mit einer neuen Temperierung weiter.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>The run has finished. Choose a cell to see its report.</source>
        <translation>Der Prüflauf ist abgeschlossen. Wählen Sie eine Zelle, um ihren Bericht zu sehen.</translation>
    </message>
    <message>
        <source>The run has not finished. These are the results so far.</source>
        <translation>Der Prüflauf ist nicht abgeschlossen. Dies sind die bisherigen Ergebnisse.</translation>
    </message>
    <message>
        <source>This cannot be changed, because the run has begun.</source>
        <translation>Dies lässt sich nicht mehr ändern, da der Prüflauf begonnen hat.</translation>
    </message>
    <message>
        <source>Test plan</source>
        <translation>Prüfplan</translation>
    </message>
    <message>
        <source>Take a template or a saved plan, and adapt it to the cells.</source>
        <translation>Nehmen Sie eine Vorlage oder einen gespeicherten Plan und passen Sie ihn den Zellen an.</translation>
    </message>
    <message>
        <source>Add the cells of each port, and untick any that is not under test.</source>
        <translation>Fügen Sie die Zellen jedes Anschlusses hinzu und wählen Sie ab, was nicht geprüft wird.</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Allow these programs only if you know what they do.</source>
        <translation>Erlauben Sie diese Programme nur, wenn Sie wissen, was sie tun.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>That job is no longer stored.</source>
        <translation>Diese Aufgabe ist nicht mehr gespeichert.</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revision %1</translation>
    </message>
    <message>
        <source>It replaces certificate %1. Reason: %2</source>
        <translation>Ersetzt den Kalibrierschein %1. Grund: %2</translation>
    </message>
    <message>
        <source>Make and type</source>
        <translation>Hersteller und Typ</translation>
    </message>
    <message>
        <source>Approval number</source>
        <translation>Zulassungsnummer</translation>
    </message>
    <message>
        <source>Not for trade</source>
        <translation>Nicht für den eichpflichtigen Verkehr</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Anzeigegerät</translation>
    </message>
    <message>
        <source>Indicator&apos;s serial number</source>
        <translation>Seriennummer des Anzeigegeräts</translation>
    </message>
    <message>
        <source>Remarks: %1</source>
        <translation>Bemerkungen: %1</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Ausgestellt am</translation>
    </message>
    <message>
        <source>Seals before</source>
        <translation>Siegel vorher</translation>
    </message>
    <message>
        <source>Seals after</source>
        <translation>Siegel nachher</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Nächste Prüfung fällig</translation>
    </message>
    <message>
        <source>Calibrated by</source>
        <translation>Kalibriert durch</translation>
    </message>
    <message>
        <source>Traceability is not shown for these weights, which have no certificate on record: %1.</source>
        <translation>Für folgende Gewichte ist kein Kalibrierschein hinterlegt; ihre Rückführung ist nicht nachgewiesen: %1.</translation>
    </message>
    <message>
        <source>The weights are traceable through the certificates named above.</source>
        <translation>Die Prüfgewichte sind über die oben genannten Kalibrierscheine rückgeführt.</translation>
    </message>
    <message>
        <source>“%1…” is too long for the certificate, which has room for %2 characters there.</source>
        <translation>„%1…“ ist zu lang für den Kalibrierschein, der dort Platz für %2 Zeichen hat.</translation>
    </message>
    <message>
        <source>Min must be above 0 and below Max.</source>
        <translation>Min muss über 0 und unter Max liegen.</translation>
    </message>
    <message>
        <source>The temperature must be from −60 to 80 °C.</source>
        <translation>Die Temperatur muss zwischen −60 und 80 °C liegen.</translation>
    </message>
    <message>
        <source>An issued certificate is damaged.</source>
        <translation>Ein ausgestellter Kalibrierschein ist beschädigt.</translation>
    </message>
    <message>
        <source>“%1” cannot number certificates. A pattern has up to 40 characters and one running number, such as {NNNN}. It may also hold {YYYY}, {YY} and {MM}.</source>
        <translation>Mit „%1“ lassen sich keine Kalibrierscheine nummerieren. Ein Muster hat bis zu 40 Zeichen und eine laufende Nummer, etwa {NNNN}. Es darf auch {YYYY}, {YY} und {MM} enthalten.</translation>
    </message>
    <message>
        <source>The time between visits must be from 1 to 120 months.</source>
        <translation>Das Prüfintervall muss 1 bis 120 Monate betragen.</translation>
    </message>
    <message>
        <source>The next running number must be at least %1, since none is given twice.</source>
        <translation>Die nächste laufende Nummer muss mindestens %1 sein, da keine doppelt vergeben wird.</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Limit as left</source>
        <translation>Fehlergrenze nach Justierung</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>%1 before; %2 after, as computed</source>
        <translation>vorher %1; nachher %2 (berechnet)</translation>
    </message>
    <message>
        <source>The next visit cannot be due before this one, which was on %1.</source>
        <translation>Die nächste Prüfung kann nicht vor diesem Einsatz am %1 fällig sein.</translation>
    </message>
    <message>
        <source>An amendment needs a reason, of up to 500 characters.</source>
        <translation>Eine Berichtigung braucht einen Grund mit bis zu 500 Zeichen.</translation>
    </message>
    <message>
        <source>Certificate %1 has been replaced by %2. Amend that one instead.</source>
        <translation>Der Kalibrierschein %1 wurde durch %2 ersetzt. Berichtigen Sie stattdessen diesen.</translation>
    </message>
    <message>
        <source>Several computers gave the number %1. Give one of these ids: %2.</source>
        <translation>Mehrere Computer haben die Nummer %1 vergeben. Geben Sie eine dieser IDs an: %2.</translation>
    </message>
    <message>
        <source>This visit is still a draft, so it can be corrected as it is.</source>
        <translation>Dieser Einsatz ist noch ein Entwurf und lässt sich direkt korrigieren.</translation>
    </message>
    <message>
        <source>The cells were written to during this visit, and its draft is the record of that. Finish it and issue it instead.</source>
        <translation>Bei diesem Einsatz wurde in die Zellen geschrieben, und der Entwurf ist der Nachweis dafür. Schließen Sie ihn stattdessen ab und stellen Sie ihn aus.</translation>
    </message>
    <message>
        <source>Certificate %1 was issued in another language, and never changes. Amend it to choose a new one.</source>
        <translation>Der Kalibrierschein %1 wurde in einer anderen Sprache ausgestellt und ist unveränderlich. Berichtigen Sie ihn, um eine andere zu wählen.</translation>
    </message>
    <message>
        <source>Cell %1 stood still while the load on all the others changed. If that load was the content, the cell is dead or the vessel rests on something beside it, and the total is wrong.</source>
        <translation>Zelle %1 blieb unverändert, während sich die Last auf allen anderen änderte. War diese Last der Inhalt, ist die Zelle ausgefallen oder der Behälter liegt daneben auf, und die Summe ist falsch.</translation>
    </message>
    <message>
        <source>Cell %1 answers, but does not feel the load: going by the cells around it, it should have taken about %2. It is dead, or the deck rests on something beside it.</source>
        <translation>Zelle %1 antwortet, reagiert aber nicht auf die Last: Nach den Nachbarzellen hätte sie etwa %2 aufnehmen müssen. Sie ist ausgefallen, oder die Brücke liegt daneben auf.</translation>
    </message>
    <message>
        <source>Cell %1 drifts: it moved steadily by %2 in %3 s while the others stood still. Unless something trickles onto the deck right over it, suspect moisture in the cell or its cable.</source>
        <translation>Zelle %1 driftet: Sie wanderte in %3 s stetig um %2, während die anderen stillstanden. Sofern nicht genau über ihr etwas auf die Brücke rieselt, ist Feuchtigkeit in Zelle oder Kabel zu vermuten.</translation>
    </message>
    <message>
        <source>Cell %1 kept %2 after a load of %3. It may not return to zero, the deck may bind there, or something was left on the deck. To tell which, wait a minute, then load and empty it again.</source>
        <translation>Bei Zelle %1 blieben %2 nach einer Last von %3. Entweder kehrt sie nicht auf null zurück, die Brücke klemmt dort, oder etwas blieb auf der Brücke liegen. Warten Sie zur Klärung eine Minute, dann be- und entlasten Sie erneut.</translation>
    </message>
    <message>
        <source>Cell %1 has moved from its baseline under the empty deck, and the others have not. Its zero has drifted or was changed, or something touches the deck there.</source>
        <translation>Zelle %1 weicht bei leerer Brücke vom Referenzzustand ab, die anderen nicht. Ihr Nullpunkt ist gedriftet oder wurde geändert, oder etwas berührt dort die Brücke.</translation>
    </message>
    <message>
        <source>drift, binding and return to zero (there is no other cell to compare with)</source>
        <translation>Drift, Kraftnebenschluss und Nullpunktrückkehr (keine andere Zelle zum Vergleich)</translation>
    </message>
    <message>
        <source>drift (leave the deck at rest for 40 s)</source>
        <translation>Drift (Brücke 40 s ruhen lassen)</translation>
    </message>
    <message>
        <source>binding and return to zero (put on over %1, and take it off)</source>
        <translation>Kraftnebenschluss und Nullpunktrückkehr (mehr als %1 aufbringen und wieder abnehmen)</translation>
    </message>
    <message>
        <source>binding and return to zero (zero the empty deck first)</source>
        <translation>Kraftnebenschluss und Nullpunktrückkehr (zuerst die leere Brücke nullstellen)</translation>
    </message>
    <message>
        <source>rocking (empty the deck)</source>
        <translation>Kippeln (Brücke entlasten)</translation>
    </message>
    <message>
        <source>rocking (the scale has no baseline)</source>
        <translation>Kippeln (die Waage hat keinen Referenzzustand)</translation>
    </message>
    <message>
        <source>This reads like the empty deck.</source>
        <translation>Der Messwert passt zur leeren Brücke.</translation>
    </message>
    <message>
        <source>This reads like %1, and not like the empty deck.</source>
        <translation>Der Messwert passt zu %1, nicht zur leeren Brücke.</translation>
    </message>
    <message>
        <source>This reads like %1, not %2.</source>
        <translation>Der Messwert passt zu %1, nicht zu %2.</translation>
    </message>
    <message>
        <source>The load is over cell %1, not %2.</source>
        <translation>Die Last steht über Zelle %1, nicht %2.</translation>
    </message>
    <message>
        <source>The load is on section %1, not %2.</source>
        <translation>Die Last steht auf Sektion %1, nicht %2.</translation>
    </message>
    <message>
        <source>The deck does not seem empty: it bears %1 more than when the scale was last adjusted.</source>
        <translation>Die Brücke scheint nicht leer zu sein: Sie trägt %1 mehr als bei der letzten Justierung.</translation>
    </message>
    <message>
        <source>Renumber %1</source>
        <translation>%1 neu adressieren</translation>
    </message>
    <message>
        <source>Renumber a scale</source>
        <translation>Waage neu adressieren</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>The addresses will rise with the positions. Check that the positions are right.</source>
        <translation>Die Adressen werden mit den Positionen aufsteigen. Prüfen Sie, ob die Positionen stimmen.</translation>
    </message>
    <message>
        <source>Renumber</source>
        <translation>Neu adressieren</translation>
    </message>
    <message>
        <source>The addresses already follow the deck.</source>
        <translation>Die Adressen folgen bereits den Positionen.</translation>
    </message>
    <message>
        <source>Check the new addresses.</source>
        <translation>Prüfen Sie die neuen Adressen.</translation>
    </message>
    <message>
        <source>The addresses follow the deck, and each cell answers at its own.</source>
        <translation>Die Adressen folgen den Positionen, und jede Zelle antwortet unter ihrer eigenen.</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>Geordnet</translation>
    </message>
    <message>
        <source>The scale&apos;s cells or their addresses have changed since. Renumber it anew instead.</source>
        <translation>Die Zellen der Waage oder ihre Adressen haben sich seitdem geändert. Beginnen Sie die Neuadressierung von vorn.</translation>
    </message>
    <message>
        <source>Cell %1 moves to address %2…</source>
        <translation>Zelle %1 wechselt auf Adresse %2…</translation>
    </message>
    <message>
        <source>No two cells share an address.</source>
        <translation>Keine Adresse ist doppelt vergeben.</translation>
    </message>
    <message>
        <source>renumbering of %1</source>
        <translation>Neuadressierung von %1</translation>
    </message>
    <message>
        <source>The first address must be %1 or higher.</source>
        <translation>Die erste Adresse muss mindestens %1 sein.</translation>
    </message>
    <message>
        <source>Cells can only change places by way of a free address, and %1 has none.</source>
        <translation>Zellen können ihre Adressen nur über eine freie Adresse tauschen, und %1 hat keine.</translation>
    </message>
    <message>
        <source>A device that is not part of the scale is in the way of address %1.</source>
        <translation>Ein Gerät, das nicht zur Waage gehört, blockiert Adresse %1.</translation>
    </message>
    <message>
        <source>The site&apos;s indicator, and whatever else reads the cells, must be told the new addresses.</source>
        <translation>Die neuen Adressen müssen im Anzeigegerät vor Ort eingetragen werden, und überall sonst, wo die Zellen gelesen werden.</translation>
    </message>
    <message>
        <source>The cells move one at a time, and may restart. Their calibration stays as it is.</source>
        <translation>Die Zellen wechseln nacheinander und starten dabei eventuell neu. Ihre Kalibrierung bleibt unverändert.</translation>
    </message>
    <message>
        <source>Cell %1 gives no weight (%2). If it is not overloaded or lifted, it is dead, or a wire to its bridge is broken.</source>
        <translation>Zelle %1 liefert kein Gewicht (%2). Ist sie weder überlastet noch abgehoben, ist sie ausgefallen oder eine Ader zur Messbrücke gebrochen.</translation>
    </message>
    <message>
        <source>No cell gives a weight. Check the supply, the adapter and the main cable, and that the site&apos;s indicator is off the bus.</source>
        <translation>Keine Zelle liefert ein Gewicht. Prüfen Sie Versorgung, Adapter und Hauptkabel und ob das Anzeigegerät vor Ort vom Bus getrennt ist.</translation>
    </message>
    <message>
        <source>Cells %1 do not answer, and the others do. Look first at the cable or the junction box that they share.</source>
        <translation>Die Zellen %1 antworten nicht, die anderen schon. Prüfen Sie zuerst ihr gemeinsames Kabel oder ihren Klemmenkasten.</translation>
    </message>
    <message>
        <source>Cell %1 is dead or cut off: it does not answer, and the others do. Check its plug and cable, and replace it if they are sound.</source>
        <translation>Zelle %1 ist ausgefallen oder getrennt: Sie antwortet nicht, die anderen schon. Prüfen Sie Stecker und Kabel; sind beide in Ordnung, tauschen Sie die Zelle.</translation>
    </message>
    <message>
        <source>Cells %1 drop out now and then. Since it is not one cell, look at what they share: the cable, its termination and screen, and the supply.</source>
        <translation>Die Zellen %1 setzen ab und zu aus. Da es mehrere sind, prüfen Sie das Gemeinsame: Kabel, Abschluss, Schirm und Versorgung.</translation>
    </message>
    <message>
        <source>Cell %1 keeps dropping out and coming back, so its cable or plug is probably intermittent. Move the cable while you watch, and look for damage and water.</source>
        <translation>Zelle %1 setzt immer wieder aus; wahrscheinlich haben Kabel oder Stecker einen Wackelkontakt. Bewegen Sie das Kabel, während Sie die Zelle beobachten, und achten Sie auf Schäden und Wasser.</translation>
    </message>
    <message>
        <source>Cell %1 has dropped out twice. That may be a loose cable, but it is too early to say.</source>
        <translation>Zelle %1 hat zweimal ausgesetzt. Das kann ein loses Kabel sein, doch für eine Aussage ist es zu früh.</translation>
    </message>
    <message>
        <source>Trim %1</source>
        <translation>Eckenabgleich an %1</translation>
    </message>
    <message>
        <source>Trim a corner</source>
        <translation>Ecke abgleichen</translation>
    </message>
    <message>
        <source>Calibrate a scale</source>
        <translation>Waage kalibrieren</translation>
    </message>
    <message>
        <source>The cells or their scaling have changed, so the loads must be taken again.</source>
        <translation>Die Zellen oder ihre Skalierung haben sich geändert, daher müssen die Lasten erneut erfasst werden.</translation>
    </message>
    <message>
        <source>Say which cell to trim, and by how much.</source>
        <translation>Geben Sie an, welche Zelle um wie viel abgeglichen wird.</translation>
    </message>
    <message>
        <source>The seals</source>
        <translation>Die Siegel</translation>
    </message>
    <message>
        <source>Read this before any load is moved.</source>
        <translation>Lesen Sie dies, bevor Sie eine Last bewegen.</translation>
    </message>
    <message>
        <source>taken</source>
        <translation>erfasst</translation>
    </message>
    <message>
        <source>This calibration has no such amount.</source>
        <translation>Diese Kalibrierung hat keine solche Menge.</translation>
    </message>
    <message>
        <source>“%1” was kept in spite of this doubt: %2</source>
        <translation>„%1“ wurde trotz dieses Zweifels behalten: %2</translation>
    </message>
    <message>
        <source>Check what will change. Leave the load as it is, since the result is checked against it.</source>
        <translation>Prüfen Sie, was sich ändert. Lassen Sie die Last unverändert, denn mit ihr wird das Ergebnis kontrolliert.</translation>
    </message>
    <message>
        <source>This has been undone, and is no longer in the cells.</source>
        <translation>Dies wurde zurückgenommen und steht nicht mehr in den Zellen.</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Zurückgenommen</translation>
    </message>
    <message>
        <source>The settings are stored in the cells, and have been read back.</source>
        <translation>Die Einstellungen sind in den Zellen gespeichert und wurden zurückgelesen.</translation>
    </message>
    <message>
        <source>The settings are stored in the cells, but their total is not confirmed.</source>
        <translation>Die Einstellungen sind in den Zellen gespeichert, aber ihre Summe ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>Stored, not confirmed</source>
        <translation>Gespeichert, nicht bestätigt</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut kontrollieren</translation>
    </message>
    <message>
        <source>If the load was moved, put it back as it was, and check again.</source>
        <translation>Wurde die Last bewegt, stellen Sie sie zurück und kontrollieren Sie erneut.</translation>
    </message>
    <message>
        <source>Capacity of one cell</source>
        <translation>Nennlast einer Zelle</translation>
    </message>
    <message>
        <source>Gravity at the scale</source>
        <translation>Fallbeschleunigung am Aufstellort</translation>
    </message>
    <message>
        <source>Overruled: %1</source>
        <translation>Übergangen: %1</translation>
    </message>
    <message>
        <source>This records a calibration. It is not a test of the scale.</source>
        <translation>Dieses Protokoll belegt eine Kalibrierung. Es ist keine Prüfung der Waage.</translation>
    </message>
    <message>
        <source>Span multiplied by</source>
        <translation>Spanne multipliziert mit</translation>
    </message>
    <message>
        <source>Output (mV/V)</source>
        <translation>Kennwert (mV/V)</translation>
    </message>
    <message>
        <source>Total before</source>
        <translation>Summe vorher</translation>
    </message>
    <message>
        <source>Total after, computed</source>
        <translation>Summe nachher, berechnet</translation>
    </message>
    <message>
        <source>Each cell was written and checked, but their total could not be read afterwards. Check it with a known load.</source>
        <translation>Jede Zelle wurde geschrieben und kontrolliert, aber die Summe ließ sich danach nicht lesen. Kontrollieren Sie sie mit einer bekannten Last.</translation>
    </message>
    <message>
        <source>Check: the cells&apos; total is %1, where %2 ± %3 was expected.</source>
        <translation>Kontrolle: Die Summe der Zellen beträgt %1, erwartet waren %2 ± %3.</translation>
    </message>
    <message>
        <source>The load may have moved meanwhile. Check the scale with a known load.</source>
        <translation>Die Last hat sich inzwischen womöglich bewegt. Kontrollieren Sie die Waage mit einer bekannten Last.</translation>
    </message>
    <message>
        <source>%1 (undone)</source>
        <translation>%1 (zurückgenommen)</translation>
    </message>
    <message>
        <source>process tolerance</source>
        <translation>Prozesstoleranz</translation>
    </message>
    <message numerus="yes">
        <source>The scale has %n cell(s). Give one figure for each, in the order of their positions.</source>
        <translation>
            <numerusform>Die Waage hat %n Zelle. Geben Sie dafür einen Wert an.</numerusform>
            <numerusform>Die Waage hat %n Zellen. Geben Sie für jede einen Wert an, in der Reihenfolge der Positionen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The output of cell %1 must lie from %2 to %3 mV/V.</source>
        <translation>Der Kennwert von Zelle %1 muss zwischen %2 und %3 mV/V liegen.</translation>
    </message>
    <message>
        <source>The zero balance of cell %1 is over a fifth of its output. Give it in mV/V.</source>
        <translation>Das Nullsignal von Zelle %1 beträgt mehr als ein Fünftel ihres Kennwerts. Geben Sie es in mV/V an.</translation>
    </message>
    <message>
        <source>Give the capacity of one cell.</source>
        <translation>Geben Sie die Nennlast einer Zelle an.</translation>
    </message>
    <message>
        <source>Cells of %1 could not together bear the scale&apos;s Max of %2. Give one cell&apos;s capacity, in %3.</source>
        <translation>Zellen mit %1 könnten zusammen die Höchstlast der Waage von %2 nicht tragen. Geben Sie die Nennlast einer Zelle in %3 an.</translation>
    </message>
    <message>
        <source>Give either a dead load, which cannot be below 0, or what is on the scale now.</source>
        <translation>Geben Sie entweder eine Vorlast an, die nicht unter 0 liegen darf, oder den jetzigen Inhalt der Waage.</translation>
    </message>
    <message>
        <source>To correct for gravity, also say where the scale stands.</source>
        <translation>Geben Sie für die Korrektur der Fallbeschleunigung auch den Aufstellort der Waage an.</translation>
    </message>
    <message>
        <source>Give from 1 to %1 amounts of material, none of them 0.</source>
        <translation>Geben Sie 1 bis %1 Materialmengen an, keine davon 0.</translation>
    </message>
    <message>
        <source>The accuracy of the weights, ticket or meter must be above 0 and at most %1 %.</source>
        <translation>Die Genauigkeit von Gewichten, Wiegeschein oder Zähler muss über 0 liegen und darf höchstens %1 % betragen.</translation>
    </message>
    <message>
        <source>A trim is up to %1 % either way, and not 0.</source>
        <translation>Ein Abgleich beträgt bis zu ±%1 % und darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>From each cell&apos;s data sheet</source>
        <translation>Aus dem Datenblatt jeder Zelle</translation>
    </message>
    <message>
        <source>By substitution</source>
        <translation>Mit Ersatzlast</translation>
    </message>
    <message>
        <source>By weighed-in material</source>
        <translation>Mit verwogenem Material</translation>
    </message>
    <message>
        <source>Zero only</source>
        <translation>Nur Nullpunkt</translation>
    </message>
    <message>
        <source>Corner trim</source>
        <translation>Eckenabgleich</translation>
    </message>
    <message>
        <source>It needs no weights. With the site&apos;s gravity, it gives about 0.1 % on a structure that stands freely. It replaces an earlier corner adjustment.</source>
        <translation>Braucht keine Gewichte. Mit der örtlichen Fallbeschleunigung werden bei frei stehendem Aufbau etwa 0,1 % erreicht. Ein früherer Eckenabgleich wird ersetzt.</translation>
    </message>
    <message>
        <source>For few weights: put them on, replace them with material, and put them on again. It is as good as the scale repeats, and keeps a corner adjustment.</source>
        <translation>Bei wenigen Gewichten: auflegen, durch Material ersetzen und erneut auflegen. So genau wie die Wiederholbarkeit der Waage; ein Eckenabgleich bleibt erhalten.</translation>
    </message>
    <message>
        <source>The span and the corners stay as they are.</source>
        <translation>Spanne und Ecken bleiben unverändert.</translation>
    </message>
    <message>
        <source>If a weight over one cell reads 0.2 % too low, trim that cell by 0.2. Its zero and the other cells stay as they are.</source>
        <translation>Zeigt ein Gewicht über einer Zelle 0,2 % zu wenig, gleichen Sie diese Zelle um 0,2 ab. Ihr Nullpunkt und die anderen Zellen bleiben unverändert.</translation>
    </message>
    <message>
        <source>An earlier change reached only some of the cells, so the span is wrong too. Finish or undo it in the history, or calibrate the span.</source>
        <translation>Eine frühere Änderung hat nur einen Teil der Zellen erreicht, daher ist auch die Spanne falsch. Schließen Sie sie im Verlauf ab, nehmen Sie sie zurück oder kalibrieren Sie die Spanne.</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so it cannot be made to show a content. Calibrate its span.</source>
        <translation>Die Waage ist nicht kalibriert und lässt sich daher nicht auf einen Inhalt einstellen. Kalibrieren Sie ihre Spanne.</translation>
    </message>
    <message>
        <source>At the step “%1” the scale would bear %2. That must lie from 0 to its Max of %3.</source>
        <translation>Beim Schritt „%1“ trüge die Waage %2. Die Last muss zwischen 0 und der Höchstlast von %3 liegen.</translation>
    </message>
    <message>
        <source>Empty the scale.</source>
        <translation>Entlasten Sie die Waage.</translation>
    </message>
    <message>
        <source>Known content</source>
        <translation>Bekannter Inhalt</translation>
    </message>
    <message>
        <source>Leave just the known content of %1 on the scale.</source>
        <translation>Lassen Sie nur den bekannten Inhalt von %1 auf der Waage.</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Material %1</translation>
    </message>
    <message>
        <source>Weights %1</source>
        <translation>Gewichte %1</translation>
    </message>
    <message>
        <source>Put on the weights of %1, spread evenly.</source>
        <translation>Legen Sie die Gewichte von %1 gleichmäßig verteilt auf.</translation>
    </message>
    <message>
        <source>Amount %1</source>
        <translation>Menge %1</translation>
    </message>
    <message>
        <source>Take out the weighed %1.</source>
        <translation>Entnehmen Sie die verwogenen %1.</translation>
    </message>
    <message>
        <source>There is no valid total. %1</source>
        <translation>Es gibt keine gültige Summe. %1</translation>
    </message>
    <message>
        <source>The weight is still moving. Wait until it is stable.</source>
        <translation>Das Gewicht ist noch in Bewegung. Warten Sie auf Stillstand.</translation>
    </message>
    <message>
        <source>The scale is %1 from its empty weight, and Zero takes off at most %2. Empty the deck, or use Tare.</source>
        <translation>Die Waage weicht um %1 vom Leergewicht ab, und Nullstellen zieht höchstens %2 ab. Entlasten Sie die Brücke oder tarieren Sie.</translation>
    </message>
    <message>
        <source>Tare needs a load above zero, and not above Max.</source>
        <translation>Zum Tarieren muss die Last über null und darf nicht über Max liegen.</translation>
    </message>
    <message>
        <source>drift, binding, rocking and return to zero (the scale is not calibrated)</source>
        <translation>Drift, Kraftnebenschluss, Kippeln und Nullpunktrückkehr (die Waage ist nicht kalibriert)</translation>
    </message>
    <message>
        <source>The logo of an issued certificate is damaged or missing.</source>
        <translation>Das Logo eines ausgestellten Kalibrierscheins ist beschädigt oder fehlt.</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>The scale has no cells yet. Commission it first.</source>
        <translation>Die Waage hat noch keine Zellen. Nehmen Sie sie zuerst in Betrieb.</translation>
    </message>
    <message>
        <source>Some of the scale&apos;s cells are on %1, which is not open.</source>
        <translation>Einige Zellen der Waage hängen am Anschluss %1, der nicht geöffnet ist.</translation>
    </message>
    <message>
        <source>The scale has other cells now. Calibrate it again.</source>
        <translation>Die Waage hat jetzt andere Zellen. Kalibrieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Writing and checking the cells. On a slow bus this takes a minute or more.</source>
        <translation>Die Zellen werden geschrieben und kontrolliert. An einem langsamen Bus dauert das eine Minute oder länger.</translation>
    </message>
    <message>
        <source>The scale is as it was.</source>
        <translation>Die Waage ist unverändert.</translation>
    </message>
    <message>
        <source>Not every cell is written, so the scale must not be used.</source>
        <translation>Nicht alle Zellen sind geschrieben, daher darf die Waage nicht verwendet werden.</translation>
    </message>
    <message>
        <source>corner trim of %1</source>
        <translation>Eckenabgleich an %1</translation>
    </message>
    <message>
        <source>calibration of %1</source>
        <translation>Kalibrierung von %1</translation>
    </message>
    <message>
        <source>Cell %1 gives no signal in mV/V. Calibrate from its factory adjustment instead.</source>
        <translation>Zelle %1 liefert kein Signal in mV/V. Kalibrieren Sie stattdessen nach ihrer Werksjustierung.</translation>
    </message>
    <message>
        <source>Cell %1 has no factory adjustment. Calibrate from its data sheet instead.</source>
        <translation>Zelle %1 hat keine Werksjustierung. Kalibrieren Sie stattdessen nach ihrem Datenblatt.</translation>
    </message>
    <message>
        <source>Cell %1 does not know its capacity. Give the one on its label.</source>
        <translation>Zelle %1 kennt ihre Nennlast nicht. Geben Sie die vom Typenschild an.</translation>
    </message>
    <message>
        <source>The span of cell %1 is 0. Calibrate the scale&apos;s span first.</source>
        <translation>Die Spanne von Zelle %1 ist 0. Kalibrieren Sie zuerst die Spanne der Waage.</translation>
    </message>
    <message>
        <source>The corners move by up to %1 % against each other, so an earlier corner adjustment is lost.</source>
        <translation>Die Ecken verschieben sich um bis zu %1 % gegeneinander, ein früherer Eckenabgleich geht also verloren.</translation>
    </message>
    <message>
        <source>The output of cell %1, %2 mV/V, is far from the others&apos;. Check the figure.</source>
        <translation>Der Kennwert von Zelle %1, %2 mV/V, weicht stark von den anderen ab. Prüfen Sie die Angabe.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load, since gravity is not corrected.</source>
        <translation>Genauigkeit: etwa %1 % der Last, da die Fallbeschleunigung nicht korrigiert wird.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load.</source>
        <translation>Genauigkeit: etwa %1 % der Last.</translation>
    </message>
    <message>
        <source>Stiff pipes and tilted mountings stay unseen, and can add 1 % or more.</source>
        <translation>Starre Rohrleitungen und schiefer Einbau bleiben unerkannt und können zusätzlich 1 % oder mehr ausmachen.</translation>
    </message>
    <message>
        <source>Gravity changes the span by %1 %.</source>
        <translation>Die Fallbeschleunigung ändert die Spanne um %1 %.</translation>
    </message>
    <message>
        <source>The empty structure weighs about %1.</source>
        <translation>Der leere Aufbau wiegt etwa %1.</translation>
    </message>
    <message>
        <source>No dead load is taken off, so the total includes the empty structure.</source>
        <translation>Es wird keine Vorlast abgezogen, die Summe enthält also den leeren Aufbau.</translation>
    </message>
    <message>
        <source>The zero is not measured. It is as good as the dead load of %1 and the cells&apos; zero balance.</source>
        <translation>Der Nullpunkt wird nicht gemessen. Er ist so genau wie die Vorlast von %1 und das Nullsignal der Zellen.</translation>
    </message>
    <message>
        <source>At Max, the cells bear more than their capacity.</source>
        <translation>Bei Max tragen die Zellen mehr als ihre Nennlast.</translation>
    </message>
    <message>
        <source>The cells did not feel the load of “%1”, so it cannot give a span. Take it again.</source>
        <translation>Die Zellen haben auf die Last von „%1“ nicht reagiert, daher ergibt sie keine Spanne. Erfassen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load up to %2, if the weights are good to %3 % and rest on the cells as the material does.</source>
        <translation>Genauigkeit: etwa %1 % der Last bis %2, sofern die Gewichte auf %3 % genau sind und die Zellen so belasten wie das Material.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load up to %2, if the ticket or meter is good to %3 % and nothing was lost on the way.</source>
        <translation>Genauigkeit: etwa %1 % der Last bis %2, sofern Wiegeschein oder Zähler auf %3 % genau sind und unterwegs nichts verloren ging.</translation>
    </message>
    <message>
        <source>The loads cover less than a fifth of Max, so they say little about the full scale.</source>
        <translation>Die Lasten decken weniger als ein Fünftel von Max ab und sagen daher wenig über die volle Waage aus.</translation>
    </message>
    <message>
        <source>Every cell&apos;s span changes alike, so the corners stay as they are.</source>
        <translation>Die Spanne ändert sich bei allen Zellen gleich, die Ecken bleiben also unverändert.</translation>
    </message>
    <message>
        <source>The cells&apos; present spans do not fit together, so all are taken to be equally sensitive. Adjust the corners afterwards.</source>
        <translation>Die jetzigen Spannen der Zellen passen nicht zusammen, daher gelten alle als gleich empfindlich. Gleichen Sie danach die Ecken ab.</translation>
    </message>
    <message>
        <source>The span and the corners stay as they are, and so does the accuracy.</source>
        <translation>Spanne und Ecken bleiben unverändert, ebenso die Genauigkeit.</translation>
    </message>
    <message>
        <source>The span of cell %1 changes by %2 %. Nothing has measured that this is right, so test the corners.</source>
        <translation>Die Spanne von Zelle %1 ändert sich um %2 %. Keine Messung bestätigt das; prüfen Sie daher die Ecklast.</translation>
    </message>
    <message>
        <source>An error in the content of %1 is in every weight, until the empty scale is zeroed.</source>
        <translation>Ein Fehler im Inhalt von %1 steckt in jedem Gewichtswert, bis die leere Waage nullgestellt wird.</translation>
    </message>
    <message>
        <source>At the last load, the total goes from %1 to %2.</source>
        <translation>Bei der letzten Last ändert sich die Summe von %1 auf %2.</translation>
    </message>
    <message>
        <source>At the last load, the total becomes %1.</source>
        <translation>Bei der letzten Last beträgt die Summe dann %1.</translation>
    </message>
    <message>
        <source>The scale no longer counts as checked with weights, until it passes a test.</source>
        <translation>Die Waage gilt erst wieder als mit Gewichten geprüft, wenn sie eine Prüfung besteht.</translation>
    </message>
    <message>
        <source>The scale shows %1, and would be made to show %2. Is that really all that is on it?</source>
        <translation>Die Waage zeigt %1 und würde auf %2 eingestellt. Ist das wirklich ihr ganzer Inhalt?</translation>
    </message>
    <message>
        <source>Cell %1 seems to bear %2, which lies outside its range. Check its wiring and its mounting.</source>
        <translation>Zelle %1 scheint %2 zu tragen, was außerhalb ihres Messbereichs liegt. Prüfen Sie Verdrahtung und Einbau.</translation>
    </message>
    <message>
        <source>The cells bear only %1, which is less than the content of %2. Check it, and their capacity.</source>
        <translation>Die Zellen tragen nur %1, also weniger als den Inhalt von %2. Prüfen Sie diesen und die Nennlast der Zellen.</translation>
    </message>
    <message>
        <source>The empty structure would weigh %1, over half of what the cells can bear. Is there something in it or on it?</source>
        <translation>Der leere Aufbau wöge %1, mehr als die Hälfte dessen, was die Zellen tragen können. Ist etwas darin oder darauf?</translation>
    </message>
    <message>
        <source>This reads like %1 of material, and not about %2. Are the weights still on?</source>
        <translation>Der Messwert passt zu %1 Material, nicht zu etwa %2. Liegen die Gewichte noch auf?</translation>
    </message>
    <message>
        <source>This reads like %1 of material, and not about %2. Has it been filled in?</source>
        <translation>Der Messwert passt zu %1 Material, nicht zu etwa %2. Wurde es eingefüllt?</translation>
    </message>
    <message>
        <source>This reads like the step before: the cells did not feel the %1.</source>
        <translation>Der Messwert gleicht dem vorigen Schritt: Die Zellen haben auf die %1 nicht reagiert.</translation>
    </message>
    <message>
        <source>Cell %1 felt almost none of the load. Is the load on one side, or does that leg bind?</source>
        <translation>Zelle %1 hat kaum auf die Last reagiert. Liegt die Last einseitig, oder hat diese Stütze einen Kraftnebenschluss?</translation>
    </message>
    <message>
        <source>Going by “%1”, the load changed by %2 and not by %3. Take again whichever was wrong.</source>
        <translation>Gemessen an „%1“ hat sich die Last um %2 geändert, nicht um %3. Erfassen Sie den falschen Schritt erneut.</translation>
    </message>
    <message>
        <source>The load changed the wrong way. Check the order of the steps, and the cells&apos; wiring.</source>
        <translation>Die Last hat sich in die falsche Richtung geändert. Prüfen Sie die Reihenfolge der Schritte und die Verdrahtung der Zellen.</translation>
    </message>
    <message>
        <source>By the present calibration, the load changed by %1 and not by %2.</source>
        <translation>Nach der jetzigen Kalibrierung hat sich die Last um %1 geändert, nicht um %2.</translation>
    </message>
    <message>
        <source>This would make them cells of about %1, which does not suit a Max of %2. Check the amount and its unit.</source>
        <translation>Demnach wären es Zellen mit etwa %1, was nicht zu einer Höchstlast von %2 passt. Prüfen Sie die Menge und ihre Einheit.</translation>
    </message>
    <message>
        <source>no valid total</source>
        <translation>keine gültige Summe</translation>
    </message>
    <message>
        <source>%1 NET</source>
        <translation>%1 NET</translation>
    </message>
    <message>
        <source>Zero %1 and tare %2, in this view only.</source>
        <translation>Nullstellung %1 und Tara %2, nur in dieser Ansicht.</translation>
    </message>
    <message>
        <source>Tare %1, in this view only.</source>
        <translation>Tara %1, nur in dieser Ansicht.</translation>
    </message>
    <message>
        <source>Zero takes off %1, in this view only.</source>
        <translation>Die Nullstellung zieht %1 ab, nur in dieser Ansicht.</translation>
    </message>
    <message>
        <source>No fault has shown so far.</source>
        <translation>Bisher hat sich keine Störung gezeigt.</translation>
    </message>
    <message>
        <source>Not checked yet: %1.</source>
        <translation>Noch nicht geprüft: %1.</translation>
    </message>
    <message>
        <source>The weighing test has fewer than three loads.</source>
        <translation>Die Richtigkeitsprüfung umfasst weniger als drei Lasten.</translation>
    </message>
    <message>
        <source>Repeatability, with substitute</source>
        <translation>Wiederholbarkeit, mit Ersatzlast</translation>
    </message>
    <message>
        <source>Substitution, down</source>
        <translation>Lastaustausch, fallend</translation>
    </message>
    <message>
        <source>Substitution, up</source>
        <translation>Lastaustausch, steigend</translation>
    </message>
    <message>
        <source>Down, with substitute</source>
        <translation>Fallend, mit Ersatzlast</translation>
    </message>
    <message>
        <source>Up, with substitute</source>
        <translation>Steigend, mit Ersatzlast</translation>
    </message>
    <message>
        <source>Trial %1</source>
        <translation>Versuch %1</translation>
    </message>
    <message>
        <source>The history shows what was changed.</source>
        <translation>Der Verlauf zeigt, was geändert wurde.</translation>
    </message>
    <message>
        <source>Writing was cut off. Mend the cause and finish it, or undo it in the history.</source>
        <translation>Das Schreiben wurde unterbrochen. Beheben Sie die Ursache und schließen Sie es ab, oder nehmen Sie es im Verlauf zurück.</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and choose the scale.</source>
        <translation>Trennen Sie das Anzeigegerät vor Ort vom Bus und wählen Sie die Waage.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Not every cell of the rig answers.</source>
        <translation>Nicht alle Zellen des Prüfstands antworten.</translation>
    </message>
    <message>
        <source>Choose a scale.</source>
        <translation>Wählen Sie eine Waage.</translation>
    </message>
    <message>
        <source>Reading the cells&apos; settings…</source>
        <translation>Einstellungen der Zellen werden gelesen…</translation>
    </message>
    <message>
        <source>Substitution needs test weights of at least a fifth of Max, and these make %1 %.</source>
        <translation>Das Ersatzlastverfahren erfordert Prüfgewichte von mindestens einem Fünftel von Max; diese ergeben %1 %.</translation>
    </message>
    <message>
        <source>Empty the scale, and put any load of about %1 in the middle, the same one each time</source>
        <translation>Waage entlasten und eine beliebige Last von etwa %1 in die Mitte stellen, jedes Mal dieselbe</translation>
    </message>
    <message>
        <source>Take the weights off, and leave the substitute as it is</source>
        <translation>Gewichte abnehmen und die Ersatzlast unverändert lassen</translation>
    </message>
    <message>
        <source>Leave the substitute as it is, with %1 of weights beside it</source>
        <translation>Ersatzlast unverändert lassen, mit %1 an Gewichten daneben</translation>
    </message>
    <message>
        <source>Take the weights off, and add substitute until the scale shows what it did, about %1</source>
        <translation>Gewichte abnehmen und Ersatzlast aufbringen, bis die Waage dasselbe wie zuvor zeigt, etwa %1</translation>
    </message>
    <message>
        <source>Take all the substitute off, and put %1 of weights in the middle</source>
        <translation>Die ganze Ersatzlast abnehmen und %1 an Gewichten in die Mitte stellen</translation>
    </message>
    <message>
        <source>The substitute is weighed against the loads before it, so take those first.</source>
        <translation>Die Ersatzlast wird mit den vorangehenden Lasten verglichen; erfassen Sie diese zuerst.</translation>
    </message>
    <message>
        <source>The substitute has been changed since. Go back to the substitution at %1, and go on from there.</source>
        <translation>Die Ersatzlast wurde seitdem verändert. Gehen Sie zum Lastaustausch bei %1 zurück und fahren Sie dort fort.</translation>
    </message>
    <message>
        <source>A substitution is compared with the load before it, so capture both or type both.</source>
        <translation>Ein Lastaustausch wird mit der vorigen Last verglichen. Erfassen Sie daher beide oder geben Sie beide ein.</translation>
    </message>
    <message>
        <source>The scale should show %1, give or take %2. Add about %3.</source>
        <translation>Die Waage sollte %1 ± %2 zeigen. Legen Sie etwa %3 zu.</translation>
    </message>
    <message>
        <source>The scale should show %1, give or take %2. Take about %3 off.</source>
        <translation>Die Waage sollte %1 ± %2 zeigen. Nehmen Sie etwa %3 ab.</translation>
    </message>
    <message>
        <source>Some loads could not be judged, since their substitute was not weighed.</source>
        <translation>Einige Lasten konnten nicht bewertet werden, da ihre Ersatzlast nicht gewogen wurde.</translation>
    </message>
    <message>
        <source>Loads above %1 of test weights were built up by substitution. Weighed against the load that it replaced, the substitute came to %2.</source>
        <translation>Lasten über %1 an Prüfgewichten wurden im Ersatzlastverfahren aufgebaut. Der Vergleich mit der ersetzten Last ergab für die Ersatzlast %2.</translation>
    </message>
    <message>
        <source>Substitution with so few weights needs three repeats with %1, read to a fifth of an interval or finer.</source>
        <translation>Das Ersatzlastverfahren mit so wenigen Gewichten erfordert drei Wiederholungen mit %1, abgelesen auf ein Fünftel des Eichwerts oder feiner.</translation>
    </message>
    <message>
        <source>The repeats with %1 lay within %2, and substitution with so few weights allows %3.</source>
        <translation>Die Wiederholungen mit %1 lagen innerhalb von %2; für das Ersatzlastverfahren mit so wenigen Gewichten sind %3 zulässig.</translation>
    </message>
    <message>
        <source>The repeats with a substitute are compared with the first of them.</source>
        <translation>Die Wiederholungen mit Ersatzlast sind auf die erste von ihnen bezogen.</translation>
    </message>
    <message>
        <source>Two computers gave the number %1. Both certificates are kept. Give each computer a pattern of its own.</source>
        <translation>Zwei Computer haben die Nummer %1 vergeben. Beide Kalibrierscheine bleiben erhalten. Geben Sie jedem Computer ein eigenes Nummernmuster.</translation>
    </message>
    <message>
        <source>A visit that was issued on the other computer was changed here afterwards. Those changes are kept as a draft of their own: %1.</source>
        <translation>Ein auf dem anderen Computer ausgestellter Einsatz wurde danach hier geändert. Diese Änderungen bleiben als eigener Entwurf erhalten: %1.</translation>
    </message>
    <message>
        <source>One visit was issued on both computers. Both certificates are kept: %1.</source>
        <translation>Ein Einsatz wurde auf beiden Computern ausgestellt. Beide Kalibrierscheine bleiben erhalten: %1.</translation>
    </message>
    <message>
        <source>Certificate %1 has been issued, and never changes. Amend it instead.</source>
        <translation>Der Kalibrierschein %1 ist ausgestellt und unveränderlich. Berichtigen Sie ihn stattdessen.</translation>
    </message>
    <message>
        <source>Commission a scale</source>
        <translation>Waage in Betrieb nehmen</translation>
    </message>
    <message>
        <source>Commission %1</source>
        <translation>%1 in Betrieb nehmen</translation>
    </message>
    <message>
        <source>There is no visit “%1”.</source>
        <translation>Es gibt keinen Einsatz „%1“.</translation>
    </message>
    <message>
        <source>The certificate of this visit has been issued, so it no longer changes.</source>
        <translation>Der Kalibrierschein dieses Einsatzes ist ausgestellt, daher ändert er sich nicht mehr.</translation>
    </message>
    <message>
        <source>“%1, %2” is still in doubt. Take it again, or keep it.</source>
        <translation>„%1, %2“ ist noch zweifelhaft. Erfassen Sie den Wert erneut oder behalten Sie ihn.</translation>
    </message>
    <message>
        <source>The visit has begun. Close the job to go on with it later.</source>
        <translation>Der Einsatz hat begonnen. Schließen Sie die Aufgabe, um ihn später fortzusetzen.</translation>
    </message>
    <message>
        <source>Connect the cells first.</source>
        <translation>Verbinden Sie zuerst die Zellen.</translation>
    </message>
    <message>
        <source>Choose the scale, or describe a new one.</source>
        <translation>Wählen Sie die Waage oder legen Sie eine neue an.</translation>
    </message>
    <message>
        <source>Tick the test weights that are at hand.</source>
        <translation>Haken Sie die vorhandenen Prüfgewichte an.</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and connect the cells.</source>
        <translation>Trennen Sie das Anzeigegerät vor Ort vom Bus und verbinden Sie die Zellen.</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and search the port of the cells.</source>
        <translation>Trennen Sie das Anzeigegerät vor Ort vom Bus und durchsuchen Sie den Anschluss der Zellen.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) connected</source>
        <translation>
            <numerusform>%n Zelle verbunden</numerusform>
            <numerusform>%n Zellen verbunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace cell %1</source>
        <translation>Zelle %1 tauschen</translation>
    </message>
    <message>
        <source>Mount the new cell at position %1, take the old one off the bus, and empty the deck.</source>
        <translation>Bauen Sie die neue Zelle an Position %1 ein, trennen Sie die alte vom Bus und entlasten Sie die Brücke.</translation>
    </message>
    <message>
        <source>The new cell has taken the old one&apos;s place.</source>
        <translation>Die neue Zelle hat die alte ersetzt.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Dead load</source>
        <translation>Vorlast</translation>
    </message>
    <message>
        <source>Empty the scale, to compare each cell with its baseline.</source>
        <translation>Entlasten Sie die Waage, um jede Zelle mit ihrem Referenzzustand zu vergleichen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Erneut vergleichen</translation>
    </message>
    <message>
        <source>The scale has been tested or adjusted in %1, so its unit stays.</source>
        <translation>Die Waage wurde in %1 geprüft oder justiert, daher bleibt ihre Einheit.</translation>
    </message>
    <message>
        <source>Cell %1 gives no weight: %2</source>
        <translation>Zelle %1 liefert kein Gewicht: %2</translation>
    </message>
    <message>
        <source>If only its cable was loose, go back and connect the cells again.</source>
        <translation>War nur ihr Kabel lose, gehen Sie zurück und verbinden Sie die Zellen erneut.</translation>
    </message>
    <message>
        <source>Find which cell is where. Leave this out if the plan is already right.</source>
        <translation>Ermitteln Sie, welche Zelle wo sitzt. Lassen Sie dies aus, wenn der Plan schon stimmt.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Round the deck, the cells have the addresses %1.</source>
        <translation>Rund um die Brücke haben die Zellen die Adressen %1.</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Justieren</translation>
    </message>
    <message>
        <source>Say how to adjust the scale, or leave this out.</source>
        <translation>Geben Sie an, wie die Waage justiert wird, oder lassen Sie dies aus.</translation>
    </message>
    <message>
        <source>The factors are stored in the cells, and have been read back.</source>
        <translation>Die Faktoren sind in den Zellen gespeichert und wurden zurückgelesen.</translation>
    </message>
    <message>
        <source>The factors cannot be worked out. Go back to the step that is wrong.</source>
        <translation>Die Faktoren lassen sich nicht berechnen. Gehen Sie zum fehlerhaften Schritt zurück.</translation>
    </message>
    <message>
        <source>All placements are taken. Connect the cells to see what would change.</source>
        <translation>Alle Laststellungen sind erfasst. Verbinden Sie die Zellen, um zu sehen, was sich ändern würde.</translation>
    </message>
    <message>
        <source>The scale has been changed since this pass was begun. Start it again.</source>
        <translation>Die Waage wurde seit Beginn dieses Durchgangs verändert. Beginnen Sie ihn neu.</translation>
    </message>
    <message>
        <source>A cell&apos;s calibration has changed since the other placements were taken. Take them again.</source>
        <translation>Die Kalibrierung einer Zelle hat sich geändert, seit die anderen Laststellungen erfasst wurden. Erfassen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Repeat %1</source>
        <translation>Wiederholung %1</translation>
    </message>
    <message>
        <source>reads %1; the error of %2 is within the limit of %3.</source>
        <translation>zeigt %1; der Fehler von %2 liegt innerhalb der Fehlergrenze von %3.</translation>
    </message>
    <message>
        <source>reads %1; the error of %2 is BEYOND the limit of %3.</source>
        <translation>zeigt %1; der Fehler von %2 liegt AUSSERHALB der Fehlergrenze von %3.</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so one count is taken to weigh %1. The test counts from the empty deck.</source>
        <translation>Die Waage ist nicht kalibriert, daher wird ein Digit mit %1 angesetzt. Die Prüfung zählt ab der leeren Brücke.</translation>
    </message>
    <message>
        <source>The cells show %1 under the empty deck, which is its own weight or what lies on it. An indicator zeroes that away, and so do this test and the weight shown here.</source>
        <translation>Die Zellen zeigen bei leerer Brücke %1: ihr Eigengewicht oder was darauf liegt. Ein Anzeigegerät stellt das auf null, ebenso diese Prüfung und das hier gezeigte Gewicht.</translation>
    </message>
    <message>
        <source>The substitution depends on this load, so it cannot be changed to that.</source>
        <translation>Der Lastaustausch hängt von dieser Last ab, daher lässt sie sich nicht auf diesen Wert ändern.</translation>
    </message>
    <message>
        <source>Take again</source>
        <translation>Erneut erfassen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eintragen</translation>
    </message>
    <message>
        <source>Test the scale as it is, before anything is changed.</source>
        <translation>Prüfen Sie die Waage wie vorgefunden, bevor etwas geändert wird.</translation>
    </message>
    <message>
        <source>Test the scale as you will leave it.</source>
        <translation>Prüfen Sie die Waage so, wie Sie sie übergeben.</translation>
    </message>
    <message>
        <source>This is the result so far.</source>
        <translation>Dies ist das bisherige Ergebnis.</translation>
    </message>
    <message>
        <source>This is the result.</source>
        <translation>Dies ist das Ergebnis.</translation>
    </message>
    <message>
        <source>End the test here</source>
        <translation>Prüfung hier beenden</translation>
    </message>
    <message>
        <source>The test has begun. Start it afresh to take up or give up substitution.</source>
        <translation>Die Prüfung hat begonnen. Beginnen Sie sie neu, um das Ersatzlastverfahren zu wählen oder abzuwählen.</translation>
    </message>
    <message>
        <source>The zero may have moved since the cells were last connected. Take the first row again, with the scale empty.</source>
        <translation>Der Nullpunkt kann sich seit dem letzten Verbinden der Zellen verschoben haben. Erfassen Sie die erste Zeile bei leerer Waage erneut.</translation>
    </message>
    <message>
        <source>The scale has been changed since this test was begun. Start it again.</source>
        <translation>Die Waage wurde seit Beginn dieser Prüfung verändert. Beginnen Sie die Prüfung neu.</translation>
    </message>
    <message>
        <source>Type what the indicator shows.</source>
        <translation>Geben Sie ein, was das Anzeigegerät zeigt.</translation>
    </message>
    <message>
        <source>Connect the site&apos;s indicator, zero it, and type what it shows for a known load.</source>
        <translation>Schließen Sie das Anzeigegerät vor Ort an, stellen Sie es auf null und geben Sie seine Anzeige für eine bekannte Last ein.</translation>
    </message>
    <message>
        <source>Let go of the cells, so that the site&apos;s indicator can have them back.</source>
        <translation>Geben Sie die Zellen frei, damit das Anzeigegerät vor Ort sie wieder übernehmen kann.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Give the load and the indication.</source>
        <translation>Geben Sie Last und Anzeige an.</translation>
    </message>
    <message>
        <source>The indicator shows %1 for %2. That is %3 off, and the limit is %4, so the scale would fail. If this is a typing slip, correct it.</source>
        <translation>Das Anzeigegerät zeigt %1 bei %2. Das weicht um %3 ab, die Fehlergrenze ist %4; die Waage würde also nicht bestehen. Falls Sie sich vertippt haben, korrigieren Sie den Wert.</translation>
    </message>
    <message>
        <source>The certificate has been issued.</source>
        <translation>Der Kalibrierschein ist ausgestellt.</translation>
    </message>
    <message>
        <source>The scale is on record.</source>
        <translation>Die Waage ist hinterlegt.</translation>
    </message>
    <message>
        <source>Check the draft, and issue the certificate.</source>
        <translation>Prüfen Sie den Entwurf und stellen Sie den Kalibrierschein aus.</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>Ausstellen</translation>
    </message>
    <message>
        <source>Move a bus to another rate</source>
        <translation>Rate eines Busses ändern</translation>
    </message>
    <message>
        <source>Move %1 to another rate</source>
        <translation>Rate von %1 ändern</translation>
    </message>
    <message>
        <source>Which bus</source>
        <translation>Welcher Bus</translation>
    </message>
    <message>
        <source>Say which bus it is. It is scanned, so that no device is left behind.</source>
        <translation>Geben Sie den Bus an. Er wird durchsucht, damit kein Gerät zurückbleibt.</translation>
    </message>
    <message>
        <source>devices found: %1</source>
        <translation>gefundene Geräte: %1</translation>
    </message>
    <message>
        <source>New rate</source>
        <translation>Neue Rate</translation>
    </message>
    <message>
        <source>Check that every device of the bus is listed, and choose the new rate.</source>
        <translation>Prüfen Sie, ob alle Geräte des Busses aufgeführt sind, und wählen Sie die neue Rate.</translation>
    </message>
    <message>
        <source>Check what will change, and write it.</source>
        <translation>Prüfen Sie, was sich ändert, und schreiben Sie es.</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>Every device listed is at %1 bit/s. Set the site&apos;s indicator to that rate too.</source>
        <translation>Alle aufgeführten Geräte laufen mit %1 bit/s. Stellen Sie auch das Anzeigegerät vor Ort auf diese Rate.</translation>
    </message>
    <message>
        <source>Choose the new rate.</source>
        <translation>Wählen Sie die neue Rate.</translation>
    </message>
    <message>
        <source>Choose the port that the cells are on.</source>
        <translation>Wählen Sie den Anschluss der Zellen.</translation>
    </message>
    <message>
        <source>Several new devices were connected, and now share address %1. Give each its own by its serial number.</source>
        <translation>Mehrere neue Geräte waren angeschlossen und teilen sich jetzt Adresse %1. Geben Sie jedem über seine Seriennummer eine eigene.</translation>
    </message>
    <message>
        <source>No cell with the serial number %1 answers. Compare it with the label, and check that the cell is connected and has power.</source>
        <translation>Keine Zelle mit der Seriennummer %1 antwortet. Vergleichen Sie mit dem Typenschild und prüfen Sie, ob die Zelle angeschlossen und versorgt ist.</translation>
    </message>
    <message>
        <source>Number new cells</source>
        <translation>Neue Zellen adressieren</translation>
    </message>
    <message>
        <source>Number new cells on %1</source>
        <translation>Neue Zellen an %1 adressieren</translation>
    </message>
    <message>
        <source>Address %1 belongs to %2.</source>
        <translation>Adresse %1 gehört zu %2.</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>If that is the wrong cell, scan or type the right one.</source>
        <translation>Ist das die falsche Zelle, scannen Sie die richtige oder geben Sie sie ein.</translation>
    </message>
    <message>
        <source>Give it address %1</source>
        <translation>Adresse %1 vergeben</translation>
    </message>
    <message>
        <source>Scan or type the serial number of the cell for address %1.</source>
        <translation>Scannen Sie die Seriennummer der Zelle für Adresse %1 oder geben Sie sie ein.</translation>
    </message>
    <message>
        <source>Connect the new device for address %1, and give it power. Those that have their address can stay.</source>
        <translation>Schließen Sie das neue Gerät für Adresse %1 an und schalten Sie es ein. Bereits adressierte können angeschlossen bleiben.</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Finish when every cell has its address.</source>
        <translation>Schließen Sie ab, wenn jede Zelle ihre Adresse hat.</translation>
    </message>
    <message>
        <source>No address is left on this bus.</source>
        <translation>An diesem Bus ist keine Adresse mehr frei.</translation>
    </message>
    <message>
        <source>Cells that got an address: %1</source>
        <translation>Adressierte Zellen: %1</translation>
    </message>
    <message>
        <source>Say which bus it is. It is first scanned for the addresses that are taken.</source>
        <translation>Geben Sie den Bus an. Er wird zuerst nach belegten Adressen durchsucht.</translation>
    </message>
    <message>
        <source>Scan or type the serial number from the cell&apos;s label.</source>
        <translation>Scannen Sie die Seriennummer vom Typenschild der Zelle oder geben Sie sie ein.</translation>
    </message>
    <message>
        <source>The list has the same serial number twice.</source>
        <translation>Die Liste enthält eine Seriennummer doppelt.</translation>
    </message>
    <message>
        <source>No. %1 already has address %2. Take the next cell.</source>
        <translation>Nr. %1 hat bereits Adresse %2. Nehmen Sie die nächste Zelle.</translation>
    </message>
    <message>
        <source>Try every usual address and rate. Nothing is changed.</source>
        <translation>Alle üblichen Adressen und Raten versuchen. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Try the addresses and rates at which this computer has known such a device. Nothing is changed.</source>
        <translation>Die Adressen und Raten versuchen, unter denen dieser Computer ein solches Gerät kannte. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Every identifier</source>
        <translation>Alle Identifier</translation>
    </message>
    <message>
        <source>Try every 11-bit CAN identifier. The device is not changed.</source>
        <translation>Alle 11-Bit-CAN-Identifier versuchen. Das Gerät wird nicht geändert.</translation>
    </message>
    <message>
        <source>Find the device on its serial port, and read its CAN settings there. Nothing is changed.</source>
        <translation>Das Gerät an seinem seriellen Anschluss suchen und dort seine CAN-Einstellungen lesen. Nichts wird geändert.</translation>
    </message>
    <message numerus="yes">
        <source>It would also change the %n other device(s) on this bus. Take them off first.</source>
        <translation>
            <numerusform>Das würde auch %n weiteres Gerät an diesem Bus ändern. Trennen Sie es zuerst ab.</numerusform>
            <numerusform>Das würde auch die %n anderen Geräte an diesem Bus ändern. Trennen Sie sie zuerst ab.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recover a lost device</source>
        <translation>Verlorenes Gerät retten</translation>
    </message>
    <message>
        <source>Recover a device on %1</source>
        <translation>Gerät an %1 retten</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Power off and on</source>
        <translation>Aus- und einschalten</translation>
    </message>
    <message>
        <source>I have done that</source>
        <translation>Das ist erledigt</translation>
    </message>
    <message>
        <source>The device answers again. Its calibration is as it was.</source>
        <translation>Das Gerät antwortet wieder. Seine Kalibrierung ist unverändert.</translation>
    </message>
    <message>
        <source>The device was not found. Check the wiring, the family and the serial number, and try again.</source>
        <translation>Das Gerät wurde nicht gefunden. Prüfen Sie Verdrahtung, Familie und Seriennummer und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Which device</source>
        <translation>Welches Gerät</translation>
    </message>
    <message>
        <source>Say which device is lost, and where it is plugged in.</source>
        <translation>Geben Sie an, welches Gerät verloren ist und wo es angeschlossen ist.</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse und Rate</translation>
    </message>
    <message>
        <source>Found. Give it the address and rate that you want, or keep them.</source>
        <translation>Gefunden. Geben Sie ihm die gewünschte Adresse und Rate oder behalten Sie beide.</translation>
    </message>
    <message>
        <source>The device has its address and rate.</source>
        <translation>Das Gerät hat seine Adresse und Rate.</translation>
    </message>
    <message>
        <source>The device stays where it is.</source>
        <translation>Das Gerät behält Adresse und Rate.</translation>
    </message>
    <message>
        <source>Choose the port that the device is on.</source>
        <translation>Wählen Sie den Anschluss des Geräts.</translation>
    </message>
    <message>
        <source>%1 devices answer</source>
        <translation>%1 Geräte antworten</translation>
    </message>
    <message>
        <source>not found this way</source>
        <translation>auf diesem Weg nicht gefunden</translation>
    </message>
    <message>
        <source>only the devices that were already connected answer</source>
        <translation>nur die bereits verbundenen Geräte antworten</translation>
    </message>
    <message>
        <source>Choose which of the devices is meant.</source>
        <translation>Wählen Sie, welches der Geräte gemeint ist.</translation>
    </message>
    <message>
        <source>Nothing was moved, because no device answers.</source>
        <translation>Nichts wurde umgestellt, da kein Gerät antwortet.</translation>
    </message>
    <message>
        <source>Nothing was moved, because replies collide.</source>
        <translation>Nichts wurde umgestellt, da Antworten kollidieren.</translation>
    </message>
    <message>
        <source>The cells that were not finished are written and checked. Any load may be on the scale, as long as it is still.</source>
        <translation>Die noch nicht fertigen Zellen werden geschrieben und kontrolliert. Die Waage darf beliebig belastet sein, solange die Last ruht.</translation>
    </message>
    <message>
        <source>%1 cannot weigh passing items by itself.</source>
        <translation>%1 kann durchlaufendes Wägegut nicht selbst wiegen.</translation>
    </message>
    <message>
        <source>Send an item of known mass over the belt again and again, to test the device&apos;s own results.</source>
        <translation>Lassen Sie ein Wägegut bekannter Masse wiederholt über das Band laufen, um die Ergebnisse des Geräts zu prüfen.</translation>
    </message>
    <message>
        <source>Run the test</source>
        <translation>Prüfung starten</translation>
    </message>
    <message>
        <source>The new settings are not written yet, so this would test the old ones.</source>
        <translation>Die neuen Einstellungen sind noch nicht geschrieben, geprüft würden also die alten.</translation>
    </message>
    <message>
        <source>These are the settings. No device was changed.</source>
        <translation>Dies sind die Einstellungen. Kein Gerät wurde geändert.</translation>
    </message>
    <message>
        <source>The device has been tested, with the settings below.</source>
        <translation>Das Gerät wurde mit den folgenden Einstellungen geprüft.</translation>
    </message>
    <message>
        <source>The device has the settings below. It has not been tested.</source>
        <translation>Das Gerät hat die folgenden Einstellungen. Es wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Send one item over the belt again and again, and measure at least three passes.</source>
        <translation>Lassen Sie ein Wägegut wiederholt über das Band laufen und messen Sie mindestens drei Durchläufe.</translation>
    </message>
    <message>
        <source>Open a recording of at least three passes of one item.</source>
        <translation>Öffnen Sie eine Aufzeichnung mit mindestens drei Durchläufen eines Wägeguts.</translation>
    </message>
    <message>
        <source>When to weigh</source>
        <translation>Wägezeitpunkt</translation>
    </message>
    <message>
        <source>Set the trigger level, and the time in which the item rests on the belt.</source>
        <translation>Stellen Sie den Triggerpegel ein und die Zeit, in der das Wägegut ruhig auf dem Band liegt.</translation>
    </message>
    <message>
        <source>Take these settings</source>
        <translation>Einstellungen übernehmen</translation>
    </message>
    <message>
        <source>Type the item&apos;s true mass and the interval.</source>
        <translation>Geben Sie die wahre Masse des Wägeguts und den Eichwert ein.</translation>
    </message>
    <message>
        <source>Pass %1 of %2: %3</source>
        <translation>Durchlauf %1 von %2: %3</translation>
    </message>
    <message>
        <source>Waiting for the first pass…</source>
        <translation>Warten auf den ersten Durchlauf…</translation>
    </message>
    <message>
        <source>The device&apos;s filter is now: %1.</source>
        <translation>Das Filter des Geräts ist derzeit: %1.</translation>
    </message>
    <message>
        <source>The device holds a filter that was not designed here. The nearest one is offered.</source>
        <translation>Das Gerät enthält ein Filter, das nicht hier entworfen wurde. Das ähnlichste wird angeboten.</translation>
    </message>
    <message>
        <source>A suggestion needs a signal. Go back, and measure or open one.</source>
        <translation>Ein Vorschlag braucht ein Signal. Gehen Sie zurück und messen oder öffnen Sie eines.</translation>
    </message>
    <message>
        <source>Leave a steady load on, with the machinery running, and measure it.</source>
        <translation>Lassen Sie bei laufender Anlage eine ruhende Last aufliegen und messen Sie sie.</translation>
    </message>
    <message>
        <source>Open a recording of a steady load, taken with the machinery running.</source>
        <translation>Öffnen Sie die Aufzeichnung einer ruhenden Last bei laufender Anlage.</translation>
    </message>
    <message>
        <source>Change the filter, or type the noise to reach and let one be suggested.</source>
        <translation>Ändern Sie das Filter, oder geben Sie das Zielrauschen ein und lassen Sie eines vorschlagen.</translation>
    </message>
    <message>
        <source>Take this filter</source>
        <translation>Filter übernehmen</translation>
    </message>
    <message>
        <source>These are the filter&apos;s settings. No device was changed.</source>
        <translation>Dies sind die Einstellungen des Filters. Kein Gerät wurde geändert.</translation>
    </message>
    <message>
        <source>It damps what is faster than %1 Hz (−3 dB).</source>
        <translation>Es dämpft alles über %1 Hz (−3 dB).</translation>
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
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>The settings are stored in the device, and were read back.</source>
        <translation>Die Einstellungen sind im Gerät gespeichert und wurden zurückgelesen.</translation>
    </message>
    <message>
        <source>stored and read back</source>
        <translation>gespeichert und zurückgelesen</translation>
    </message>
    <message>
        <source>Measuring: %1 s left</source>
        <translation>Messung: noch %1 s</translation>
    </message>
    <message>
        <source>Measure a signal, or open a recording.</source>
        <translation>Messen Sie ein Signal oder öffnen Sie eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Only this first part of the signal was kept.</source>
        <translation>Nur dieser erste Teil des Signals wurde behalten.</translation>
    </message>
    <message>
        <source>A process tolerance must lie above 0 and below 100 % of Max.</source>
        <translation>Eine Prozesstoleranz muss über 0 und unter 100 % von Max liegen.</translation>
    </message>
    <message>
        <source>Process tolerance of ±%1 % of Max, not for trade</source>
        <translation>Prozesstoleranz ±%1 % von Max, nicht für den eichpflichtigen Verkehr</translation>
    </message>
    <message>
        <source>Draft, not issued</source>
        <translation>Entwurf, nicht ausgestellt</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Fahrtrichtung</translation>
    </message>
    <message>
        <source>This job needs no column of “%1”, so %2 is left out.</source>
        <translation>Diese Aufgabe braucht keine Spalte „%1“, daher wird %2 ausgelassen.</translation>
    </message>
    <message>
        <source>This is not a text file. If it was saved as Unicode text on Windows, name its encoding, such as utf-16le. (--encoding)</source>
        <translation>Dies ist keine Textdatei. Wurde sie unter Windows als Unicode-Text gespeichert, geben Sie die Kodierung an, etwa utf-16le. (--encoding)</translation>
    </message>
    <message>
        <source>Its dates could be in more than one order, so its start is not known. The times between its rows are not affected.</source>
        <translation>Die Reihenfolge in den Datumsangaben ist nicht eindeutig, daher ist der Beginn unbekannt. Die Zeitabstände der Zeilen betrifft das nicht.</translation>
    </message>
    <message>
        <source>the file ends in the middle of this line, and its value is cut short.</source>
        <translation>Die Datei endet mitten in dieser Zeile, und ihr Wert ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a line, so its last value may be cut short.</source>
        <translation>Die Datei endet mitten in einer Zeile, daher ist ihr letzter Wert womöglich abgeschnitten.</translation>
    </message>
    <message>
        <source>Its title names two rates, %1 and %2 a second. Say which the sample rate is.</source>
        <translation>Der Titel nennt zwei Raten, %1 und %2 pro Sekunde. Geben Sie an, welche die Abtastrate ist.</translation>
    </message>
    <message>
        <source>Only a log of samples can be read as one long series of numbers.</source>
        <translation>Nur ein Log von Abtastwerten lässt sich als eine lange Zahlenreihe lesen.</translation>
    </message>
    <message>
        <source>No column of times is used, so the unit of time that was given is ignored.</source>
        <translation>Es wird keine Zeitspalte verwendet, daher wird die angegebene Zeiteinheit ignoriert.</translation>
    </message>
    <message>
        <source>No dates are used, so the order of day and month that was given is ignored.</source>
        <translation>Es wird kein Datum verwendet, daher wird die angegebene Reihenfolge von Tag und Monat ignoriert.</translation>
    </message>
    <message>
        <source>A workbook has no separator and no encoding, so those that were given are ignored.</source>
        <translation>Eine Arbeitsmappe hat weder Trennzeichen noch Kodierung, daher werden diese Angaben ignoriert.</translation>
    </message>
    <message>
        <source>The times are Unix time, counted from 1970 in %1.</source>
        <translation>Die Zeiten sind Unix-Zeit, gezählt ab 1970 in %1.</translation>
    </message>
    <message>
        <source>The times are dates or times of day, so the unit of time that was given is ignored.</source>
        <translation>Die Zeiten sind Datumsangaben oder Uhrzeiten, daher wird die angegebene Zeiteinheit ignoriert.</translation>
    </message>
    <message>
        <source>Several rows share each time stamp, so they are spread evenly between one stamp and the next.</source>
        <translation>Mehrere Zeilen teilen sich je einen Zeitstempel und werden daher gleichmäßig bis zum nächsten verteilt.</translation>
    </message>
    <message numerus="yes">
        <source>The clock starts anew %n time(s). The rows after that are given later times, so that they follow the others.</source>
        <translation>
            <numerusform>Die Uhr beginnt %n-mal von vorn. Die Zeilen danach erhalten spätere Zeiten, damit sie an die anderen anschließen.</numerusform>
            <numerusform>Die Uhr beginnt %n-mal von vorn. Die Zeilen danach erhalten spätere Zeiten, damit sie an die anderen anschließen.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a whole line of this format</source>
        <translation>„%1“ ist keine vollständige Zeile dieses Formats</translation>
    </message>
    <message>
        <source>the limit is %1 messages, or %2 MB of serial bytes</source>
        <translation>die Grenze liegt bei %1 Nachrichten oder %2 MB serieller Bytes</translation>
    </message>
    <message>
        <source>the limit is %1 buses</source>
        <translation>die Grenze liegt bei %1 Bussen</translation>
    </message>
    <message>
        <source>%1 holds no traffic: it is not a support bundle, or an empty one.</source>
        <translation>%1 enthält keinen Datenverkehr: Es ist kein Supportpaket oder ein leeres.</translation>
    </message>
    <message>
        <source>%1 is an archive, a document or a binary log. Unpack it, or save it as a candump log, ASC or TRC.</source>
        <translation>%1 ist ein Archiv, ein Dokument oder ein binäres Log. Entpacken Sie es oder speichern Sie es als candump-Log, ASC oder TRC.</translation>
    </message>
    <message>
        <source>%1 is no log of a known format, and the limit for raw serial bytes is %2 MB.</source>
        <translation>%1 ist kein Log in einem bekannten Format, und die Grenze für rohe serielle Bytes liegt bei %2 MB.</translation>
    </message>
    <message>
        <source>%1 is not a trace, a bundle, a candump log, ASC, TRC, or serial bytes of a protocol that was asked for or is known.</source>
        <translation>%1 ist weder Mitschnitt noch Supportpaket, candump-Log, ASC oder TRC und enthält keine seriellen Bytes eines angegebenen oder bekannten Protokolls.</translation>
    </message>
    <message>
        <source>%1 holds CAN frames, but %2 is a serial protocol.</source>
        <translation>%1 enthält CAN-Frames, aber %2 ist ein serielles Protokoll.</translation>
    </message>
    <message>
        <source>%1 holds serial bytes, but %2 is a CAN protocol.</source>
        <translation>%1 enthält serielle Bytes, aber %2 ist ein CAN-Protokoll.</translation>
    </message>
    <message>
        <source>Steelyard trace</source>
        <translation>Steelyard-Mitschnitt</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Supportpaket</translation>
    </message>
    <message>
        <source>candump log</source>
        <translation>candump-Log</translation>
    </message>
    <message>
        <source>Serial bytes in hexadecimal</source>
        <translation>Serielle Bytes, hexadezimal</translation>
    </message>
    <message>
        <source>Raw serial bytes</source>
        <translation>Rohe serielle Bytes</translation>
    </message>
    <message>
        <source>the rest is damaged</source>
        <translation>der Rest ist beschädigt</translation>
    </message>
    <message>
        <source>Reading stopped at line %1: %2.</source>
        <translation>Das Lesen endete bei Zeile %1: %2.</translation>
    </message>
    <message>
        <source>Lines that could not be read: %1. The first is line %2: %3.</source>
        <translation>Nicht lesbare Zeilen: %1. Die erste ist Zeile %2: %3.</translation>
    </message>
    <message>
        <source>The file&apos;s times run backwards, so reply times and bus load may be wrong.</source>
        <translation>Die Zeiten der Datei laufen rückwärts, daher können Antwortzeiten und Buslast falsch sein.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>Protokoll: %1.</translation>
    </message>
    <message>
        <source>The traffic fits more than one protocol: %1. Name the one that the devices speak.</source>
        <translation>Der Datenverkehr passt zu mehreren Protokollen: %1. Geben Sie das der Geräte an.</translation>
    </message>
    <message>
        <source>The traffic looks like %1, but nothing in it proves that. Name the protocol if you know it.</source>
        <translation>Der Datenverkehr sieht nach %1 aus, aber nichts darin belegt das. Geben Sie das Protokoll an, falls Sie es kennen.</translation>
    </message>
    <message>
        <source>Nothing was heard.</source>
        <translation>Es war nichts zu hören.</translation>
    </message>
    <message>
        <source>The traffic is not %1. Check the protocol and the rate.</source>
        <translation>Der Datenverkehr ist nicht %1. Prüfen Sie Protokoll und Rate.</translation>
    </message>
    <message>
        <source>The traffic fits no protocol that Steelyard knows. On a serial line, check the rate, and whether A and B are swapped.</source>
        <translation>Der Datenverkehr passt zu keinem Protokoll, das Steelyard kennt. Prüfen Sie bei einer seriellen Leitung die Rate und ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>%1 does not answer (requests without a reply: %2).</source>
        <translation>%1 antwortet nicht (unbeantwortete Anfragen: %2).</translation>
    </message>
    <message>
        <source>Check its supply, its cable and its address.</source>
        <translation>Prüfen Sie Versorgung, Kabel und Adresse.</translation>
    </message>
    <message>
        <source>No reply at all was heard. On a four-wire line, the adapter may hear only the master&apos;s pair. Otherwise check the supply and the cable.</source>
        <translation>Es war keine einzige Antwort zu hören. An einer Vierdrahtleitung hört der Adapter womöglich nur das Adernpaar des Masters. Prüfen Sie andernfalls Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>The master polls too fast for %1: %2 times in %3 it asked again before the reply had come. Give it a longer time-out or a pause between requests.</source>
        <translation>Der Master fragt zu schnell für %1 ab: In %2 von %3 Fällen fragte er erneut, bevor die Antwort da war. Stellen Sie ein längeres Timeout oder eine Pause zwischen den Anfragen ein.</translation>
    </message>
    <message>
        <source>%1 does not answer any more: the last %2 requests got no reply. Check its supply and its cable.</source>
        <translation>%1 antwortet nicht mehr: Die letzten %2 Anfragen blieben ohne Antwort. Prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>%1 does not answer every time: %2 of %3 requests got no reply. Look for a loose contact or noise.</source>
        <translation>%1 antwortet nicht immer: %2 von %3 Anfragen blieben ohne Antwort. Suchen Sie nach einem Wackelkontakt oder Einstreuungen.</translation>
    </message>
    <message>
        <source>%1 is slow to reply: %2 ms on average, and up to %3 ms.</source>
        <translation>%1 antwortet langsam: im Mittel nach %2 ms, höchstens nach %3 ms.</translation>
    </message>
    <message>
        <source>%1 refuses %2 of %3 requests.</source>
        <translation>%1 lehnt %2 von %3 Anfragen ab.</translation>
    </message>
    <message>
        <source>Nothing proves that the device at address %1 is a %2, so its values are not shown as weights. If it is one, name the protocol %3.</source>
        <translation>Nichts belegt, dass das Gerät an Adresse %1 vom Typ %2 ist, daher werden seine Werte nicht als Gewichte gezeigt. Ist es eines, geben Sie das Protokoll %3 an.</translation>
    </message>
    <message>
        <source>Two devices share one address: %1 answered twice to %2 of %3 requests. Connect them one at a time, and give each its own address.</source>
        <translation>Zwei Geräte teilen sich eine Adresse: %1 hat auf %2 von %3 Anfragen doppelt geantwortet. Schließen Sie sie einzeln an und geben Sie jedem eine eigene Adresse.</translation>
    </message>
    <message>
        <source>Two devices may share one address: %2 of %3 replies of %1 are damaged or have a wrong checksum, as when two answer at once. If there is only one, check its cable.</source>
        <translation>Womöglich teilen sich zwei Geräte eine Adresse: %2 von %3 Antworten von %1 sind beschädigt oder haben eine falsche Prüfsumme, wie wenn zwei zugleich antworten. Ist es nur eines, prüfen Sie sein Kabel.</translation>
    </message>
    <message>
        <source>%2 of %3 frames from %1 are damaged (checksum errors: %4). Check its cable, the shield and the termination.</source>
        <translation>%2 von %3 Frames von %1 sind beschädigt (Prüfsummenfehler: %4). Prüfen Sie Kabel, Schirm und Abschluss.</translation>
    </message>
    <message>
        <source>%1 stopped sending its weight %2 s before the last frame on the bus.</source>
        <translation>%1 hat %2 s vor dem letzten Frame am Bus aufgehört, sein Gewicht zu senden.</translation>
    </message>
    <message>
        <source>The master keeps writing to the EEPROM of %1: %2 (%3), %4 times.</source>
        <translation>Der Master schreibt immer wieder in das EEPROM von %1: %2 (%3), %4-mal.</translation>
    </message>
    <message>
        <source>That is %1 writes a day.</source>
        <translation>Das sind %1 Schreibvorgänge pro Tag.</translation>
    </message>
    <message>
        <source>An EEPROM wears out: the master should write only what has changed.</source>
        <translation>Ein EEPROM verschleißt: Der Master sollte nur schreiben, was sich geändert hat.</translation>
    </message>
    <message>
        <source>The bus load comes to %1 %, which %2 bit/s cannot carry. The rate or the times are not the true ones.</source>
        <translation>Die Buslast ergibt %1 %, was mit %2 bit/s nicht möglich ist. Die Rate oder die Zeiten stimmen nicht.</translation>
    </message>
    <message>
        <source>The bus load reaches %1 % of %2 bit/s, so frames may be late or lost. Send less often, or raise the rate.</source>
        <translation>Die Buslast erreicht %1 % von %2 bit/s, daher können sich Frames verspäten oder verloren gehen. Senden Sie seltener oder erhöhen Sie die Rate.</translation>
    </message>
    <message>
        <source>Error frames on the bus: %1. Check the termination, and that every device has the same bit rate.</source>
        <translation>Error-Frames am Bus: %1. Prüfen Sie den Abschluss und ob alle Geräte dieselbe Bitrate haben.</translation>
    </message>
    <message>
        <source>Requests of the master with a wrong checksum: %1.</source>
        <translation>Anfragen des Masters mit falscher Prüfsumme: %1.</translation>
    </message>
    <message>
        <source>A candump log holds only CAN frames, and this traffic has none. Save it as a trace, under a name that ends in .trace.</source>
        <translation>Ein candump-Log enthält nur CAN-Frames, und dieser Datenverkehr hat keine. Speichern Sie ihn als Mitschnitt, unter einem Namen mit der Endung .trace.</translation>
    </message>
    <message>
        <source>nothing shows whose make the device is</source>
        <translation>nichts zeigt, von welchem Hersteller das Gerät ist</translation>
    </message>
    <message>
        <source>it is not certain which device sent it</source>
        <translation>es ist nicht sicher, welches Gerät gesendet hat</translation>
    </message>
    <message>
        <source>two devices seem to answer here</source>
        <translation>hier scheinen zwei Geräte zu antworten</translation>
    </message>
    <message>
        <source>it may have been damaged unseen</source>
        <translation>der Wert kann unbemerkt verfälscht sein</translation>
    </message>
    <message>
        <source>Fits more than one protocol</source>
        <translation>Passt zu mehreren Protokollen</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Lesen: %1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Schreiben: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Ausgeführt</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Ausgeführt: %1</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>Falsche Prüfsumme</translation>
    </message>
    <message>
        <source>Damaged bytes</source>
        <translation>Beschädigte Bytes</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Mehrdeutig</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Refusal</source>
        <translation>Ablehnung</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Datenstrom</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>The adapter&apos;s echo</source>
        <translation>Echo des Adapters</translation>
    </message>
    <message>
        <source>Error frame</source>
        <translation>Error-Frame</translation>
    </message>
    <message>
        <source>right</source>
        <translation>richtig</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>net %1</source>
        <translation>netto %1</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>in Bewegung</translation>
    </message>
    <message>
        <source>%1; not taken as a weight: %2</source>
        <translation>%1; nicht als Gewicht gewertet: %2</translation>
    </message>
    <message>
        <source>%1; no reply</source>
        <translation>%1; keine Antwort</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifier</translation>
    </message>
    <message>
        <source>looking for a CANopen device</source>
        <translation>CANopen-Gerät suchen</translation>
    </message>
    <message>
        <source>a part of the message was repeated or lost (toggle bit)</source>
        <translation>ein Teil der Nachricht kam doppelt oder ging verloren (Toggle-Bit)</translation>
    </message>
    <message>
        <source>the parameter cannot be used that way</source>
        <translation>der Parameter lässt sich so nicht verwenden</translation>
    </message>
    <message>
        <source>the parameter can only be written</source>
        <translation>der Parameter ist nur schreibbar</translation>
    </message>
    <message>
        <source>the parameter can only be read</source>
        <translation>der Parameter ist nur lesbar</translation>
    </message>
    <message>
        <source>the value does not suit its present state</source>
        <translation>der Wert passt nicht zu seinem jetzigen Zustand</translation>
    </message>
    <message>
        <source>it has no such parameter (sub-index)</source>
        <translation>es hat keinen solchen Parameter (Subindex)</translation>
    </message>
    <message>
        <source>messages came too fast, and some were lost (overrun)</source>
        <translation>Nachrichten kamen zu schnell, und einige gingen verloren (Überlauf)</translation>
    </message>
    <message>
        <source>the device has met many bus errors (error-passive)</source>
        <translation>das Gerät hatte viele Busfehler (fehlerpassiv)</translation>
    </message>
    <message>
        <source>it no longer hears its master (node guarding or heartbeat)</source>
        <translation>es hört seinen Master nicht mehr (Node Guarding oder Heartbeat)</translation>
    </message>
    <message>
        <source>the device has rejoined the bus after too many errors (bus-off)</source>
        <translation>das Gerät ist nach zu vielen Fehlern wieder am Bus (Bus-off)</translation>
    </message>
    <message>
        <source>Another module keeps answering in place of the one that is addressed.</source>
        <translation>Statt des angesprochenen Moduls antwortet immer wieder ein anderes.</translation>
    </message>
    <message>
        <source>Open the module</source>
        <translation>Modul öffnen</translation>
    </message>
    <message>
        <source>Close the modules</source>
        <translation>Module schließen</translation>
    </message>
    <message>
        <source>Gross weight without its decimal point</source>
        <translation>Bruttogewicht ohne Dezimalpunkt</translation>
    </message>
    <message>
        <source>Result without its decimal point</source>
        <translation>Ergebnis ohne Dezimalpunkt</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Its weights carry the checksum of older modules (the ones&apos; complement). They are checked accordingly.</source>
        <translation>Seine Gewichtswerte tragen die Prüfsumme älterer Module (Einerkomplement). Sie werden entsprechend geprüft.</translation>
    </message>
    <message>
        <source>The module does not send continuously, so it is read by asking each time. It may need full duplex (DX set to 1).</source>
        <translation>Das Modul sendet nicht fortlaufend, daher wird einzeln abgefragt. Womöglich braucht es Vollduplex (DX auf 1).</translation>
    </message>
    <message>
        <source>%1 is widened, since it would cut the reading off.</source>
        <translation>%1 wird erweitert, da es den Messwert begrenzen würde.</translation>
    </message>
    <message>
        <source>The number of decimals (DP) changes so that the loads can be shown. Set points and limits are in counts: check them.</source>
        <translation>Die Zahl der Dezimalstellen (DP) ändert sich, damit die Lasten darstellbar sind. Grenzwerte und Grenzen sind in Digits angegeben: Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>Network command</source>
        <translation>Netzwerkbefehl</translation>
    </message>
    <message>
        <source>Net or gross weight</source>
        <translation>Netto- oder Bruttogewicht</translation>
    </message>
    <message>
        <source>start</source>
        <translation>starten</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>stoppen</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>neu starten</translation>
    </message>
    <message>
        <source>reset the communication</source>
        <translation>Kommunikation zurücksetzen</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>NMT: %1 (node: %2)</source>
        <translation>NMT: %1 (Knoten: %2)</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Emergency-Meldung</translation>
    </message>
    <message>
        <source>TPDO%1 of a node whose make is not known</source>
        <translation>TPDO%1 eines Knotens unbekannten Herstellers</translation>
    </message>
    <message>
        <source>object %1</source>
        <translation>Objekt %1</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>This CANopen device is another maker&apos;s (vendor %1).</source>
        <translation>Dieses CANopen-Gerät stammt von einem anderen Hersteller (Vendor-ID %1).</translation>
    </message>
    <message>
        <source>it sends neither a heartbeat nor its weight (TPDO1) by itself</source>
        <translation>es sendet von sich aus weder einen Heartbeat noch sein Gewicht (TPDO1)</translation>
    </message>
    <message>
        <source>The module has not been started on the CANopen bus, so it would ignore this command. Start it first (nmt_start).</source>
        <translation>Das Modul wurde am CANopen-Bus nicht gestartet und würde diesen Befehl ignorieren. Starten Sie es zuerst (nmt_start).</translation>
    </message>
    <message>
        <source>The module stays operational, and goes on sending. Other equipment on the bus may be starting it.</source>
        <translation>Das Modul bleibt in Betrieb und sendet weiter. Womöglich startet es ein anderes Gerät am Bus.</translation>
    </message>
    <message>
        <source>It arrived as a process command (PDO), which can switch what the module sends to the net weight or to the bridge signal. If other equipment reads that, choose the net weight (SN) or the gross weight (SG) again.</source>
        <translation>Es kam als Prozessbefehl (PDO) an, der die Ausgabe des Moduls auf Nettogewicht oder Brückensignal umschalten kann. Lesen andere Geräte diese Ausgabe, wählen Sie wieder Nettogewicht (SN) oder Bruttogewicht (SG).</translation>
    </message>
    <message>
        <source>Nothing shows whether the module has been started on the CANopen bus, so it is left as it is, and read by asking each time.</source>
        <translation>Es ist nicht erkennbar, ob das Modul am CANopen-Bus gestartet wurde. Es bleibt daher unverändert und wird einzeln abgefragt.</translation>
    </message>
    <message>
        <source>The device sends nothing by itself, so it is read by asking each time.</source>
        <translation>Das Gerät sendet nichts von sich aus, daher wird einzeln abgefragt.</translation>
    </message>
    <message>
        <source>clear the zero, RZ</source>
        <translation>Nullstellung löschen, RZ</translation>
    </message>
    <message>
        <source>zero, SZ</source>
        <translation>nullstellen, SZ</translation>
    </message>
    <message>
        <source>clear the tare, RT</source>
        <translation>Tara löschen, RT</translation>
    </message>
    <message>
        <source>tare, ST</source>
        <translation>tarieren, ST</translation>
    </message>
    <message>
        <source>send the net weight, SN</source>
        <translation>Nettogewicht senden, SN</translation>
    </message>
    <message>
        <source>send the gross weight, SG</source>
        <translation>Bruttogewicht senden, SG</translation>
    </message>
    <message>
        <source>start a cycle, TR</source>
        <translation>Zyklus starten, TR</translation>
    </message>
    <message>
        <source>clear the signal&apos;s tare, RMV</source>
        <translation>Signaltara löschen, RMV</translation>
    </message>
    <message>
        <source>tare the signal, TMV</source>
        <translation>Signal tarieren, TMV</translation>
    </message>
    <message>
        <source>send the bridge signal, SMV</source>
        <translation>Brückensignal senden, SMV</translation>
    </message>
    <message>
        <source>looking for a device at address %1</source>
        <translation>Gerät an Adresse %1 suchen</translation>
    </message>
    <message>
        <source>%1: %2, or %3 as FIR</source>
        <translation>%1: %2, als FIR %3</translation>
    </message>
    <message>
        <source>The maxima of the ranges (CM1, CM2 and CM3) must rise, with 0 for the ranges that are not used.</source>
        <translation>Die Höchstlasten der Bereiche (CM1, CM2 und CM3) müssen ansteigen, mit 0 für nicht verwendete Bereiche.</translation>
    </message>
    <message>
        <source>The minimum (CI) is 0, so an empty scale gives no weight as soon as it drifts below zero.</source>
        <translation>Das Minimum (CI) ist 0, daher liefert die leere Waage kein Gewicht, sobald sie unter null driftet.</translation>
    </message>
    <message>
        <source>Zero tracking (ZT) is %1, so it slowly takes away any load of up to %2 steps.</source>
        <translation>Die Nullnachführung (ZT) ist %1 und zieht daher jede Last bis %2 Schritte allmählich ab.</translation>
    </message>
    <message>
        <source>With as many decimals as are set (DP).</source>
        <translation>Mit den eingestellten Dezimalstellen (DP).</translation>
    </message>
    <message>
        <source>The highest weight since the peak was reset (RM).</source>
        <translation>Das höchste Gewicht seit dem Rücksetzen des Spitzenwerts (RM).</translation>
    </message>
    <message>
        <source>The lowest weight since the valley was reset (RM).</source>
        <translation>Das niedrigste Gewicht seit dem Rücksetzen des Tiefstwerts (RM).</translation>
    </message>
    <message>
        <source>The net weight when it was last held (HW or TH).</source>
        <translation>Das zuletzt gehaltene Nettogewicht (HW oder TH).</translation>
    </message>
    <message>
        <source>Less the signal&apos;s own tare, if one was set (TMV).</source>
        <translation>Abzüglich der Signaltara, falls eine gesetzt ist (TMV).</translation>
    </message>
    <message>
        <source>Keeps the present weight as the held weight (GH).</source>
        <translation>Übernimmt das aktuelle Gewicht als gehaltenes Gewicht (GH).</translation>
    </message>
    <message>
        <source>Affects only the bridge signal (GMV).</source>
        <translation>Wirkt nur auf das Brückensignal (GMV).</translation>
    </message>
    <message>
        <source>What the signal for the span (AG) reads as.</source>
        <translation>Was beim Signal für die Spanne (AG) angezeigt wird.</translation>
    </message>
    <message>
        <source>no filter (FIR: settles in %1 s)</source>
        <translation>kein Filter (FIR: schwingt in %1 s ein)</translation>
    </message>
    <message>
        <source>%1 Hz, settles in %2 s (FIR: %3 Hz, %4 s)</source>
        <translation>%1 Hz, schwingt in %2 s ein (FIR: %3 Hz, %4 s)</translation>
    </message>
    <message>
        <source>no averaging</source>
        <translation>keine Mittelung</translation>
    </message>
    <message>
        <source>mean of %1 readings</source>
        <translation>Mittel aus %1 Messwerten</translation>
    </message>
    <message>
        <source>IIR can be made calmer. FIR settles sooner.</source>
        <translation>IIR lässt sich ruhiger einstellen. FIR schwingt schneller ein.</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower. The first figures hold for the usual filter type (FM), IIR.</source>
        <translation>Eine höhere Stufe ist ruhiger und langsamer. Die ersten Werte gelten für den üblichen Filtertyp (FM), IIR.</translation>
    </message>
    <message>
        <source>These are switched by command (IO), and the others by their set points.</source>
        <translation>Diese werden per Befehl (IO) geschaltet, die anderen durch ihre Grenzwerte.</translation>
    </message>
    <message>
        <source>Only the outputs under command (OM) can be written.</source>
        <translation>Nur die befehlsgesteuerten Ausgänge (OM) lassen sich schreiben.</translation>
    </message>
    <message>
        <source>Pin 1 or 3 of J1 has +12 or +24 V against pin 5 or 7. That return is not the ground of the bus, which is pin 6 or 12.</source>
        <translation>An Pin 1 oder 3 von J1 liegen +12 oder +24 V gegen Pin 5 oder 7. Dieser Rückleiter ist nicht die Masse des Busses; die liegt an Pin 6 oder 12.</translation>
    </message>
    <message>
        <source>RS-485 on two wires: D+ goes to pins 14 and 20, and D− to pins 16 and 18.</source>
        <translation>RS-485, Zweidraht: D+ an Pin 14 und 20, D− an Pin 16 und 18.</translation>
    </message>
    <message>
        <source>RS-485 on four wires: the adapter&apos;s TX+ goes to pin 14, TX− to 16, RX+ to 20 and RX− to 18.</source>
        <translation>RS-485, Vierdraht: TX+ des Adapters an Pin 14, TX− an 16, RX+ an 20 und RX− an 18.</translation>
    </message>
    <message>
        <source>RS-232, for one module: the adapter&apos;s TX goes to pin 8, and its RX to pin 10.</source>
        <translation>RS-232, für ein Modul: TX des Adapters an Pin 8, RX an Pin 10.</translation>
    </message>
    <message>
        <source>RS-485 has 120 Ω at each end. A module&apos;s own terminator (STR) is off when it is new.</source>
        <translation>RS-485 hat an jedem Ende 120 Ω. Der eigene Abschluss eines Moduls (STR) ist ab Werk aus.</translation>
    </message>
    <message>
        <source>A new module has address 0, at 9600 bit/s. There it answers everything, so it must be alone on the bus.</source>
        <translation>Ein neues Modul hat Adresse 0 mit 9600 bit/s. Dort antwortet es auf alles und muss daher allein am Bus sein.</translation>
    </message>
    <message>
        <source>CAN H goes to pin 4 and CAN L to pin 2, on one twisted pair.</source>
        <translation>CAN H an Pin 4 und CAN L an Pin 2, über ein verdrilltes Adernpaar.</translation>
    </message>
    <message>
        <source>There is 120 Ω at each end of the bus, and nowhere else. With the power off, about 60 Ω lie between the two CAN wires.</source>
        <translation>An jedem Ende des Busses liegen 120 Ω, sonst nirgends. Spannungsfrei misst man etwa 60 Ω zwischen den beiden CAN-Adern.</translation>
    </message>
    <message>
        <source>A module&apos;s own terminator (CTR) is off when it is new.</source>
        <translation>Der eigene Abschluss eines Moduls (CTR) ist ab Werk aus.</translation>
    </message>
    <message>
        <source>Each module has a node number of its own. Every new one is node 1, at 500 kbit/s. Both are set through the serial port.</source>
        <translation>Jedes Modul hat eine eigene Knotennummer. Jedes neue ist Knoten 1 mit 500 kbit/s. Beides wird über den seriellen Anschluss eingestellt.</translation>
    </message>
    <message>
        <source>The cell gain (CGAI) is 0, so no load reaches the System stage. Calibrate the Cell stage.</source>
        <translation>Die Zellenverstärkung (CGAI) ist 0, daher erreicht keine Last die Systemstufe. Kalibrieren Sie die Zellenstufe.</translation>
    </message>
    <message>
        <source>Start (STRMON) or stop (STRMOFF) its streaming, as the site needs it.</source>
        <translation>Starten (STRMON) oder stoppen (STRMOFF) Sie den Datenstrom, wie es die Anlage braucht.</translation>
    </message>
    <message>
        <source>At 200 readings a second (RATE 8) the device ignores its tables. Choose a lower rate first.</source>
        <translation>Bei 200 Messwerten pro Sekunde (RATE 8) ignoriert das Gerät seine Tabellen. Wählen Sie zuerst eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>No averaging</source>
        <translation>Keine Mittelung</translation>
    </message>
    <message>
        <source>Averaging at %1 Hz</source>
        <translation>Mittelung bei %1 Hz</translation>
    </message>
    <message>
        <source>The message&apos;s identifier (%1IDL) is too large for 11 bits.</source>
        <translation>Der Identifier der Nachricht (%1IDL) ist zu groß für 11 Bit.</translation>
    </message>
    <message>
        <source>The last resort: set the device&apos;s CAN identifier back to 1. By the manual, the calibration stays.</source>
        <translation>Das letzte Mittel: den CAN-Identifier des Geräts auf 1 zurücksetzen. Laut Handbuch bleibt die Kalibrierung erhalten.</translation>
    </message>
    <message>
        <source>%1 is %2, and must lie below %3, which is %4.</source>
        <translation>%1 ist %2 und muss unter %3 liegen, das %4 ist.</translation>
    </message>
    <message>
        <source>%1 still has its factory value, and cuts the reading off at about %2 % of the cell&apos;s capacity.</source>
        <translation>%1 hat noch den Werkswert und begrenzt den Messwert bei etwa %2 % der Nennlast der Zelle.</translation>
    </message>
    <message>
        <source>The temperature table is switched on (CTN), but no temperature sensor is fitted.</source>
        <translation>Die Temperaturtabelle ist eingeschaltet (CTN), aber es ist kein Temperatursensor eingebaut.</translation>
    </message>
    <message>
        <source>At 200 readings a second (RATE 8) the device ignores the table that is switched on by %1.</source>
        <translation>Bei 200 Messwerten pro Sekunde (RATE 8) ignoriert das Gerät die Tabelle, die mit %1 eingeschaltet ist.</translation>
    </message>
    <message>
        <source>That identifier needs 29 bits: also set the identifier size (IDSIZE) to 1.</source>
        <translation>Dieser Identifier braucht 29 Bit: Setzen Sie auch die Identifier-Länge (IDSIZE) auf 1.</translation>
    </message>
    <message>
        <source>The linearity table was made for the old cell gain (CGAI) and offset (COFS), and no longer fits.</source>
        <translation>Die Linearitätstabelle wurde für die alten Werte von Zellenverstärkung (CGAI) und Zellenoffset (COFS) erstellt und passt nicht mehr.</translation>
    </message>
    <message>
        <source>No enabled stream message carries %1, so it is read by asking each time. Set one up under Stream messages first.</source>
        <translation>Keine aktive Datenstrom-Nachricht enthält %1, daher wird einzeln abgefragt. Richten Sie zuerst unter „Datenstrom-Nachrichten“ eine ein.</translation>
    </message>
    <message>
        <source>The main output (SYS), but withheld while the shunt is on.</source>
        <translation>Die Hauptausgabe (SYS), aber zurückgehalten, solange der Shunt eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The output before zero (SRAW), less the system zero (SZ).</source>
        <translation>Die Ausgabe vor Nullstellung (SRAW) abzüglich des Systemnullpunkts (SZ).</translation>
    </message>
    <message>
        <source>A copy of the main output (SYS), for older programs.</source>
        <translation>Eine Kopie der Hauptausgabe (SYS), für ältere Programme.</translation>
    </message>
    <message>
        <source>The cell output times the system gain, less the system offset, within the system limits.</source>
        <translation>Zellenausgabe mal Systemverstärkung, abzüglich Systemoffset, innerhalb der Systemgrenzen.</translation>
    </message>
    <message>
        <source>The weight goes no lower, and a flag is raised.</source>
        <translation>Das Gewicht sinkt nicht darunter, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>The weight goes no higher, and a flag is raised.</source>
        <translation>Das Gewicht steigt nicht darüber, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>The highest weight since power-up, or since the peak was reset (RSPT).</source>
        <translation>Das höchste Gewicht seit dem Einschalten oder dem Rücksetzen des Spitzenwerts (RSPT).</translation>
    </message>
    <message>
        <source>The lowest weight since power-up, or since the trough was reset (RSPT).</source>
        <translation>Das niedrigste Gewicht seit dem Einschalten oder dem Rücksetzen des Tiefstwerts (RSPT).</translation>
    </message>
    <message>
        <source>The weight at the last snapshot (SNAP).</source>
        <translation>Das Gewicht beim letzten Momentwert (SNAP).</translation>
    </message>
    <message>
        <source>Stores the present load as the system zero (SZ). The device has no other tare.</source>
        <translation>Speichert die aktuelle Last als Systemnullpunkt (SZ). Eine andere Tara hat das Gerät nicht.</translation>
    </message>
    <message>
        <source>Keeps the next weight as the snapshot (SYSN).</source>
        <translation>Übernimmt das nächste Gewicht als Momentwert (SYSN).</translation>
    </message>
    <message>
        <source>The bridge signal as a share of the nominal signal (NMVV).</source>
        <translation>Das Brückensignal als Anteil des Nennsignals (NMVV).</translation>
    </message>
    <message>
        <source>The signal that counts as 100 % (ELEC).</source>
        <translation>Das Signal, das als 100 % gilt (ELEC).</translation>
    </message>
    <message>
        <source>How many readings are averaged. More are calmer, and slower to follow a small change.</source>
        <translation>Wie viele Messwerte gemittelt werden. Mehr sind ruhiger und folgen einer kleinen Änderung langsamer.</translation>
    </message>
    <message>
        <source>The bridge signal after the temperature table.</source>
        <translation>Das Brückensignal nach der Temperaturtabelle.</translation>
    </message>
    <message>
        <source>The compensated signal times the cell gain, less the cell offset, within the cell limits.</source>
        <translation>Kompensiertes Signal mal Zellenverstärkung, abzüglich Zellenoffset, innerhalb der Zellengrenzen.</translation>
    </message>
    <message>
        <source>The force after the linearity table.</source>
        <translation>Die Kraft nach der Linearitätstabelle.</translation>
    </message>
    <message>
        <source>The force goes no lower, and a flag is raised.</source>
        <translation>Die Kraft sinkt nicht darunter, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>The force goes no higher, and a flag is raised.</source>
        <translation>Die Kraft steigt nicht darüber, und ein Flag wird gesetzt.</translation>
    </message>
    <message>
        <source>A force before linearisation (CRAW). The points must rise.</source>
        <translation>Eine Kraft vor der Linearisierung (CRAW). Die Punkte müssen ansteigen.</translation>
    </message>
    <message>
        <source>Added to the force there, in thousandths of its unit.</source>
        <translation>Wird dort zur Kraft addiert, in Tausendsteln ihrer Einheit.</translation>
    </message>
    <message>
        <source>The bridge signal is enlarged by this share there.</source>
        <translation>Das Brückensignal wird dort um diesen Anteil vergrößert.</translation>
    </message>
    <message>
        <source>Force below the cell&apos;s lower limit</source>
        <translation>Kraft unter der Zellenuntergrenze</translation>
    </message>
    <message>
        <source>Force above the cell&apos;s upper limit</source>
        <translation>Kraft über der Zellenobergrenze</translation>
    </message>
    <message>
        <source>Weight below the system&apos;s lower limit</source>
        <translation>Gewicht unter der Systemuntergrenze</translation>
    </message>
    <message>
        <source>Weight above the system&apos;s upper limit</source>
        <translation>Gewicht über der Systemobergrenze</translation>
    </message>
    <message>
        <source>Adds about 0.8 mV/V, until the shunt is switched off (SCOF) or the device restarts.</source>
        <translation>Addiert etwa 0,8 mV/V, bis der Shunt ausgeschaltet wird (SCOF) oder das Gerät neu startet.</translation>
    </message>
    <message>
        <source>The device&apos;s address on the bus. Replies use the next one up.</source>
        <translation>Die Adresse des Geräts am Bus. Antworten verwenden die nächsthöhere.</translation>
    </message>
    <message>
        <source>Forgets the errors that the CAN controller has seen (CANSTATUS).</source>
        <translation>Löscht die Fehler, die der CAN-Controller erkannt hat (CANSTATUS).</translation>
    </message>
    <message>
        <source>the commands to start and stop (STRMON, STRMOFF)</source>
        <translation>die Befehle zum Starten und Stoppen (STRMON, STRMOFF)</translation>
    </message>
    <message>
        <source>Only where streaming is started by command (STRMTYPE 0).</source>
        <translation>Nur wenn der Datenstrom per Befehl gestartet wird (STRMTYPE 0).</translation>
    </message>
    <message>
        <source>Each device has 5.6 to 18 V between +V and −V, at the far end too. Allow 60 mA for each. A reversed supply can destroy it.</source>
        <translation>An jedem Gerät liegen 5,6 bis 18 V zwischen +V und −V, auch am fernen Ende. Rechnen Sie mit 60 mA je Gerät. Verpolung kann es zerstören.</translation>
    </message>
    <message>
        <source>CANH goes to CAN H and CANL to CAN L, on one twisted pair.</source>
        <translation>CANH an CAN H und CANL an CAN L, über ein verdrilltes Adernpaar.</translation>
    </message>
    <message>
        <source>The adapter&apos;s CAN ground is joined to the supply&apos;s minus.</source>
        <translation>Die CAN-Masse des Adapters ist mit dem Minus der Versorgung verbunden.</translation>
    </message>
    <message>
        <source>The bus is short enough for its rate: 100 m at the factory&apos;s 500 kbit/s, and 500 m at 125 kbit/s.</source>
        <translation>Der Bus ist kurz genug für seine Rate: 100 m bei 500 kbit/s (ab Werk), 500 m bei 125 kbit/s.</translation>
    </message>
    <message>
        <source>The devices&apos; identifiers are at least 2 apart. Every new one has identifier 1.</source>
        <translation>Die Identifier der Geräte liegen mindestens 2 auseinander. Jedes neue hat Identifier 1.</translation>
    </message>
    <message>
        <source>The cell answers too few questions to show how it computes its checksum (CRC).</source>
        <translation>Die Zelle beantwortet zu wenige Anfragen, um zu erkennen, wie sie ihre Prüfsumme (CRC) berechnet.</translation>
    </message>
    <message>
        <source>This cell computes its checksum (CRC) in a way that Steelyard does not know, so messages go unchecked. Noise on the line could alter a weight unseen, or turn a read into a command.</source>
        <translation>Diese Zelle berechnet ihre Prüfsumme (CRC) auf eine Weise, die Steelyard nicht kennt, daher bleiben Nachrichten ungeprüft. Störungen auf der Leitung könnten ein Gewicht unbemerkt verfälschen oder aus einer Abfrage einen Befehl machen.</translation>
    </message>
    <message>
        <source>With the few digits that the device keeps, this filter is unstable. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Mit den wenigen Stellen, die das Gerät speichert, ist dieses Filter instabil. Wählen Sie eine höhere Frequenz, eine niedrigere Ordnung oder eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>With the few digits that the device keeps, this filter would make every weight wrong by %1 ppm. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Mit den wenigen Stellen, die das Gerät speichert, würde dieses Filter jedes Gewicht um %1 ppm verfälschen. Wählen Sie eine höhere Frequenz, eine niedrigere Ordnung oder eine niedrigere Rate.</translation>
    </message>
    <message>
        <source>registers from %1, %2 in all</source>
        <translation>Register ab %1, insgesamt %2</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Exception</translation>
    </message>
    <message>
        <source>Refused with Modbus exception %1</source>
        <translation>Abgelehnt mit Modbus-Exception %1</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Erstes Register</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>This is some other Modbus device: what it sends does not add up to gross, tare and net.</source>
        <translation>Dies ist ein anderes Modbus-Gerät: Seine Werte passen nicht als Brutto, Tara und Netto zusammen.</translation>
    </message>
    <message>
        <source>This Modbus device does not show itself to be an AXD-C. If it is something else, the number shown is no weight.</source>
        <translation>Dieses Modbus-Gerät gibt sich nicht als AXD-C zu erkennen. Ist es etwas anderes, ist die gezeigte Zahl kein Gewicht.</translation>
    </message>
    <message>
        <source>Set point %1 watches a checkweigher&apos;s result, so it can only switch as a window, not with hysteresis.</source>
        <translation>Grenzwert %1 überwacht das Ergebnis einer Kontrollwaage und kann daher nur als Fenster schalten, nicht mit Hysterese.</translation>
    </message>
    <message>
        <source>This cannot be undone here: Steelyard can read a Modbus cell, but cannot set it or switch it back.</source>
        <translation>Das lässt sich hier nicht zurücknehmen: Steelyard kann eine Modbus-Zelle lesen, aber weder einstellen noch zurückschalten.</translation>
    </message>
    <message>
        <source>unknown command</source>
        <translation>unbekannter Befehl</translation>
    </message>
    <message>
        <source>the command failed</source>
        <translation>der Befehl ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Stream %1 for %2 ms</source>
        <translation>%1 für %2 ms streamen</translation>
    </message>
    <message>
        <source>What the test load is to read once the span is calibrated.</source>
        <translation>Was die Prüflast nach dem Kalibrieren der Spanne anzeigen soll.</translation>
    </message>
    <message>
        <source>Takes the present load as the calibration load. Calibrate the zero first.</source>
        <translation>Übernimmt die aktuelle Last als Kalibrierlast. Kalibrieren Sie zuerst den Nullpunkt.</translation>
    </message>
    <message>
        <source>The supply&apos;s voltage and pins are those of the cell&apos;s own data sheet.</source>
        <translation>Spannung und Pins der Versorgung entsprechen dem Datenblatt der Zelle.</translation>
    </message>
    <message>
        <source>With two 5-pin connectors, TA/RA is pin 4 and TB/RB pin 5 of C2. With two 8-pin connectors, they are pins 7 and 8 of C1.</source>
        <translation>Bei zwei 5-poligen Steckern ist TA/RA Pin 4 und TB/RB Pin 5 von C2. Bei zwei 8-poligen Steckern sind es Pin 7 und 8 von C1.</translation>
    </message>
    <message>
        <source>The adapter is set to two wires (half duplex). Makers disagree on which wire is A: if nothing answers, swap the two.</source>
        <translation>Der Adapter steht auf Zweidraht (Halbduplex). Welche Ader A ist, hängt vom Hersteller ab: Antwortet nichts, tauschen Sie die beiden.</translation>
    </message>
    <message>
        <source>There is 150 Ω at each end of the bus, and nowhere else.</source>
        <translation>An jedem Ende des Busses liegen 150 Ω, sonst nirgends.</translation>
    </message>
    <message>
        <source>The cable is a shielded twisted pair of at most 1200 m, or 600 m at 115200 bit/s.</source>
        <translation>Das Kabel ist ein geschirmtes, verdrilltes Adernpaar von höchstens 1200 m, bei 115200 bit/s 600 m.</translation>
    </message>
    <message>
        <source>Each cell has an address of its own. Every new one has address 1, at 9600 bit/s.</source>
        <translation>Jede Zelle hat eine eigene Adresse. Jede neue hat Adresse 1 mit 9600 bit/s.</translation>
    </message>
    <message>
        <source>Dead: no reply</source>
        <translation>Ausfall: keine Antwort</translation>
    </message>
    <message>
        <source>Dead: broken bridge</source>
        <translation>Ausfall: Messbrücke defekt</translation>
    </message>
    <message>
        <source>Dead: ignores the load</source>
        <translation>Ausfall: folgt der Last nicht</translation>
    </message>
    <message>
        <source>Drifts</source>
        <translation>Driftet</translation>
    </message>
    <message>
        <source>Does not return to zero</source>
        <translation>Keine Nullpunktrückkehr</translation>
    </message>
    <message>
        <source>Intermittent cable</source>
        <translation>Wackelkontakt im Kabel</translation>
    </message>
    <message>
        <source>The deck binds there</source>
        <translation>Kraftnebenschluss</translation>
    </message>
    <message>
        <source>Too low: the deck rocks</source>
        <translation>Zu tief: Brücke kippelt</translation>
    </message>
    <message>
        <source>This rig has no cell under a deck at position %1.</source>
        <translation>Dieser Prüfstand hat an Position %1 keine Zelle unter einer Brücke.</translation>
    </message>
    <message>
        <source>starts or ends a fault at that position of the deck</source>
        <translation>beginnt oder beendet eine Störung an dieser Position der Brücke</translation>
    </message>
    <message>
        <source>Line %1 of the script: %2</source>
        <translation>Zeile %1 des Skripts: %2</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>%1 is too long for a script: the limit is 1 MB.</source>
        <translation>%1 ist zu lang für ein Skript: Die Grenze liegt bei 1 MB.</translation>
    </message>
    <message>
        <source>Write a time in seconds, no earlier than the line before, and then a command, as in &quot;10 load 500&quot;.</source>
        <translation>Schreiben Sie eine Zeit in Sekunden, nicht früher als in der Zeile davor, und dann einen Befehl, etwa „10 load 500“.</translation>
    </message>
    <message>
        <source>The manual leaves open how this cell applies its zero. Steelyard checks the weight after writing, and if it is wrong, writes %1 as the user zero (ZER) instead.</source>
        <translation>Das Handbuch lässt offen, wie diese Zelle ihren Nullpunkt anwendet. Steelyard kontrolliert das Gewicht nach dem Schreiben; ist es falsch, wird stattdessen %1 als Anwendernullpunkt (ZER) geschrieben.</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>The checksum on weights (CHK) is still on, since other equipment is using the line. An indicator may not understand such weights: restart the cell, or connect to it again once the line is quiet.</source>
        <translation>Die Prüfsumme für Gewichte (CHK) ist noch eingeschaltet, da andere Geräte die Leitung nutzen. Ein Anzeigegerät versteht solche Gewichte womöglich nicht: Starten Sie die Zelle neu oder verbinden Sie sie erneut, sobald die Leitung ruhig ist.</translation>
    </message>
    <message>
        <source>The status (STU) is %1, with a flag that the manual calls reserved. It is not taken for a fault.</source>
        <translation>Der Status (STU) ist %1, mit einem laut Handbuch reservierten Flag. Es wird nicht als Störung gewertet.</translation>
    </message>
    <message>
        <source>The user zero (ZER) is %1, and must lie within ±%2, the nominal scaling (NOM).</source>
        <translation>Der Anwendernullpunkt (ZER) ist %1 und muss innerhalb von ±%2 liegen, der Nennskalierung (NOM).</translation>
    </message>
    <message>
        <source>By serial number</source>
        <translation>Per Seriennummer</translation>
    </message>
    <message>
        <source>Give a free address to the cell with this serial number. That reaches a new cell, and one of two that share an address.</source>
        <translation>Der Zelle mit dieser Seriennummer eine freie Adresse geben. Das erreicht eine neue Zelle und auch eine von zweien mit derselben Adresse.</translation>
    </message>
    <message>
        <source>As the only new cell</source>
        <translation>Als einzige neue Zelle</translation>
    </message>
    <message>
        <source>Give a free address to a new cell. At its factory address 00, no scan can find it.</source>
        <translation>Einer neuen Zelle eine freie Adresse geben. Unter ihrer Werksadresse 00 findet sie keine Suche.</translation>
    </message>
    <message>
        <source>In counts. At the cell&apos;s capacity it is the nominal scaling (NOM) times the user gain (GAI).</source>
        <translation>In Digits. Bei Nennlast der Zelle ist es die Nennskalierung (NOM) mal der Anwenderverstärkung (GAI).</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower. The manual gives no frequencies or settling times.</source>
        <translation>Eine höhere Stufe ist ruhiger und langsamer. Das Handbuch nennt weder Frequenzen noch Einschwingzeiten.</translation>
    </message>
    <message>
        <source>Keeps the present weight, which this row then shows.</source>
        <translation>Hält das aktuelle Gewicht fest, das diese Zeile dann zeigt.</translation>
    </message>
    <message>
        <source>Every cell on the bus keeps its weight at one instant.</source>
        <translation>Alle Zellen am Bus halten ihr Gewicht im selben Augenblick fest.</translation>
    </message>
    <message>
        <source>The counts that are taken off, up to the nominal scaling (NOM) either way. The zero action measures it.</source>
        <translation>Die abgezogenen Digits, in beide Richtungen bis zur Nennskalierung (NOM). Das Nullstellen misst den Wert.</translation>
    </message>
    <message>
        <source>Stores the present load as the user zero (ZER). The cell has no tare.</source>
        <translation>Speichert die aktuelle Last als Anwendernullpunkt (ZER). Die Zelle hat keine Tara.</translation>
    </message>
    <message>
        <source>While this is off, Steelyard switches CRC-8 on for its own readings, and off again afterwards.</source>
        <translation>Solange dies aus ist, schaltet Steelyard CRC-8 für die eigenen Messungen ein und danach wieder aus.</translation>
    </message>
    <message>
        <source>Each cell has 7.5 to 18 V between red (RD, plus) and black (BK), at the far end too.</source>
        <translation>An jeder Zelle liegen 7,5 bis 18 V zwischen Rot (RD, Plus) und Schwarz (BK), auch am fernen Ende.</translation>
    </message>
    <message>
        <source>The adapter is set to four wires (full duplex).</source>
        <translation>Der Adapter steht auf Vierdraht (Vollduplex).</translation>
    </message>
    <message>
        <source>The adapter&apos;s TX+ goes to green (GN) and its TX− to blue (BU). Its RX+ goes to yellow (YE) and its RX− to white (WH).</source>
        <translation>TX+ des Adapters an Grün (GN), TX− an Blau (BU). RX+ an Gelb (YE), RX− an Weiß (WH).</translation>
    </message>
    <message>
        <source>There is 120 Ω at the ends of each pair, and nowhere else.</source>
        <translation>An den Enden jedes Adernpaars liegen 120 Ω, sonst nirgends.</translation>
    </message>
    <message>
        <source>The cable is shielded, has twisted pairs, and is at most 1000 m long.</source>
        <translation>Das Kabel ist geschirmt, paarweise verdrillt und höchstens 1000 m lang.</translation>
    </message>
    <message>
        <source>Each cell has an address of its own, from 1 to 32. The factory&apos;s rate is 19200 bit/s.</source>
        <translation>Jede Zelle hat eine eigene Adresse von 1 bis 32. Die Rate ab Werk ist 19200 bit/s.</translation>
    </message>
    <message>
        <source>The cell gives another user zero (ZER) each time. The line is noisy, or two devices share the address.</source>
        <translation>Die Zelle nennt jedes Mal einen anderen Anwendernullpunkt (ZER). Die Leitung ist gestört, oder zwei Geräte teilen sich die Adresse.</translation>
    </message>
    <message>
        <source>From that, the old user zero (ZER) is worked out as %1, give or take the weight&apos;s noise.</source>
        <translation>Daraus ergibt sich der alte Anwendernullpunkt (ZER) zu %1, bis auf das Rauschen des Gewichts.</translation>
    </message>
    <message>
        <source>If that does not bring the weight back, set the user zero (ZER) to %1.</source>
        <translation>Stimmt das Gewicht danach nicht wieder, setzen Sie den Anwendernullpunkt (ZER) auf %1.</translation>
    </message>
    <message>
        <source>The user zero (ZER) was %1: set it to that again.</source>
        <translation>Der Anwendernullpunkt (ZER) war %1: Stellen Sie diesen Wert wieder ein.</translation>
    </message>
    <message>
        <source>The old user zero (ZER) is not known: take it from a backup, or zero the empty scale.</source>
        <translation>Der alte Anwendernullpunkt (ZER) ist unbekannt: Entnehmen Sie ihn einer Sicherung oder stellen Sie die leere Waage auf null.</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Retten…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>Geräte suchen…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>The window was too busy to draw the report&apos;s plots. Save it again.</source>
        <translation>Das Fenster war zu beschäftigt, um die Diagramme des Berichts zu zeichnen. Speichern Sie ihn erneut.</translation>
    </message>
    <message>
        <source>This command cannot make a PDF. Use “report” for it.</source>
        <translation>Dieser Befehl kann kein PDF erstellen. Verwenden Sie dafür „report“.</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>ENTWURF</translation>
    </message>
    <message>
        <source>C&amp;alibrate a scale…</source>
        <translation>Waage &amp;kalibrieren…</translation>
    </message>
    <message>
        <source>A silo, tank or bridge as a whole, with few weights or none.</source>
        <translation>Silo, Tank oder Brücke als Ganzes, mit wenigen oder ohne Gewichte.</translation>
    </message>
    <message>
        <source>&amp;Trim a corner…</source>
        <translation>&amp;Ecke abgleichen…</translation>
    </message>
    <message>
        <source>Change the span of one cell of a scale by hand.</source>
        <translation>Die Spanne einer Zelle einer Waage von Hand ändern.</translation>
    </message>
    <message>
        <source>Re&amp;number a scale…</source>
        <translation>Waage &amp;neu adressieren…</translation>
    </message>
    <message>
        <source>Make the cells&apos; addresses follow the deck.</source>
        <translation>Die Adressen der Zellen nach ihrer Lage an der Brücke ordnen.</translation>
    </message>
    <message>
        <source>&amp;Wiring…</source>
        <translation>Ver&amp;drahtung…</translation>
    </message>
    <message>
        <source>See how each family is wired, and what to check when nothing answers.</source>
        <translation>Zeigt, wie jede Familie verdrahtet wird und was zu prüfen ist, wenn nichts antwortet.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Rate in bit/s</translation>
    </message>
    <message>
        <source>No search finds a new Utilcell 740D. Choose that family, and type the serial number 7002. The DCell on sim:lost/hidden needs a power cycle from the rig&apos;s panel.</source>
        <translation>Keine Suche findet eine neue Utilcell 740D. Wählen Sie diese Familie und geben Sie die Seriennummer 7002 ein. Die DCell an sim:lost/hidden muss im Bedienfeld des Prüfstands aus- und eingeschaltet werden.</translation>
    </message>
    <message>
        <source>Cell %1 is dead: it answers, but reports a fault: %2. Its bridge or a wire to it is probably broken.</source>
        <translation>Zelle %1 ist ausgefallen: Sie antwortet, meldet aber eine Störung: %2. Wahrscheinlich ist ihre Messbrücke oder eine Ader dorthin unterbrochen.</translation>
    </message>
    <message>
        <source>it answers at its address</source>
        <translation>antwortet unter der eigenen Adresse</translation>
    </message>
    <message>
        <source>The device has this filter.</source>
        <translation>Das Gerät hat dieses Filter.</translation>
    </message>
    <message>
        <source>The scale&apos;s make and type</source>
        <translation>Hersteller und Typ der Waage</translation>
    </message>
    <message>
        <source>The scale&apos;s serial number</source>
        <translation>Die Seriennummer der Waage</translation>
    </message>
    <message>
        <source>The number of its type approval</source>
        <translation>Die Nummer ihrer Bauartzulassung</translation>
    </message>
    <message>
        <source>Its Min, where that is not the one of its class</source>
        <translation>Ihre Mindestlast, falls sie von der ihrer Klasse abweicht</translation>
    </message>
    <message>
        <source>The indicator&apos;s make and type</source>
        <translation>Hersteller und Typ des Anzeigegeräts</translation>
    </message>
    <message>
        <source>The indicator&apos;s serial number</source>
        <translation>Die Seriennummer des Anzeigegeräts</translation>
    </message>
    <message>
        <source>Its id or its certificate&apos;s number; or a scale&apos;s name, for its last visit</source>
        <translation>Seine ID oder die Nummer seines Kalibrierscheins; oder der Name einer Waage, für ihren letzten Einsatz</translation>
    </message>
    <message>
        <source>It has been replaced by %1.</source>
        <translation>Er wurde durch %1 ersetzt.</translation>
    </message>
    <message>
        <source>Show a certificate&apos;s state, verdict and details</source>
        <translation>Status, Ergebnis und Angaben eines Kalibrierscheins zeigen</translation>
    </message>
    <message>
        <source>Fill in or correct a draft</source>
        <translation>Einen Entwurf ausfüllen oder korrigieren</translation>
    </message>
    <message>
        <source>The seals as they were found</source>
        <translation>Die Siegel wie vorgefunden</translation>
    </message>
    <message>
        <source>The seals as they were left</source>
        <translation>Die Siegel bei der Übergabe</translation>
    </message>
    <message>
        <source>During the tests, in °C</source>
        <translation>Während der Prüfungen, in °C</translation>
    </message>
    <message>
        <source>Anything else that the certificate should say</source>
        <translation>Was sonst noch im Kalibrierschein stehen soll</translation>
    </message>
    <message>
        <source>The next visit, as 2027-03-31</source>
        <translation>Die nächste Prüfung, etwa 2027-03-31</translation>
    </message>
    <message>
        <source>Give an amendment the names and addresses that the records have now</source>
        <translation>Die jetzt hinterlegten Namen und Anschriften in eine Berichtigung übernehmen</translation>
    </message>
    <message>
        <source>Give a draft its number; it never changes after that</source>
        <translation>Einem Entwurf seine Nummer geben; danach ist er unveränderlich</translation>
    </message>
    <message>
        <source>Begin a new revision of an issued certificate, as a draft</source>
        <translation>Eine neue Revision eines ausgestellten Kalibrierscheins als Entwurf beginnen</translation>
    </message>
    <message>
        <source>It is printed on the new revision</source>
        <translation>Er wird auf der neuen Revision gedruckt</translation>
    </message>
    <message>
        <source>Delete a draft, with its measurements</source>
        <translation>Einen Entwurf samt seinen Messungen löschen</translation>
    </message>
    <message>
        <source>The draft has been deleted.</source>
        <translation>Der Entwurf wurde gelöscht.</translation>
    </message>
    <message>
        <source>due %1</source>
        <translation>fällig am %1</translation>
    </message>
    <message>
        <source>List or search the scales by customer and site, with their visits</source>
        <translation>Die Waagen nach Kunde und Standort auflisten oder durchsuchen, mit ihren Einsätzen</translation>
    </message>
    <message>
        <source>The archived scales, in place of the others</source>
        <translation>Die archivierten Waagen statt der anderen</translation>
    </message>
    <message>
        <source>List the scales that are due this month, or overdue</source>
        <translation>Die Waagen auflisten, die diesen Monat fällig oder überfällig sind</translation>
    </message>
    <message>
        <source>Up to the end of another month, as 2027-03</source>
        <translation>Bis zum Ende eines anderen Monats, etwa 2027-03</translation>
    </message>
    <message>
        <source>“%1” is not a month. Write it as 2027-03.</source>
        <translation>„%1“ ist kein Monat. Schreiben Sie ihn wie 2027-03.</translation>
    </message>
    <message>
        <source>Every scale of this customer, in place of one scale</source>
        <translation>Alle Waagen dieses Kunden statt einer einzelnen</translation>
    </message>
    <message>
        <source>Only those at this site of that customer</source>
        <translation>Nur die an diesem Standort des Kunden</translation>
    </message>
    <message>
        <source>Give a scale, or else --of-customer and perhaps --of-site.</source>
        <translation>Geben Sie eine Waage an, oder --of-customer und gegebenenfalls --of-site.</translation>
    </message>
    <message>
        <source>No scale is on record for that customer and site.</source>
        <translation>Für diesen Kunden und Standort ist keine Waage hinterlegt.</translation>
    </message>
    <message>
        <source>Correct the names and addresses of scales, or a scale&apos;s nameplate</source>
        <translation>Namen und Anschriften von Waagen oder die Typenschilddaten einer Waage korrigieren</translation>
    </message>
    <message>
        <source>The scale&apos;s new name</source>
        <translation>Der neue Name der Waage</translation>
    </message>
    <message>
        <source>The customer&apos;s new name</source>
        <translation>Der neue Name des Kunden</translation>
    </message>
    <message>
        <source>The site&apos;s new name</source>
        <translation>Der neue Name des Standorts</translation>
    </message>
    <message>
        <source>A name or a nameplate belongs to one scale, and these are several.</source>
        <translation>Ein Name oder Typenschild gehört zu einer einzigen Waage, und dies sind mehrere.</translation>
    </message>
    <message>
        <source>Take scales out of the lists, and keep their certificates</source>
        <translation>Waagen aus den Listen nehmen und ihre Kalibrierscheine behalten</translation>
    </message>
    <message>
        <source>Bring them back</source>
        <translation>Sie zurückholen</translation>
    </message>
    <message>
        <source>Back in the lists:</source>
        <translation>Wieder in den Listen:</translation>
    </message>
    <message>
        <source>Archived:</source>
        <translation>Archiviert:</translation>
    </message>
    <message>
        <source>Show a scale&apos;s as-found errors over the years</source>
        <translation>Die vorgefundenen Fehler einer Waage über die Jahre zeigen</translation>
    </message>
    <message>
        <source>A file whose name ends in .pdf, .csv or .json; or a folder, for a PDF that is named after its number</source>
        <translation>Eine Datei mit der Endung .pdf, .csv oder .json; oder ein Ordner, für ein nach seiner Nummer benanntes PDF</translation>
    </message>
    <message>
        <source>It is a draft, and marked as one.</source>
        <translation>Es ist ein Entwurf und als solcher gekennzeichnet.</translation>
    </message>
    <message>
        <source>Who issued that certificate</source>
        <translation>Wer diesen Kalibrierschein ausgestellt hat</translation>
    </message>
    <message>
        <source>How this computer numbers certificates, as K-{YYYY}-{NNNN}</source>
        <translation>Wie dieser Computer Kalibrierscheine nummeriert, etwa K-{YYYY}-{NNNN}</translation>
    </message>
    <message>
        <source>The running number to go on from</source>
        <translation>Die laufende Nummer, mit der es weitergeht</translation>
    </message>
    <message>
        <source>The usual time between two visits to a scale</source>
        <translation>Das übliche Prüfintervall einer Waage</translation>
    </message>
    <message>
        <source>The next certificate will be %1.</source>
        <translation>Der nächste Kalibrierschein erhält die Nummer %1.</translation>
    </message>
    <message>
        <source>The first address; if not given, the present addresses are used again</source>
        <translation>Die erste Adresse; ohne Angabe werden die vorhandenen wiederverwendet</translation>
    </message>
    <message>
        <source>The device&apos;s scaling, zero or stage has changed, so the loads must be taken again.</source>
        <translation>Skalierung, Nullpunkt oder Stufe des Geräts haben sich geändert, daher müssen die Lasten erneut erfasst werden.</translation>
    </message>
    <message>
        <source>“%1” and “%2” give the indication. An error that fails is marked %3.</source>
        <translation>Unter „%1“ und „%2“ steht die Anzeige. Ein unzulässiger Fehler ist mit %3 gekennzeichnet.</translation>
    </message>
    <message>
        <source>Draft amendment</source>
        <translation>Entwurf einer Berichtigung</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>As found, over the years</source>
        <translation>Vorgefunden, über die Jahre</translation>
    </message>
    <message>
        <source>Worst error (% of its limit)</source>
        <translation>Größter Fehler (% der Fehlergrenze)</translation>
    </message>
    <message>
        <source>Weighing</source>
        <translation>Richtigkeit</translation>
    </message>
    <message>
        <source>No issued visit has tested this scale as it was found.</source>
        <translation>Kein ausgestellter Kalibrierschein enthält eine Prüfung dieser Waage wie vorgefunden.</translation>
    </message>
    <message>
        <source>The deck probably binds near cell %1: something beside the cell takes part of the load, and left its zero %2 off after a load of %3. Look for debris, a tight bumper or check rod, or a stiff pipe.</source>
        <translation>Wahrscheinlich Kraftnebenschluss bei Zelle %1: Etwas neben der Zelle nimmt einen Teil der Last auf, und nach einer Last von %3 wich ihr Nullpunkt um %2 ab. Suchen Sie nach Schmutz, einem klemmenden Anschlag oder Lenker oder einer starren Rohrleitung.</translation>
    </message>
    <message>
        <source>Cell %1 does not return to zero: it kept %2 after a load of %3. It may have been overloaded. If its mounting is free, replace the cell.</source>
        <translation>Zelle %1 kehrt nicht auf null zurück: Nach einer Last von %3 blieben %2. Sie wurde womöglich überlastet. Ist ihr Einbau frei, tauschen Sie die Zelle.</translation>
    </message>
    <message>
        <source>The deck rocks: cell %1 has lost %2 of its dead load to its neighbours, so it stands too low. Check its footing, and shim it.</source>
        <translation>Die Brücke kippelt: Zelle %1 hat %2 ihrer Vorlast an ihre Nachbarn abgegeben, steht also zu tief. Prüfen Sie ihr Auflager und legen Sie Bleche unter.</translation>
    </message>
    <message>
        <source>The deck rocks: cells %1 have each lost about %2 of dead load to their neighbours. One of them stands too low, and the readings cannot tell which. Check their footings, and shim.</source>
        <translation>Die Brücke kippelt: Die Zellen %1 haben je etwa %2 Vorlast an ihre Nachbarn abgegeben. Eine steht zu tief; welche, zeigen die Messwerte nicht. Prüfen Sie die Auflager und legen Sie Bleche unter.</translation>
    </message>
    <message>
        <source>If the load stands where it was asked for, find the positions first.</source>
        <translation>Steht die Last an der verlangten Stelle, ermitteln Sie zuerst die Positionen.</translation>
    </message>
    <message>
        <source>Take the weights off, and add about %1 of material.</source>
        <translation>Nehmen Sie die Gewichte ab und geben Sie etwa %1 Material zu.</translation>
    </message>
    <message>
        <source>Add the weighed %1.</source>
        <translation>Geben Sie die verwogenen %1 zu.</translation>
    </message>
    <message>
        <source>With its present settings, the zero of cell %1 cannot be worked out. Measure the zero instead.</source>
        <translation>Mit den jetzigen Einstellungen lässt sich der Nullpunkt von Zelle %1 nicht berechnen. Messen Sie ihn stattdessen.</translation>
    </message>
    <message>
        <source>The span changes by %1 %, which is a lot for a calibrated scale. Check the figures.</source>
        <translation>Die Spanne ändert sich um %1 %; für eine kalibrierte Waage ist das viel. Prüfen Sie die Angaben.</translation>
    </message>
    <message>
        <source>Put on %1 of weights, and take substitute load off until the scale shows what it did, about %2</source>
        <translation>%1 an Gewichten aufbringen und Ersatzlast abnehmen, bis die Waage dasselbe wie zuvor zeigt, etwa %2</translation>
    </message>
    <message>
        <source>%1 addresses were asked a few times without a reply, as in a search.</source>
        <translation>%1 Adressen wurden einige Male ohne Antwort abgefragt, wie bei einer Suche.</translation>
    </message>
    <message>
        <source>Start byte</source>
        <translation>Startbyte</translation>
    </message>
    <message>
        <source>Keep what is offered. As weights, type 150 pieces of 10 kg. The scale is new, so say that in place of the test as found. At each load, press F7 and then Enter.</source>
        <translation>Übernehmen Sie die Vorgaben. Geben Sie als Gewichte 150 Stück zu 10 kg ein. Die Waage ist neu; geben Sie das statt der Prüfung wie vorgefunden an. Drücken Sie bei jeder Last F7 und dann die Eingabetaste.</translation>
    </message>
    <message>
        <source>The loads reach %1, but the cell shows only about %2 at its capacity. Calibrate it first.</source>
        <translation>Die Lasten reichen bis %1, aber die Zelle zeigt bei Nennlast nur etwa %2. Kalibrieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Error (ppm of top load)</source>
        <translation>Fehler (ppm der größten Last)</translation>
    </message>
    <message>
        <source>If this load is right, take the others again.</source>
        <translation>Stimmt diese Last, erfassen Sie die anderen erneut.</translation>
    </message>
    <message>
        <source>⚠ The greatest load, %1, is far above the others. If it is mistyped, it can destroy the cells.</source>
        <translation>⚠ Die größte Last, %1, liegt weit über den anderen. Ist sie ein Tippfehler, kann sie die Zellen zerstören.</translation>
    </message>
    <message>
        <source>The greatest load is %1, which every cell must be able to bear.</source>
        <translation>Die größte Last beträgt %1; jede Zelle muss sie tragen können.</translation>
    </message>
    <message>
        <source>No table is written to the cells.</source>
        <translation>In die Zellen wird keine Tabelle geschrieben.</translation>
    </message>
    <message>
        <source>That scale has had no visit yet. Its calibrations are listed with the records.</source>
        <translation>An dieser Waage gab es noch keinen Einsatz. Ihre Kalibrierungen stehen bei den Protokollen.</translation>
    </message>
    <message>
        <source>No device has been moved.</source>
        <translation>Kein Gerät wurde umgestellt.</translation>
    </message>
    <message>
        <source>If its power was not really off, go back and take this step again.</source>
        <translation>War das Gerät nicht wirklich spannungsfrei, gehen Sie zurück und wiederholen Sie diesen Schritt.</translation>
    </message>
    <message>
        <source>%1 needs a CAN adapter, and %2 is a serial port.</source>
        <translation>%1 braucht einen CAN-Adapter, und %2 ist ein serieller Anschluss.</translation>
    </message>
    <message>
        <source>%1 needs a serial port, and %2 is a CAN adapter.</source>
        <translation>%1 braucht einen seriellen Anschluss, und %2 ist ein CAN-Adapter.</translation>
    </message>
    <message>
        <source>--address is empty.</source>
        <translation>--address ist leer.</translation>
    </message>
    <message>
        <source>--serial names one device, so it cannot go with several addresses.</source>
        <translation>--serial bezeichnet ein einzelnes Gerät und passt daher nicht zu mehreren Adressen.</translation>
    </message>
    <message>
        <source>%1 is a folder. Name a file in it, and each address gets its own.</source>
        <translation>%1 ist ein Ordner. Geben Sie eine Datei darin an; jede Adresse erhält dann ihre eigene.</translation>
    </message>
    <message>
        <source>Failed.</source>
        <translation>Fehlgeschlagen.</translation>
    </message>
    <message>
        <source>%1 of %2 devices failed, at address %3. The first: %4</source>
        <translation>Fehlschlag bei %1 von %2 Geräten, an Adresse %3. Der erste: %4</translation>
    </message>
    <message>
        <source>No device was changed.</source>
        <translation>Kein Gerät wurde verändert.</translation>
    </message>
    <message>
        <source>A shunt check has no load for a reference to measure.</source>
        <translation>Bei einer Shunt-Prüfung gibt es keine Last, die eine Referenz messen könnte.</translation>
    </message>
    <message>
        <source>Another device with a sensor, as PORT[,ADDRESS[,BAUD]]; or an instrument, as PROFILE@PORT</source>
        <translation>Ein weiteres Gerät mit Sensor, als PORT[,ADDRESS[,BAUD]], oder ein Instrument, als PROFILE@PORT</translation>
    </message>
    <message>
        <source>%1, as PROFILE@PORT[,address=N][,baud=N][,format=7E1][,serial=TEXT][,certificate=TEXT]</source>
        <translation>%1, als PROFILE@PORT[,address=N][,baud=N][,format=7E1][,serial=TEXT][,certificate=TEXT]</translation>
    </message>
    <message>
        <source>Instrument: %1.</source>
        <translation>Instrument: %1.</translation>
    </message>
    <message>
        <source>The profile “%1” is untried on hardware. %2</source>
        <translation>Das Profil „%1“ ist nicht an Hardware erprobt. %2</translation>
    </message>
    <message>
        <source>An instrument that measures each load</source>
        <translation>Ein Instrument, das jede Last misst</translation>
    </message>
    <message>
        <source>The local gravity in m/s², where that instrument reads a force and the loads are masses, or the reverse</source>
        <translation>Die örtliche Fallbeschleunigung in m/s², wenn dieses Instrument eine Kraft misst und die Lasten Massen sind, oder umgekehrt</translation>
    </message>
    <message>
        <source>--reference-gravity needs --reference-instrument.</source>
        <translation>--reference-gravity braucht --reference-instrument.</translation>
    </message>
    <message>
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE, sim:RIG/BUS or replay:FILE</source>
        <translation>Ein serielles Gerät, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE, sim:RIG/BUS oder replay:FILE</translation>
    </message>
    <message>
        <source>%1 is simulated: its values come from the file, and are not live.</source>
        <translation>%1 ist simuliert: Die Werte stammen aus der Datei und sind keine Live-Werte.</translation>
    </message>
    <message>
        <source>Show what tables would do for the cells of a finished run, and write them</source>
        <translation>Zeigen, was Tabellen bei den Zellen eines abgeschlossenen Prüflaufs bewirken würden, und sie schreiben</translation>
    </message>
    <message>
        <source>Their numbers in the run, as 1,3,8-12; if not given, all that tables would improve</source>
        <translation>Ihre Nummern im Prüflauf, etwa 1,3,8-12; Vorgabe: alle, die durch Tabellen besser würden</translation>
    </message>
    <message>
        <source>Then check them in the chamber, between the fitted points</source>
        <translation>Sie danach in der Klimakammer zwischen den Stützpunkten kontrollieren</translation>
    </message>
    <message>
        <source>This run has the cells 1 to %1, and “%2” is not among them.</source>
        <translation>Dieser Prüflauf hat die Zellen 1 bis %1, und „%2“ gehört nicht dazu.</translation>
    </message>
    <message>
        <source>Tables would improve no cell of that run. %1</source>
        <translation>Tabellen würden keine Zelle dieses Prüflaufs verbessern. %1</translation>
    </message>
    <message>
        <source>That run has not finished. “lab resume” goes on with it.</source>
        <translation>Dieser Prüflauf ist nicht abgeschlossen. „lab resume“ setzt ihn fort.</translation>
    </message>
    <message>
        <source>Operator, conditions and equipment are those of the check, so they need --check.</source>
        <translation>Prüfer, Bedingungen und Prüfmittel gelten für die Kontrolle und brauchen daher --check.</translation>
    </message>
    <message>
        <source>The tables are written and read back. Settings changed: %1.</source>
        <translation>Die Tabellen sind geschrieben und zurückgelesen. Geänderte Einstellungen: %1.</translation>
    </message>
    <message>
        <source>They are not confirmed yet. “lab resume %1” checks them in the chamber.</source>
        <translation>Sie sind noch nicht bestätigt. „lab resume %1“ kontrolliert sie in der Klimakammer.</translation>
    </message>
    <message>
        <source>Only this cell of the table, by its label or serial number</source>
        <translation>Nur diese Zelle der Tabelle, nach Bezeichnung oder Seriennummer</translation>
    </message>
    <message>
        <source>Only this pass of a run&apos;s readings: before, after or corrected-not-in-device</source>
        <translation>Nur dieser Durchgang der Messwerte eines Prüflaufs: before, after oder corrected-not-in-device</translation>
    </message>
    <message>
        <source>Compare one cell&apos;s runs over time</source>
        <translation>Die Prüfläufe einer Zelle im Zeitverlauf vergleichen</translation>
    </message>
    <message>
        <source>The cell&apos;s serial number; without it, the cells are listed</source>
        <translation>Die Seriennummer der Zelle; ohne sie werden die Zellen aufgelistet</translation>
    </message>
    <message>
        <source>Its protocol, where two cells have that number</source>
        <translation>Ihr Protokoll, wenn zwei Zellen diese Nummer haben</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prüfläufe</translation>
    </message>
    <message>
        <source>No cell with a serial number has been in a run.</source>
        <translation>Keine Zelle mit Seriennummer war bisher in einem Prüflauf.</translation>
    </message>
    <message>
        <source>--output needs a cell&apos;s serial number.</source>
        <translation>--output braucht die Seriennummer einer Zelle.</translation>
    </message>
    <message>
        <source>Cells of %1 and of %2 have that number. Say which with --protocol.</source>
        <translation>Zellen von %1 und von %2 haben diese Nummer. Wählen Sie eine mit --protocol.</translation>
    </message>
    <message>
        <source>List the profiles of instruments</source>
        <translation>Die Instrumentenprofile auflisten</translation>
    </message>
    <message>
        <source>only reads</source>
        <translation>liest nur</translation>
    </message>
    <message>
        <source>Your own profiles go in %1.</source>
        <translation>Eigene Profile gehören in %1.</translation>
    </message>
    <message>
        <source>Save a copy of a profile, to adapt it</source>
        <translation>Eine Kopie eines Profils speichern, um sie anzupassen</translation>
    </message>
    <message>
        <source>A name from “instrument list”, or a profile&apos;s file</source>
        <translation>Ein Name aus „instrument list“ oder die Datei eines Profils</translation>
    </message>
    <message>
        <source>The new file; among your own profiles if not given</source>
        <translation>Die neue Datei; Vorgabe: bei Ihren eigenen Profilen</translation>
    </message>
    <message>
        <source>%1 exists already. Name a new file with --output.</source>
        <translation>%1 gibt es schon. Geben Sie mit --output eine neue Datei an.</translation>
    </message>
    <message>
        <source>The copy would be %1.</source>
        <translation>Die Kopie wäre %1.</translation>
    </message>
    <message>
        <source>The copy is %1.</source>
        <translation>Die Kopie ist %1.</translation>
    </message>
    <message>
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT or sim:RIG/NAME</source>
        <translation>Ein serielles Gerät, tcp:HOST:PORT, rfc2217:HOST:PORT oder sim:RIG/NAME</translation>
    </message>
    <message>
        <source>The profile&apos;s if not given</source>
        <translation>Vorgabe: wie im Profil</translation>
    </message>
    <message>
        <source>In bit/s; the profile&apos;s if not given</source>
        <translation>In bit/s; Vorgabe: wie im Profil</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, as in 8N1 or 7E1; the profile&apos;s if not given</source>
        <translation>Datenbits, Parität und Stoppbits, etwa 8N1 oder 7E1; Vorgabe: wie im Profil</translation>
    </message>
    <message>
        <source>Read a thermometer, chamber, indicator or balance</source>
        <translation>Ein Thermometer, eine Klimakammer, ein Anzeigegerät oder eine Laborwaage auslesen</translation>
    </message>
    <message>
        <source>How many seconds a moving value has to settle; 3 if not given</source>
        <translation>Wie viele Sekunden ein unruhiger Wert Zeit hat, sich zu beruhigen; Vorgabe: 3</translation>
    </message>
    <message>
        <source>--wait takes from 0 to 3600 seconds.</source>
        <translation>--wait erlaubt 0 bis 3600 Sekunden.</translation>
    </message>
    <message>
        <source>Set an instrument&apos;s set point, and read it back</source>
        <translation>Den Sollwert eines Instruments einstellen und zurücklesen</translation>
    </message>
    <message>
        <source>The set point, in the profile&apos;s unit</source>
        <translation>Der Sollwert, in der Einheit des Profils</translation>
    </message>
    <message>
        <source>The set point would be %1. Nothing was sent.</source>
        <translation>Der Sollwert wäre %1. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>The set point is %1, as read back.</source>
        <translation>Der zurückgelesene Sollwert ist %1.</translation>
    </message>
    <message>
        <source>A folder for each cell&apos;s report and data sheet, batch.pdf, batch.csv and readings.csv</source>
        <translation>Ein Ordner für Bericht und Datenblatt jeder Zelle, batch.pdf, batch.csv und readings.csv</translation>
    </message>
    <message>
        <source>Go on with a run that was stopped or cut off, or check its tables</source>
        <translation>Einen gestoppten oder unterbrochenen Prüflauf fortsetzen oder seine Tabellen kontrollieren</translation>
    </message>
    <message>
        <source>An instrument that sets the temperature, as PROFILE@PORT[,address=N][,baud=N][,format=8N1]</source>
        <translation>Ein Instrument, das die Temperatur einstellt, als PROFILE@PORT[,address=N][,baud=N][,format=8N1]</translation>
    </message>
    <message>
        <source>An instrument that puts the load on, in the same form</source>
        <translation>Ein Instrument, das die Last aufbringt, in derselben Form</translation>
    </message>
    <message>
        <source>An instrument that gives the temperature, or a device as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Ein Instrument, das die Temperatur liefert, oder ein Gerät als PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>An instrument or a cell that gives the load, in the same forms</source>
        <translation>Ein Instrument oder eine Zelle zum Messen der Last, in denselben Formen</translation>
    </message>
    <message>
        <source>Who takes it</source>
        <translation>Wer prüft</translation>
    </message>
    <message>
        <source>Where it is taken</source>
        <translation>Wo geprüft wird</translation>
    </message>
    <message>
        <source>In °C</source>
        <translation>In °C</translation>
    </message>
    <message>
        <source>Of the room, in %</source>
        <translation>Im Raum, in %</translation>
    </message>
    <message>
        <source>Of the air, in hPa</source>
        <translation>Luftdruck in hPa</translation>
    </message>
    <message>
        <source>Any text for the report</source>
        <translation>Beliebiger Text für den Bericht</translation>
    </message>
    <message>
        <source>For the report: ROLE,description=TEXT[,serial=TEXT][,certificate=TEXT][,uncertainty=0.1°C][,due=YYYY-MM-DD], where ROLE is one of %1</source>
        <translation>Für den Bericht: ROLE,description=TEXT[,serial=TEXT][,certificate=TEXT][,uncertainty=0.1°C][,due=YYYY-MM-DD]; für ROLE stehen zur Wahl: %1</translation>
    </message>
    <message>
        <source>Keep the fast time of “simulate --rig-clock”, on its ports only</source>
        <translation>Dem Zeitraffer von „simulate --rig-clock“ folgen, nur an dessen Anschlüssen</translation>
    </message>
    <message>
        <source>Where its cells are now, if that has changed</source>
        <translation>Wo seine Zellen jetzt sind, falls sich das geändert hat</translation>
    </message>
    <message>
        <source>A run keeps the devices that it began with.</source>
        <translation>Ein Prüflauf behält die Geräte, mit denen er begonnen hat.</translation>
    </message>
    <message>
        <source>A run keeps the operator, conditions and equipment that it began with.</source>
        <translation>Ein Prüflauf behält den Prüfer, die Bedingungen und die Prüfmittel, mit denen er begonnen hat.</translation>
    </message>
    <message>
        <source>Check of the tables, %1</source>
        <translation>Kontrolle der Tabellen, %1</translation>
    </message>
    <message>
        <source>“lab apply %1 --dry-run” shows what tables would do for these cells.</source>
        <translation>„lab apply %1 --dry-run“ zeigt, was Tabellen bei diesen Zellen bewirken würden.</translation>
    </message>
    <message>
        <source>Try one of the programs that a test plan names</source>
        <translation>Eines der Programme ausprobieren, die ein Prüfplan nennt</translation>
    </message>
    <message>
        <source>%1: no answer from %2</source>
        <translation>%1: keine Antwort von %2</translation>
    </message>
    <message>
        <source>%1: trying %2, about %3 s left</source>
        <translation>%1: Versuch mit %2, noch etwa %3 s</translation>
    </message>
    <message>
        <source>No device found. No answer came from:</source>
        <translation>Kein Gerät gefunden. Keine Antwort kam von:</translation>
    </message>
    <message>
        <source>Read the site&apos;s indicator in place of the cells</source>
        <translation>Statt der Zellen das Anzeigegerät vor Ort auslesen</translation>
    </message>
    <message>
        <source>Give either --table or --indicator.</source>
        <translation>Geben Sie entweder --table oder --indicator an.</translation>
    </message>
    <message>
        <source>Or read that from the indicator itself</source>
        <translation>Oder dies aus dem Anzeigegerät selbst auslesen</translation>
    </message>
    <message>
        <source>Give both --load and --shown, or --load and --indicator.</source>
        <translation>Geben Sie --load und --shown an, oder --load und --indicator.</translation>
    </message>
    <message>
        <source>Serve a simulated rig on pseudo-terminals or TCP ports</source>
        <translation>Einen simulierten Prüfstand an Pseudoterminals oder TCP-Ports bereitstellen</translation>
    </message>
    <message>
        <source>Serve TCP ports of this computer, as it always does on Windows</source>
        <translation>An TCP-Ports dieses Computers bereitstellen, wie unter Windows immer</translation>
    </message>
    <message>
        <source>A new file, through which the lab&apos;s commands make the rig&apos;s time leap ahead</source>
        <translation>Eine neue Datei, über die die Laborbefehle die Zeit des Prüfstands vorspringen lassen</translation>
    </message>
    <message>
        <source>A leap is of 0 to 86400 seconds.</source>
        <translation>Ein Zeitsprung umfasst 0 bis 86400 Sekunden.</translation>
    </message>
    <message>
        <source>The file to write; with several addresses, each gets NAME-ADDRESS.EXT</source>
        <translation>Die zu schreibende Datei; bei mehreren Adressen erhält jede NAME-ADDRESS.EXT</translation>
    </message>
    <message>
        <source>Save a support bundle of a whole bus or scale</source>
        <translation>Ein Supportpaket eines ganzen Busses oder einer ganzen Waage speichern</translation>
    </message>
    <message>
        <source>The bus; with --scale, where its cells are now</source>
        <translation>Der Bus; mit --scale der, an dem ihre Zellen jetzt sind</translation>
    </message>
    <message>
        <source>The name or id of a recorded scale</source>
        <translation>Name oder ID einer angelegten Waage</translation>
    </message>
    <message>
        <source>How long to listen to a busy bus; 10 if not given</source>
        <translation>Wie lange an einem belegten Bus mitgehört wird; Vorgabe: 10</translation>
    </message>
    <message>
        <source>Send nothing, even if the bus is free</source>
        <translation>Nichts senden, auch wenn der Bus frei ist</translation>
    </message>
    <message>
        <source>The bundle&apos;s file</source>
        <translation>Die Datei des Supportpakets</translation>
    </message>
    <message>
        <source>Name a bus with --port, or a scale with --scale.</source>
        <translation>Geben Sie mit --port einen Bus oder mit --scale eine Waage an.</translation>
    </message>
    <message>
        <source>--seconds must be above 0, and at most %1.</source>
        <translation>--seconds muss über 0 liegen und darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>Saved %1. Devices in it: %2.</source>
        <translation>%1 wurde gespeichert. Enthaltene Geräte: %2.</translation>
    </message>
    <message>
        <source>As saved by health --bundle or by gather</source>
        <translation>Wie von health --bundle oder von gather gespeichert</translation>
    </message>
    <message>
        <source>Whose backup --output saves, counted from 1</source>
        <translation>Das Gerät, dessen Sicherung --output speichert, ab 1 gezählt</translation>
    </message>
    <message>
        <source>Save one device&apos;s backup to this file</source>
        <translation>Die Sicherung eines Geräts in dieser Datei speichern</translation>
    </message>
    <message>
        <source>Give --output, and --device from 1 to %1.</source>
        <translation>Geben Sie --output an, und --device von 1 bis %1.</translation>
    </message>
    <message>
        <source>The bundle holds no settings of %1.</source>
        <translation>Das Supportpaket enthält keine Einstellungen von %1.</translation>
    </message>
    <message>
        <source>%1 are in %2.</source>
        <translation>%1 stehen in %2.</translation>
    </message>
    <message>
        <source>Listen to a bus that a PLC or indicator is driving, and send nothing</source>
        <translation>An einem Bus mithören, den eine SPS oder ein Anzeigegerät steuert, und nichts senden</translation>
    </message>
    <message>
        <source>The bus; of a four-wire line, the pair on which the devices send</source>
        <translation>Der Bus; bei einer Vierdrahtleitung das Adernpaar, auf dem die Geräte senden</translation>
    </message>
    <message>
        <source>A second adapter, on the pair on which the master sends</source>
        <translation>Ein zweiter Adapter, an dem Adernpaar, auf dem der Master sendet</translation>
    </message>
    <message>
        <source>In bit/s; found by listening if not given</source>
        <translation>In bit/s; ohne Angabe durch Mithören ermittelt</translation>
    </message>
    <message>
        <source>Also tell the weights once a second, on standard error</source>
        <translation>Auch die Gewichte einmal pro Sekunde ausgeben, auf der Standardfehlerausgabe</translation>
    </message>
    <message>
        <source>A trace; the weights where it ends in .syrec or .csv; on CAN, a candump log for .log</source>
        <translation>Ein Mitschnitt; bei der Endung .syrec oder .csv die Gewichte; bei CAN und .log ein candump-Log</translation>
    </message>
    <message>
        <source>Only the last %1 messages are listed, or kept in a candump log.</source>
        <translation>Nur die letzten %1 Nachrichten werden aufgelistet oder in einem candump-Log gespeichert.</translation>
    </message>
    <message>
        <source>Check what Steelyard assumes about a device, by reading only</source>
        <translation>Steelyards Annahmen über ein Gerät überprüfen, nur durch Lesen</translation>
    </message>
    <message>
        <source>The report, which can be attached to a bug report</source>
        <translation>Der Bericht, der sich an einen Fehlerbericht anhängen lässt</translation>
    </message>
    <message>
        <source>A survey asks whatever answers at the address, so it takes no --serial.</source>
        <translation>Eine Bestandsaufnahme befragt jedes Gerät, das an der Adresse antwortet, und erlaubt daher kein --serial.</translation>
    </message>
    <message>
        <source>Surveying: %1 of %2.</source>
        <translation>Bestandsaufnahme: %1 von %2.</translation>
    </message>
    <message>
        <source>The report is in %1. %2</source>
        <translation>Der Bericht steht in %1. %2</translation>
    </message>
    <message>
        <source>%1 cannot be used as a rig&apos;s clock: %2</source>
        <translation>%1 lässt sich nicht als Uhr eines Prüfstands verwenden: %2</translation>
    </message>
    <message>
        <source>%1 was not made by “simulate --rig-clock”.</source>
        <translation>%1 wurde nicht von „simulate --rig-clock“ erstellt.</translation>
    </message>
    <message>
        <source>Only the simulated rig&apos;s own ports can be used on its clock, and %1 is not among them: %2.</source>
        <translation>Mit der Uhr des simulierten Prüfstands lassen sich nur dessen eigene Anschlüsse verwenden, und %1 gehört nicht dazu: %2.</translation>
    </message>
    <message>
        <source>A PLC drives each bus of this rig. Load it, or plant a fault, in the rig&apos;s panel.</source>
        <translation>Jeden Bus dieses Prüfstands steuert eine SPS. Im Bereich des Prüfstands können Sie ihn belasten oder eine Störung auslösen.</translation>
    </message>
    <message>
        <source>another program has it open, such as a spreadsheet or a PDF reader. Close it there, or choose another name</source>
        <translation>ein anderes Programm hat die Datei geöffnet, etwa eine Tabellenkalkulation oder ein PDF-Betrachter. Schließen Sie sie dort oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>“%1” is no serial format. Write 7 or 8 data bits, the parity N, E or O, and 1 or 2 stop bits, as in 8N1 or 7E1.</source>
        <translation>„%1“ ist kein serielles Format. Geben Sie 7 oder 8 Datenbits, die Parität N, E oder O und 1 oder 2 Stoppbits an, etwa 8N1 oder 7E1.</translation>
    </message>
    <message>
        <source>A new rate would cut these devices off from the others on their bus. Move the whole bus instead: “bus rate”, or Support → Move a bus to another rate.</source>
        <translation>Eine neue Rate würde diese Geräte von den anderen an ihrem Bus abschneiden. Stellen Sie stattdessen den ganzen Bus um: „bus rate“ oder Support → Rate eines Busses ändern.</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>Nicht geschrieben.</translation>
    </message>
    <message>
        <source>Not written, since another device failed.</source>
        <translation>Nicht geschrieben, da es bei einem anderen Gerät fehlschlug.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Cut off: it may hold a mixture of old and new settings.</source>
        <translation>Unterbrochen: Das Gerät enthält womöglich teils alte, teils neue Einstellungen.</translation>
    </message>
    <message>
        <source>Several devices at one address would collide. Change addresses one device at a time.</source>
        <translation>Mehrere Geräte mit derselben Adresse würden kollidieren. Ändern Sie Adressen für jedes Gerät einzeln.</translation>
    </message>
    <message>
        <source>This would move the device to %1. Do that one device at a time.</source>
        <translation>Dies würde das Gerät auf %1 umstellen. Tun Sie das für jedes Gerät einzeln.</translation>
    </message>
    <message>
        <source>%1 is part of each cell&apos;s own calibration. With the same value in several cells, their weights may be wrong.</source>
        <translation>%1 gehört zur eigenen Kalibrierung jeder Zelle. Mit demselben Wert in mehreren Zellen können deren Gewichtswerte falsch sein.</translation>
    </message>
    <message>
        <source>An instrument&apos;s %1 is a whole number, not “%2”.</source>
        <translation>Bei einem Instrument ist %1 eine ganze Zahl, nicht „%2“.</translation>
    </message>
    <message>
        <source>An instrument has no “%1”. Choose from: %2.</source>
        <translation>Bei einem Instrument gibt es „%1“ nicht. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The profile “%1” has no set point, so it can only be read.</source>
        <translation>Das Profil „%1“ hat keinen Sollwert und erlaubt daher nur das Lesen.</translation>
    </message>
    <message>
        <source>Write an instrument as PROFILE@PORT[,address=N][,baud=N][,format=8N1][,serial=TEXT][,certificate=TEXT], not as “%1”.</source>
        <translation>Schreiben Sie ein Instrument als PROFILE@PORT[,address=N][,baud=N][,format=8N1][,serial=TEXT][,certificate=TEXT], nicht als „%1“.</translation>
    </message>
    <message>
        <source>thermometer</source>
        <translation>Thermometer</translation>
    </message>
    <message>
        <source>chamber</source>
        <translation>Klimakammer</translation>
    </message>
    <message>
        <source>indicator</source>
        <translation>Anzeigegerät</translation>
    </message>
    <message>
        <source>balance</source>
        <translation>Laborwaage</translation>
    </message>
    <message>
        <source>loading machine</source>
        <translation>Belastungsmaschine</translation>
    </message>
    <message>
        <source>The profile “%1” measures no temperature.</source>
        <translation>Das Profil „%1“ misst keine Temperatur.</translation>
    </message>
    <message>
        <source>The profile “%1” measures no mass or force.</source>
        <translation>Das Profil „%1“ misst weder Masse noch Kraft.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>untried on hardware</source>
        <translation>nicht an Hardware erprobt</translation>
    </message>
    <message>
        <source>%1 (moving)</source>
        <translation>%1 (in Bewegung)</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>The set point %1 is outside the allowed %2 to %3, so it was not sent.</source>
        <translation>Der Sollwert %1 liegt außerhalb des erlaubten Bereichs von %2 bis %3 und wurde daher nicht gesendet.</translation>
    </message>
    <message>
        <source>The set point %1 is outside the profile&apos;s limits, %2 to %3, so it was not sent.</source>
        <translation>Der Sollwert %1 liegt außerhalb der Grenzen des Profils, %2 bis %3, und wurde daher nicht gesendet.</translation>
    </message>
    <message>
        <source>%1 may have been sent, but could not be read back, so the set point is unknown. %2</source>
        <translation>%1 wurde womöglich gesendet, ließ sich aber nicht zurücklesen. Der Sollwert ist daher unbekannt. %2</translation>
    </message>
    <message>
        <source>%1 was sent, but the set point reads back as %2. Check the instrument&apos;s own limits, and that it is under remote control.</source>
        <translation>%1 wurde gesendet, doch zurückgelesen wird der Sollwert %2. Prüfen Sie die eigenen Grenzen des Instruments und ob es auf Fernsteuerung steht.</translation>
    </message>
    <message>
        <source>Check its zero and tare, and compare it with its last backup.</source>
        <translation>Prüfen Sie Nullpunkt und Tara, und vergleichen Sie das Gerät mit seiner letzten Sicherung.</translation>
    </message>
    <message>
        <source>Nothing answers. Check power, wiring, address and rate, or scan for the device.</source>
        <translation>Nichts antwortet. Prüfen Sie Versorgung, Verdrahtung, Adresse und Rate, oder suchen Sie nach dem Gerät.</translation>
    </message>
    <message>
        <source>The device has stopped answering. Check its power and cable.</source>
        <translation>Das Gerät antwortet nicht mehr. Prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>%1 Neither fits: the load may be moving, or a zero may be set.</source>
        <translation>%1 Keines von beiden passt: Vielleicht bewegt sich die Last, oder es wurde nullgestellt.</translation>
    </message>
    <message>
        <source>The device does not give the values that would tell.</source>
        <translation>Das Gerät liefert die Werte nicht, die darüber Aufschluss gäben.</translation>
    </message>
    <message>
        <source>Needs a write.</source>
        <translation>Erfordert einen Schreibzugriff.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, Adresse %2</translation>
    </message>
    <message>
        <source>%1, addresses %2 to %3</source>
        <translation>%1, Adressen %2 bis %3</translation>
    </message>
    <message>
        <source>at the port&apos;s rate</source>
        <translation>bei der Rate des Anschlusses</translation>
    </message>
    <message>
        <source>at any rate</source>
        <translation>bei allen Raten</translation>
    </message>
    <message>
        <source>at %1 bit/s</source>
        <translation>bei %1 bit/s</translation>
    </message>
    <message>
        <source>The search of %1 was stopped.</source>
        <translation>Die Suche an %1 wurde gestoppt.</translation>
    </message>
    <message>
        <source>The search of %1 was stopped. No answer had come from: %2.</source>
        <translation>Die Suche an %1 wurde gestoppt. Bis dahin kam keine Antwort von: %2.</translation>
    </message>
    <message>
        <source>Loads were measured by %1.</source>
        <translation>Die Lasten wurden gemessen mit: %1.</translation>
    </message>
    <message>
        <source>Temperatures were measured by %1.</source>
        <translation>Die Temperaturen wurden gemessen mit: %1.</translation>
    </message>
    <message>
        <source>Choose at least one cell.</source>
        <translation>Wählen Sie mindestens eine Zelle.</translation>
    </message>
    <message>
        <source>The cells of a batch must all be of one family.</source>
        <translation>Die Zellen eines Loses müssen alle zur selben Familie gehören.</translation>
    </message>
    <message>
        <source>A table or a data sheet is true of one cell only. Use it on one cell at a time.</source>
        <translation>Eine Tabelle oder ein Datenblatt gilt nur für eine Zelle. Bearbeiten Sie damit jede Zelle einzeln.</translation>
    </message>
    <message>
        <source>A reference instrument measures test loads, and this way has no list of them.</source>
        <translation>Ein Referenzinstrument misst Prüflasten, und dieses Verfahren hat keine Liste von Prüflasten.</translation>
    </message>
    <message>
        <source>Another thermometer is of no use here: a table in the device is looked up with the device&apos;s own sensor.</source>
        <translation>Ein anderes Thermometer nützt hier nichts: Eine Tabelle im Gerät arbeitet mit dem geräteeigenen Sensor.</translation>
    </message>
    <message>
        <source>%1 and %2 do not weigh in the same unit. Calibrate them alike first.</source>
        <translation>%1 und %2 wiegen nicht in derselben Einheit. Kalibrieren Sie sie zuerst einheitlich.</translation>
    </message>
    <message>
        <source>Name the unit of the loads, so that the reference&apos;s readings can be turned into it.</source>
        <translation>Geben Sie die Einheit der Lasten an, damit sich die Messwerte der Referenz in sie umrechnen lassen.</translation>
    </message>
    <message>
        <source>The device does not weigh in a unit that a reference could give. Calibrate it first.</source>
        <translation>Das Gerät wiegt in keiner Einheit, die eine Referenz liefern könnte. Kalibrieren Sie es zuerst.</translation>
    </message>
    <message>
        <source>This batch also has the cell at address %1 on %2. Connect it, and open the job again.</source>
        <translation>Zu diesem Los gehört auch die Zelle mit Adresse %1 an %2. Verbinden Sie sie und öffnen Sie die Aufgabe erneut.</translation>
    </message>
    <message>
        <source>Check the instruments, and start again. The loads that were taken are kept.</source>
        <translation>Prüfen Sie die Instrumente und starten Sie erneut. Die erfassten Lasten bleiben erhalten.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Keeping this point goes on without the cells that failed.</source>
        <translation>Wenn Sie diesen Punkt behalten, geht es ohne die Zellen weiter, bei denen er fehlschlug.</translation>
    </message>
    <message>
        <source>%1 of %2 cells</source>
        <translation>%1 von %2 Zellen</translation>
    </message>
    <message>
        <source>%1, at %2 by the reference</source>
        <translation>%1, bei %2 laut Referenz</translation>
    </message>
    <message>
        <source>%1 of %2 cells are written. Write the rest again, or keep it so.</source>
        <translation>%1 von %2 Zellen sind geschrieben. Schreiben Sie die übrigen erneut oder belassen Sie es so.</translation>
    </message>
    <message>
        <source>Only %1 of %2 cells done</source>
        <translation>Nur %1 von %2 Zellen erledigt</translation>
    </message>
    <message>
        <source>Only %1 of the %2 cells are done. The others must be done again.</source>
        <translation>Nur %1 der %2 Zellen sind erledigt. Für die anderen muss die Aufgabe wiederholt werden.</translation>
    </message>
    <message>
        <source>The settings are stored in all %1 cells, and have been read back.</source>
        <translation>Die Einstellungen sind in allen %1 Zellen gespeichert und wurden zurückgelesen.</translation>
    </message>
    <message>
        <source>The reference reads %1 with no load. Zero it, unless that load is really on.</source>
        <translation>Die Referenz zeigt ohne Last %1. Stellen Sie sie auf null, sofern diese Last nicht wirklich aufliegt.</translation>
    </message>
    <message>
        <source>The reference reads %1, where about %2 was planned. Its reading is what counts.</source>
        <translation>Die Referenz zeigt %1, geplant waren etwa %2. Maßgeblich ist ihr Messwert.</translation>
    </message>
    <message>
        <source>Take all load off every cell (load 0)</source>
        <translation>Entlasten Sie jede Zelle vollständig (Last 0)</translation>
    </message>
    <message>
        <source>Let each cell carry the whole load of %1</source>
        <translation>Belasten Sie jede Zelle mit der ganzen Last von %1</translation>
    </message>
    <message>
        <source>%1, with the cells at about %2 °C</source>
        <translation>%1, bei einer Zellentemperatur von etwa %2 °C</translation>
    </message>
    <message>
        <source>Its reading is not steady, so nothing was taken. Steady the load, and try again.</source>
        <translation>Der Messwert ist nicht stabil, daher wurde nichts erfasst. Beruhigen Sie die Last und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>no serial number given</source>
        <translation>keine Seriennummer angegeben</translation>
    </message>
    <message>
        <source>no certificate given</source>
        <translation>kein Kalibrierschein angegeben</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>Kalibrierschein %1</translation>
    </message>
    <message>
        <source>%1, at a local gravity of %2 m/s²</source>
        <translation>%1, bei einer örtlichen Fallbeschleunigung von %2 m/s²</translation>
    </message>
    <message>
        <source>%1 is simulated, and the cells are not. Choose the port of the real instrument.</source>
        <translation>%1 ist simuliert, die Zellen aber nicht. Wählen Sie den Anschluss des echten Instruments.</translation>
    </message>
    <message>
        <source>State the local gravity, or work in a mass or in a force on both.</source>
        <translation>Geben Sie die örtliche Fallbeschleunigung an, oder arbeiten Sie bei beiden mit einer Masse oder bei beiden mit einer Kraft.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>nicht festgehalten</translation>
    </message>
    <message>
        <source>Change (ppm)</source>
        <translation>Änderung (ppm)</translation>
    </message>
    <message>
        <source>Largest error (%)</source>
        <translation>Größter Fehler (%)</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Prüfaufbau</translation>
    </message>
    <message>
        <source>Setup %1</source>
        <translation>Prüfaufbau %1</translation>
    </message>
    <message>
        <source>Percentages are of the span. The change is that of the sensitivity since the first run in the same units.</source>
        <translation>Prozentwerte beziehen sich auf die Spanne. Die Änderung ist die des Kennwerts seit dem ersten Prüflauf in denselben Einheiten.</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since it has no figures for this cell.</source>
        <translation>Der Prüflauf vom %1 wird ausgelassen, da er für diese Zelle keine Kenngrößen enthält.</translation>
    </message>
    <message>
        <source>This cell has no serial number, so Steelyard cannot tell which other runs were of it.</source>
        <translation>Diese Zelle hat keine Seriennummer, daher kann Steelyard ihr keine anderen Prüfläufe zuordnen.</translation>
    </message>
    <message>
        <source>the units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>the loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>the temperatures</source>
        <translation>Temperaturen</translation>
    </message>
    <message>
        <source>the length of the creep test</source>
        <translation>Dauer der Kriechprüfung</translation>
    </message>
    <message>
        <source>the time to settle</source>
        <translation>Beruhigungszeit</translation>
    </message>
    <message>
        <source>the cell&apos;s settings (%1)</source>
        <translation>Einstellungen der Zelle (%1)</translation>
    </message>
    <message>
        <source>whether the cell&apos;s settings were recorded</source>
        <translation>ob die Einstellungen der Zelle festgehalten wurden</translation>
    </message>
    <message>
        <source>the tables that its run had just written</source>
        <translation>die im Prüflauf gerade geschriebenen Tabellen</translation>
    </message>
    <message>
        <source>No run has a cell with the serial number “%1”.</source>
        <translation>Kein Prüflauf enthält eine Zelle mit der Seriennummer „%1“.</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since it was simulated.</source>
        <translation>Der Prüflauf vom %1 wird ausgelassen, da er simuliert war.</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since several of its cells have this serial number.</source>
        <translation>Der Prüflauf vom %1 wird ausgelassen, da mehrere seiner Zellen diese Seriennummer haben.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet: that needs two runs with figures.</source>
        <translation>Es gibt noch nichts zu vergleichen: Dazu sind zwei Prüfläufe mit Kenngrößen nötig.</translation>
    </message>
    <message>
        <source>The figures were not all taken alike. Compare only those of one setup.</source>
        <translation>Die Kenngrößen wurden nicht alle auf gleiche Weise ermittelt. Vergleichen Sie nur die desselben Prüfaufbaus.</translation>
    </message>
    <message>
        <source>Setup %1 differs from setup 1 in %2.</source>
        <translation>Prüfaufbau %1 unterscheidet sich von Prüfaufbau 1 in Folgendem: %2.</translation>
    </message>
    <message>
        <source>In setup %1 the cell&apos;s settings were not recorded, so a change may be one of its calibration and not of the cell.</source>
        <translation>Bei Prüfaufbau %1 wurden die Einstellungen der Zelle nicht festgehalten. Eine Änderung kann daher an ihrer Kalibrierung liegen statt an der Zelle selbst.</translation>
    </message>
    <message>
        <source>Load cell history</source>
        <translation>Prüfverlauf der Wägezelle</translation>
    </message>
    <message>
        <source>Date, and signature of the operator</source>
        <translation>Datum und Unterschrift des Prüfers</translation>
    </message>
    <message>
        <source>Authorised by: name, date and signature</source>
        <translation>Freigegeben von: Name, Datum und Unterschrift</translation>
    </message>
    <message>
        <source>The results relate only to the cell named, as it was during the test. This report may be reproduced only in full.</source>
        <translation>Die Ergebnisse beziehen sich nur auf die genannte Zelle in ihrem Zustand während der Prüfung. Dieser Bericht darf nur vollständig vervielfältigt werden.</translation>
    </message>
    <message>
        <source>Every reading is in the file readings.csv of run %1. This command gives the verdict from it:</source>
        <translation>Alle Messwerte stehen in der Datei readings.csv des Prüflaufs %1. Dieser Befehl ermittelt daraus die Bewertung:</translation>
    </message>
    <message>
        <source>The cell stands out from its batch in: %1.</source>
        <translation>Die Zelle fällt in ihrem Los auf bei: %1.</translation>
    </message>
    <message>
        <source>This issue replaces any earlier one of report %1. It adds the tables or a check of them.</source>
        <translation>Diese Ausgabe ersetzt alle früheren des Berichts %1. Sie ergänzt die Tabellen oder deren Kontrolle.</translation>
    </message>
    <message>
        <source>The data are simulated, and say nothing about any real cell.</source>
        <translation>Die Daten sind simuliert und sagen nichts über eine echte Zelle aus.</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Erklärungen</translation>
    </message>
    <message>
        <source>Interim load cell test report</source>
        <translation>Vorläufiger Wägezellen-Prüfbericht</translation>
    </message>
    <message>
        <source>The test was not whole.</source>
        <translation>Die Prüfung war nicht vollständig.</translation>
    </message>
    <message>
        <source>Load cell data sheet</source>
        <translation>Wägezellen-Datenblatt</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturen</translation>
    </message>
    <message>
        <source>Test begun</source>
        <translation>Prüfbeginn</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>Prüfbericht</translation>
    </message>
    <message>
        <source>This is an extract. The test report has the method, the equipment and all findings.</source>
        <translation>Dies ist ein Auszug. Der Prüfbericht enthält das Verfahren, die Prüfmittel und alle Befunde.</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>This is a summary. Each cell&apos;s own report has its figures and their uncertainty, and says whether its verdict is from before or after its tables.</source>
        <translation>Dies ist eine Zusammenfassung. Der Bericht jeder Zelle enthält ihre Kenngrößen samt Messunsicherheit und gibt an, ob die Bewertung vor oder nach ihren Tabellen gilt.</translation>
    </message>
    <message>
        <source>none in R 60</source>
        <translation>keine in R 60</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>nicht bewertet</translation>
    </message>
    <message>
        <source>is part of the error</source>
        <translation>ist Teil des Fehlers</translation>
    </message>
    <message>
        <source>%1 to %2, by the load</source>
        <translation>%1 bis %2, je nach Last</translation>
    </message>
    <message>
        <source>too short to judge</source>
        <translation>zu kurz für eine Bewertung</translation>
    </message>
    <message>
        <source>Percentages are of the span. Each figure is the worst of the test, and a limit holds for either sign.</source>
        <translation>Prozentwerte beziehen sich auf die Spanne. Jeder Wert ist der ungünstigste der Prüfung, und eine Fehlergrenze gilt für beide Vorzeichen.</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>Creep from minute 20 to 30 (%)</source>
        <translation>Kriechen von Minute 20 bis 30 (%)</translation>
    </message>
    <message>
        <source>Only a whole test gives a number of intervals. A result here is only for what was measured.</source>
        <translation>Nur eine vollständige Prüfung ergibt eine Anzahl der Teile. Ein Ergebnis gilt hier nur für das, was gemessen wurde.</translation>
    </message>
    <message>
        <source>Of each kind, the figure that takes up most of its limit is shown. A limit holds for either sign.</source>
        <translation>Von jeder Art wird der Wert gezeigt, der seine Fehlergrenze am weitesten ausschöpft. Eine Fehlergrenze gilt für beide Vorzeichen.</translation>
    </message>
    <message>
        <source>%1 was %2 and is %3</source>
        <translation>%1 war %2 und ist jetzt %3</translation>
    </message>
    <message>
        <source>Its settings have changed: %1.</source>
        <translation>Ihre Einstellungen haben sich geändert: %1.</translation>
    </message>
    <message>
        <source>%1: the instrument has the number “%2”, and its row in the list of equipment “%3”. Correct one of them.</source>
        <translation>%1: Das Instrument hat die Nummer „%2“, seine Zeile in der Liste der Prüfmittel aber „%3“. Korrigieren Sie eine der beiden.</translation>
    </message>
    <message>
        <source>It works in %1, and the plan in %2. State the local gravity in the plan, or give the plan in that unit.</source>
        <translation>Das Instrument arbeitet in %1, der Plan in %2. Geben Sie im Plan die örtliche Fallbeschleunigung an, oder fassen Sie ihn in der Einheit des Instruments ab.</translation>
    </message>
    <message>
        <source>%1: the load is still moving.</source>
        <translation>%1: Die Last ist noch in Bewegung.</translation>
    </message>
    <message>
        <source>No cell has a thermometer. Name an instrument, a device or a command that gives the temperature.</source>
        <translation>Keine Zelle hat ein Thermometer. Geben Sie ein Instrument, ein Gerät oder einen Befehl als Quelle der Temperatur an.</translation>
    </message>
    <message>
        <source>Steelyard was cut off, as by a power cut or a restart of the computer.</source>
        <translation>Steelyard wurde unterbrochen, etwa durch einen Stromausfall oder einen Neustart des Computers.</translation>
    </message>
    <message>
        <source>Interrupted: waiting for everything to answer</source>
        <translation>Unterbrochen: Warten, bis alles antwortet</translation>
    </message>
    <message>
        <source>%1 That has lasted %2 minutes, so the run ends.</source>
        <translation>%1 Das dauert schon %2 Minuten, daher endet der Prüflauf.</translation>
    </message>
    <message>
        <source>The cells of that run are on several ports, so one cannot stand for them.</source>
        <translation>Die Zellen dieses Prüflaufs sind auf mehrere Anschlüsse verteilt, daher genügt ein einzelner nicht.</translation>
    </message>
    <message>
        <source>%1: the run had no such instrument. Only an instrument&apos;s port and link can be given anew.</source>
        <translation>%1: Der Prüflauf hatte kein solches Instrument. Nur Anschluss und Verbindungsdaten eines Instruments lassen sich neu angeben.</translation>
    </message>
    <message>
        <source>%1: %2 on %3.</source>
        <translation>%1: %2 an %3.</translation>
    </message>
    <message>
        <source>The run ends below %1 °C or above %2 °C.</source>
        <translation>Der Prüflauf endet unter %1 °C oder über %2 °C.</translation>
    </message>
    <message>
        <source>⚠ The calibration of “%1” was due on %2.</source>
        <translation>⚠ Die Kalibrierung von „%1“ war am %2 fällig.</translation>
    </message>
    <message>
        <source>In the check of the tables: %1</source>
        <translation>Bei der Kontrolle der Tabellen: %1</translation>
    </message>
    <message>
        <source>The tables are checked at %1.</source>
        <translation>Die Tabellen werden bei %1 kontrolliert.</translation>
    </message>
    <message>
        <source>Give the cells and instruments power. They are checked, and nothing is changed yet.</source>
        <translation>Versorgen Sie die Zellen und Instrumente mit Strom. Sie werden kontrolliert; geändert wird noch nichts.</translation>
    </message>
    <message>
        <source>Next shows what tables would do.</source>
        <translation>„Weiter“ zeigt, was Tabellen bewirken würden.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Prüfmittel</translation>
    </message>
    <message>
        <source>Name the instruments, and say who tests and with what. All of it is optional.</source>
        <translation>Geben Sie die Instrumente an, und wer womit prüft. Alle Angaben sind optional.</translation>
    </message>
    <message>
        <source>Pick at least one cell.</source>
        <translation>Wählen Sie mindestens eine Zelle.</translation>
    </message>
    <message>
        <source>This run has the cells 1 to %1.</source>
        <translation>Dieser Prüflauf hat die Zellen 1 bis %1.</translation>
    </message>
    <message>
        <source>Cell %1, %2: %3 Nothing was written.</source>
        <translation>Zelle %1, %2: %3 Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Something has changed since the preview. Read it again.</source>
        <translation>Seit der Vorschau hat sich etwas geändert. Lesen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Review tables</source>
        <translation>Tabellen durchsehen</translation>
    </message>
    <message>
        <source>Tick the cells that are to get their tables. You will see a preview first.</source>
        <translation>Haken Sie die Zellen an, die ihre Tabellen erhalten sollen. Sie sehen zuerst eine Vorschau.</translation>
    </message>
    <message>
        <source>Write tables</source>
        <translation>Tabellen schreiben</translation>
    </message>
    <message>
        <source>These tables change how the cells weigh. Read the preview, and write them.</source>
        <translation>Diese Tabellen ändern, wie die Zellen wiegen. Lesen Sie die Vorschau und schreiben Sie dann die Tabellen.</translation>
    </message>
    <message>
        <source>The tables have been written.</source>
        <translation>Die Tabellen wurden geschrieben.</translation>
    </message>
    <message>
        <source>Check tables</source>
        <translation>Tabellen kontrollieren</translation>
    </message>
    <message>
        <source>With the cells in the chamber, check the tables between the fitted points.</source>
        <translation>Kontrollieren Sie die Tabellen zwischen den Stützpunkten, mit den Zellen in der Klimakammer.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The check has finished.</source>
        <translation>Die Kontrolle ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Klimakammer</translation>
    </message>
    <message>
        <source>Thermometer</source>
        <translation>Thermometer</translation>
    </message>
    <message>
        <source>Loading machine</source>
        <translation>Belastungsmaschine</translation>
    </message>
    <message>
        <source>Load reference</source>
        <translation>Lastreferenz</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>%1: the equipment needs a description.</source>
        <translation>%1: Das Prüfmittel braucht eine Beschreibung.</translation>
    </message>
    <message>
        <source>%1: give the uncertainty above 0 and in °C, such as “0.1 °C”.</source>
        <translation>%1: Geben Sie eine Messunsicherheit über 0 in °C an, etwa „0.1 °C“.</translation>
    </message>
    <message>
        <source>%1: give the uncertainty above 0, as a load such as “0.02 kg” or a share of the load such as “0.005 %”.</source>
        <translation>%1: Geben Sie eine Messunsicherheit über 0 an, als Last wie „0.02 kg“ oder als Anteil der Last wie „0.005 %“.</translation>
    </message>
    <message>
        <source>“%1” is no uncertainty. Give a number and its unit.</source>
        <translation>„%1“ ist keine Messunsicherheit. Geben Sie eine Zahl mit Einheit an.</translation>
    </message>
    <message>
        <source>The room&apos;s temperature must be from −50 to 70 °C.</source>
        <translation>Die Raumtemperatur muss zwischen −50 und 70 °C liegen.</translation>
    </message>
    <message>
        <source>The humidity must be from 0 to 100 %.</source>
        <translation>Die Luftfeuchte muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
        <source>The air pressure must be from 400 to 1200 hPa.</source>
        <translation>Der Luftdruck muss zwischen 400 und 1200 hPa liegen.</translation>
    </message>
    <message>
        <source>%1: it is given twice. Choose the instrument, or else the program or device.</source>
        <translation>%1: doppelt angegeben. Wählen Sie entweder das Instrument oder das Programm bzw. Gerät.</translation>
    </message>
    <message>
        <source>%1 will be left out: %2</source>
        <translation>%1 wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>The chamber&apos;s controller shows a temperature that is more than %1 °C from that of the cells. If its decimals or its unit are not those of its profile, every set point will be wrong, and may be far beyond the plan&apos;s limits.</source>
        <translation>Der Regler der Klimakammer zeigt eine Temperatur, die um mehr als %1 °C von der der Zellen abweicht. Stimmen seine Dezimalstellen oder seine Einheit nicht mit dem Profil überein, wird jeder Sollwert falsch und kann weit außerhalb der Grenzen des Plans liegen.</translation>
    </message>
    <message>
        <source>%1 by hand, since the machine did not take that order.</source>
        <translation>%1, und zwar von Hand, da die Maschine diesen Befehl nicht angenommen hat.</translation>
    </message>
    <message>
        <source>%1: it shows %2, where the load is to be %3.</source>
        <translation>%1: Angezeigt wird %2, die Last soll aber %3 betragen.</translation>
    </message>
    <message>
        <source>%1: the plan names no program for it.</source>
        <translation>%1: Der Plan nennt dafür kein Programm.</translation>
    </message>
    <message>
        <source>The test sets the chamber to its safe temperature, %1 °C.</source>
        <translation>Der Test stellt die Klimakammer auf ihre sichere Temperatur, %1 °C.</translation>
    </message>
    <message>
        <source>The test moves the loading machine: it takes the load off.</source>
        <translation>Der Test bewegt die Belastungsmaschine: Sie nimmt die Last ab.</translation>
    </message>
    <message>
        <source>The program gave %1 °C.</source>
        <translation>Das Programm lieferte %1 °C.</translation>
    </message>
    <message>
        <source>The program took the set point %1 and ended without an error. See that the machine has followed.</source>
        <translation>Das Programm hat den Sollwert %1 angenommen und ohne Fehler geendet. Sehen Sie nach, ob die Maschine gefolgt ist.</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>Bewertet</translation>
    </message>
    <message>
        <source>up</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>down</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>held</source>
        <translation>gehalten</translation>
    </message>
    <message>
        <source>Check %1, %2</source>
        <translation>Kontrolle %1, %2</translation>
    </message>
    <message>
        <source>the equipment “%1”, through the profile %2</source>
        <translation>Prüfmittel „%1“, über das Profil %2</translation>
    </message>
    <message>
        <source>the program %1</source>
        <translation>Programm %1</translation>
    </message>
    <message>
        <source>the cells&apos; own sensors</source>
        <translation>eigene Sensoren der Zellen</translation>
    </message>
    <message>
        <source>the plan&apos;s nominal values</source>
        <translation>Nennwerte des Plans</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Interruption</source>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>Hours since %1</source>
        <translation>Stunden seit %1</translation>
    </message>
    <message>
        <source>not resumed</source>
        <translation>nicht fortgesetzt</translation>
    </message>
    <message>
        <source>In the batch</source>
        <translation>Im Los</translation>
    </message>
    <message>
        <source>no. %1 of %2, at address %3</source>
        <translation>Nr. %1 von %2, mit Adresse %3</translation>
    </message>
    <message>
        <source>%1, %2 intervals, p = %3</source>
        <translation>%1, %2 Teile, p = %3</translation>
    </message>
    <message>
        <source>Range tested</source>
        <translation>Geprüfter Bereich</translation>
    </message>
    <message>
        <source>Interval v</source>
        <translation>Teilungswert v</translation>
    </message>
    <message>
        <source>none, with only one load</source>
        <translation>keiner, da nur eine Last</translation>
    </message>
    <message>
        <source>Laboratory and conditions</source>
        <translation>Labor und Bedingungen</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Test ended</source>
        <translation>Prüfende</translation>
    </message>
    <message>
        <source>not yet; it is %1</source>
        <translation>noch offen; Stand: %1</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Gedruckt</translation>
    </message>
    <message>
        <source>Room temperature</source>
        <translation>Raumtemperatur</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Relative Luftfeuchte</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>Software</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Notizen: %1</translation>
    </message>
    <message>
        <source>the simulator or a person</source>
        <translation>Simulator oder Person</translation>
    </message>
    <message>
        <source>a person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norm</translation>
    </message>
    <message>
        <source>OIML R 60:2021. Errors are from the line through the least load and the rising reading at 75 % of the first test near 20 °C.</source>
        <translation>OIML R 60:2021. Die Fehler beziehen sich auf die Gerade durch die kleinste Last und den steigenden Messwert bei 75 % der ersten Prüfung nahe 20 °C.</translation>
    </message>
    <message>
        <source>Humidity, air pressure, disturbances and span stability.</source>
        <translation>Feuchte, Luftdruck, Störeinflüsse und Kennwertbeständigkeit.</translation>
    </message>
    <message>
        <source>Chamber set by</source>
        <translation>Klimakammer eingestellt durch</translation>
    </message>
    <message>
        <source>Temperature read from</source>
        <translation>Quelle der Temperaturwerte</translation>
    </message>
    <message>
        <source>Steady for %1 min within %2 °C and %3 ppm, at most %4 °C from the set point</source>
        <translation>%1 min lang stabil innerhalb von %2 °C und %3 ppm, höchstens %4 °C vom Sollwert entfernt</translation>
    </message>
    <message>
        <source>Loads put on by</source>
        <translation>Lasten aufgebracht durch</translation>
    </message>
    <message>
        <source>Loads read from</source>
        <translation>Quelle der Lastwerte</translation>
    </message>
    <message>
        <source>At each temperature</source>
        <translation>Bei jeder Temperatur</translation>
    </message>
    <message>
        <source>Preloads: %1. Rest: %2 min. Runs: %3. Settling at each load: %4 s. Creep: %5 min.</source>
        <translation>Vorbelastungen: %1. Ruhezeit: %2 min. Messreihen: %3. Beruhigungszeit je Last: %4 s. Kriechen: %5 min.</translation>
    </message>
    <message>
        <source>The cell&apos;s settings</source>
        <translation>Einstellungen der Zelle</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>The calibration of “%1” was overdue during this test.</source>
        <translation>Die Kalibrierung von „%1“ war während dieser Prüfung überfällig.</translation>
    </message>
    <message>
        <source>Steelyard read no thermometer but the cells&apos; own sensors. The budget takes the listed thermometer&apos;s uncertainty to be theirs.</source>
        <translation>Steelyard hat außer den eigenen Sensoren der Zellen kein Thermometer ausgelesen. Das Budget setzt für sie die Messunsicherheit des aufgeführten Thermometers an.</translation>
    </message>
    <message>
        <source>Course of the temperature</source>
        <translation>Temperaturverlauf</translation>
    </message>
    <message>
        <source>Set point (°C)</source>
        <translation>Sollwert (°C)</translation>
    </message>
    <message>
        <source>First reading</source>
        <translation>Erster Messwert</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzter Messwert</translation>
    </message>
    <message>
        <source>Mean (°C)</source>
        <translation>Mittelwert (°C)</translation>
    </message>
    <message>
        <source>Spread (°C)</source>
        <translation>Spannweite (°C)</translation>
    </message>
    <message>
        <source>Limit (°C)</source>
        <translation>Grenze (°C)</translation>
    </message>
    <message>
        <source>The temperature between the readings was not recorded.</source>
        <translation>Die Temperatur zwischen den Messwerten wurde nicht aufgezeichnet.</translation>
    </message>
    <message>
        <source>The line runs straight across a time without readings.</source>
        <translation>Über Zeiten ohne Messwerte verläuft die Linie gerade.</translation>
    </message>
    <message>
        <source>Interruptions</source>
        <translation>Unterbrechungen</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Went on</source>
        <translation>Fortgesetzt</translation>
    </message>
    <message>
        <source>A step that was interrupted is taken again from its start, after a new soak and preloads. The readings of the attempt that was cut off are kept, and are not judged.</source>
        <translation>Ein unterbrochener Schritt wird nach erneuter Temperierung und Vorbelastung von Anfang an wiederholt. Die Messwerte des abgebrochenen Versuchs bleiben erhalten und werden nicht bewertet.</translation>
    </message>
    <message>
        <source>The run was begun by a version that recorded no interruptions, so there may have been more.</source>
        <translation>Der Prüflauf wurde mit einer Version begonnen, die keine Unterbrechungen festhielt. Es kann daher weitere gegeben haben.</translation>
    </message>
    <message>
        <source>none recorded, but the run has not finished</source>
        <translation>keine festgehalten, doch der Prüflauf ist nicht abgeschlossen</translation>
    </message>
    <message>
        <source>Last stop</source>
        <translation>Letzter Halt</translation>
    </message>
    <message>
        <source>Simple acceptance: a figure passes if it is within its limit, with no guard band for its uncertainty.</source>
        <translation>Einfache Akzeptanz: Ein Wert ist zulässig, wenn er innerhalb seiner Fehlergrenze liegt, ohne Sicherheitsband für seine Messunsicherheit.</translation>
    </message>
    <message>
        <source>The repeatability is not known: it needs two runs at each load.</source>
        <translation>Die Wiederholbarkeit ist unbekannt: Sie erfordert zwei Messreihen bei jeder Last.</translation>
    </message>
    <message>
        <source>The resolution of the cell&apos;s reading was not recorded.</source>
        <translation>Die Auflösung des Messwerts der Zelle wurde nicht festgehalten.</translation>
    </message>
    <message>
        <source>The uncertainty of the loads was not stated.</source>
        <translation>Die Messunsicherheit der Lasten wurde nicht angegeben.</translation>
    </message>
    <message>
        <source>The temperature&apos;s part is not known: it needs the thermometer&apos;s uncertainty, and a test at two temperatures.</source>
        <translation>Der Beitrag der Temperatur ist unbekannt: Er erfordert die Messunsicherheit des Thermometers und eine Prüfung bei zwei Temperaturen.</translation>
    </message>
    <message>
        <source>The uncertainty of the errors is not known.</source>
        <translation>Die Messunsicherheit der Fehler ist unbekannt.</translation>
    </message>
    <message>
        <source>The errors have an expanded uncertainty U of up to %1 v, at 95.45 %.</source>
        <translation>Die Fehler haben eine erweiterte Messunsicherheit U von bis zu %1 v, bei 95,45 %.</translation>
    </message>
    <message>
        <source>Of %1 errors, %2 are nearer to their limit than U, and could lie on its other side.</source>
        <translation>Von %1 Fehlern liegen %2 näher als U an ihrer Fehlergrenze und könnten auch auf deren anderer Seite liegen.</translation>
    </message>
    <message>
        <source>At some loads U is more than a third of the limit.</source>
        <translation>Bei einigen Lasten beträgt U mehr als ein Drittel der Fehlergrenze.</translation>
    </message>
    <message>
        <source>Uncertainty of the errors</source>
        <translation>Messunsicherheit der Fehler</translation>
    </message>
    <message>
        <source>Repeatability (v)</source>
        <translation>Wiederholbarkeit (v)</translation>
    </message>
    <message>
        <source>Resolution (v)</source>
        <translation>Auflösung (v)</translation>
    </message>
    <message>
        <source>Reference (v)</source>
        <translation>Referenz (v)</translation>
    </message>
    <message>
        <source>Temperature (v)</source>
        <translation>Temperatur (v)</translation>
    </message>
    <message>
        <source>The budget follows the GUM. The parts and u are standard uncertainties, rounded up, and include those of the reference line. U = k × u, where k is Student&apos;s t for the effective degrees of freedom. Each load is shown where U is greatest.</source>
        <translation>Das Budget folgt dem GUM. Die Beiträge und u sind aufgerundete Standardunsicherheiten und schließen die der Bezugsgeraden ein. U = k × u, wobei k der Student-Faktor t für die effektiven Freiheitsgrade ist. Jede Last wird dort gezeigt, wo U am größten ist.</translation>
    </message>
    <message>
        <source>The reference&apos;s part is from its stated uncertainty alone, with nothing added for its drift or for buoyancy. The other figures have no budget.</source>
        <translation>Der Beitrag der Referenz beruht allein auf ihrer angegebenen Messunsicherheit, ohne Zuschlag für Drift oder Luftauftrieb. Für die anderen Kenngrößen gibt es kein Budget.</translation>
    </message>
    <message>
        <source>Decision rule: %1</source>
        <translation>Entscheidungsregel: %1</translation>
    </message>
    <message>
        <source>It was not measured at every point. %1</source>
        <translation>Die Zelle wurde nicht an jedem Punkt gemessen. %1</translation>
    </message>
    <message>
        <source>It was measured at %1 °C, where the check needs %2 °C.</source>
        <translation>Die Zelle wurde bei %1 °C gemessen, die Kontrolle verlangt aber %2 °C.</translation>
    </message>
    <message>
        <source>Measured at %1, it is within the limits. Nearest to its limit: %2</source>
        <translation>Gemessen bei %1, liegt die Zelle innerhalb der Fehlergrenzen. Am nächsten an der Fehlergrenze: %2</translation>
    </message>
    <message>
        <source>Measured at %1, it is beyond the limits. %2</source>
        <translation>Gemessen bei %1, liegt die Zelle außerhalb der Fehlergrenzen. %2</translation>
    </message>
    <message>
        <source>Check of the tables</source>
        <translation>Kontrolle der Tabellen</translation>
    </message>
    <message>
        <source>%1 °C and %2</source>
        <translation>%1 °C und %2</translation>
    </message>
    <message>
        <source>No column of the table names the cell.</source>
        <translation>Keine Spalte der Tabelle nennt die Zelle.</translation>
    </message>
    <message>
        <source>The table has no cell “%1”. Choose from: %2.</source>
        <translation>Die Tabelle enthält keine Zelle „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>A check of written tables is no test by R 60, and is not judged here.</source>
        <translation>Eine Kontrolle geschriebener Tabellen ist keine Prüfung nach R 60 und wird hier nicht bewertet.</translation>
    </message>
    <message>
        <source>There is no pass “%1” that can be judged.</source>
        <translation>Es gibt keinen Durchgang „%1“, der sich bewerten ließe.</translation>
    </message>
    <message>
        <source>A table has 1 to %1 cells.</source>
        <translation>Eine Tabelle umfasst 1 bis %1 Wägezellen.</translation>
    </message>
    <message>
        <source>A table says nothing of the equipment, so no uncertainty is given.</source>
        <translation>Eine Tabelle sagt nichts über die Prüfmittel, daher wird keine Messunsicherheit angegeben.</translation>
    </message>
    <message>
        <source>Each cell is judged apart, and this is the worst of their verdicts.</source>
        <translation>Jede Zelle wird einzeln bewertet, und dies ist die schlechteste der Bewertungen.</translation>
    </message>
    <message>
        <source>This run is from a version that did not keep the cell&apos;s settings, so it is not known whether they have changed.</source>
        <translation>Dieser Prüflauf stammt aus einer Version, die die Einstellungen der Zelle nicht festhielt. Ob sie sich geändert haben, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>%1: %2, where %3 is allowed.</source>
        <translation>%1: %2, zulässig sind %3.</translation>
    </message>
    <message>
        <source>Its tables need the cell&apos;s own signal and thermometer, which some points lack.</source>
        <translation>Die Tabellen brauchen das eigene Signal und Thermometer der Zelle, und diese Werte fehlen bei einigen Punkten.</translation>
    </message>
    <message>
        <source>The prediction applies each cell&apos;s tables to the very readings that they were fitted to, at %1 temperatures and %2 loads. So it is a best case, and only the check shows the errors between them. No table mends hysteresis, creep or repeatability.</source>
        <translation>Die Vorhersage wendet die Tabellen jeder Zelle auf genau die Messwerte an, aus denen sie berechnet wurden, bei %1 Temperaturen und %2 Lasten. Sie zeigt also den günstigsten Fall; erst die Kontrolle zeigt die Fehler dazwischen. Hysterese, Kriechen und Wiederholbarkeit verbessert keine Tabelle.</translation>
    </message>
    <message>
        <source>Written, not checked</source>
        <translation>Geschrieben, nicht kontrolliert</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Nicht bestätigt</translation>
    </message>
    <message>
        <source>Even with tables, it will be beyond the limits. %1</source>
        <translation>Auch mit Tabellen wird die Zelle außerhalb der Fehlergrenzen liegen. %1</translation>
    </message>
    <message>
        <source>It cannot hold tables, so only Steelyard on this computer applies them.</source>
        <translation>Die Zelle kann keine Tabellen speichern, daher wendet nur Steelyard auf diesem Computer sie an.</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Kontrolliert</translation>
    </message>
    <message>
        <source>Each figure is the largest error. In brackets is the worst share of a limit, among the errors and the zero&apos;s drift.</source>
        <translation>Jeder Wert ist der größte Fehler. In Klammern steht die höchste Ausschöpfung einer Fehlergrenze durch die Fehler und die Nullpunktdrift.</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>Nicht möglich</translation>
    </message>
    <message>
        <source>Temperature table</source>
        <translation>Temperaturtabelle</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>on this computer, and not in the cell</source>
        <translation>auf diesem Computer, nicht in der Zelle</translation>
    </message>
    <message>
        <source>in the cell</source>
        <translation>in der Zelle</translation>
    </message>
    <message>
        <source>Gain (ppm)</source>
        <translation>Verstärkung (ppm)</translation>
    </message>
    <message>
        <source>Compensated = reading × (1 + gain) − offset.</source>
        <translation>Kompensierter Wert = Messwert × (1 + Verstärkung) − Offset.</translation>
    </message>
    <message>
        <source>Linearity table</source>
        <translation>Linearitätstabelle</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>As the cell holds its tables: %1</source>
        <translation>So speichert die Zelle ihre Tabellen: %1</translation>
    </message>
    <message>
        <source>Check %1 of the tables</source>
        <translation>Kontrolle %1 der Tabellen</translation>
    </message>
    <message>
        <source>None: the check has not finished.</source>
        <translation>Keines: Die Kontrolle ist nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Durchgeführt</translation>
    </message>
    <message>
        <source>The tables have been written again since this check.</source>
        <translation>Die Tabellen wurden seit dieser Kontrolle neu geschrieben.</translation>
    </message>
    <message>
        <source>A check has one run at each temperature, so the uncertainty of its errors is not known. It is no test by R 60, and does not change the verdict.</source>
        <translation>Eine Kontrolle hat nur eine Messreihe je Temperatur, daher ist die Messunsicherheit ihrer Fehler unbekannt. Sie ist keine Prüfung nach R 60 und ändert die Bewertung nicht.</translation>
    </message>
    <message>
        <source>Operator and equipment</source>
        <translation>Prüfer und Prüfmittel</translation>
    </message>
    <message>
        <source>as in the test</source>
        <translation>wie bei der Prüfung</translation>
    </message>
    <message>
        <source>The tables have not been checked between the fitted points.</source>
        <translation>Die Tabellen wurden nicht zwischen den Stützpunkten kontrolliert.</translation>
    </message>
    <message>
        <source>A check between the fitted points confirmed the tables.</source>
        <translation>Eine Kontrolle zwischen den Stützpunkten hat die Tabellen bestätigt.</translation>
    </message>
    <message>
        <source>A check between the fitted points did not confirm the tables.</source>
        <translation>Eine Kontrolle zwischen den Stützpunkten hat die Tabellen nicht bestätigt.</translation>
    </message>
    <message>
        <source>Its largest error was %1 v.</source>
        <translation>Ihr größter Fehler betrug %1 v.</translation>
    </message>
    <message>
        <source>yes, but their values were not recorded</source>
        <translation>ja, doch ihre Werte wurden nicht festgehalten</translation>
    </message>
    <message>
        <source>Tables written</source>
        <translation>Tabellen geschrieben</translation>
    </message>
    <message>
        <source>It is not known which tables the cell holds.</source>
        <translation>Es ist unbekannt, welche Tabellen die Zelle enthält.</translation>
    </message>
    <message>
        <source>Tables have been written to the cell since these readings, and the verdict is that of the cell before them.</source>
        <translation>Seit diesen Messwerten wurden Tabellen in die Zelle geschrieben. Die Bewertung gilt für die Zelle davor.</translation>
    </message>
    <message>
        <source>Its tables are on this computer, and the verdict is that of the cell without them.</source>
        <translation>Ihre Tabellen liegen auf diesem Computer, und die Bewertung gilt für die Zelle ohne sie.</translation>
    </message>
    <message>
        <source>The verdict is that of the cell with its new tables.</source>
        <translation>Die Bewertung gilt für die Zelle mit ihren neuen Tabellen.</translation>
    </message>
    <message>
        <source>This computer no longer holds those tables for it.</source>
        <translation>Auf diesem Computer sind diese Tabellen für sie nicht mehr gespeichert.</translation>
    </message>
    <message>
        <source>Another device has taken its place.</source>
        <translation>Ein anderes Gerät ist an ihre Stelle getreten.</translation>
    </message>
    <message>
        <source>%1 tells no serial number. Go on only if it is still the cell that was measured.</source>
        <translation>%1 meldet keine Seriennummer. Fahren Sie nur fort, wenn es noch die Zelle ist, die gemessen wurde.</translation>
    </message>
    <message>
        <source>tables of a lab run</source>
        <translation>Tabellen eines Prüflaufs</translation>
    </message>
    <message>
        <source>The greatest load, %1, is beyond the cells&apos; capacity of %2.</source>
        <translation>Die größte Last, %1, übersteigt die Nennlast der Zellen von %2.</translation>
    </message>
    <message>
        <source>The local gravity must be from 9.7 to 9.9 m/s².</source>
        <translation>Die örtliche Fallbeschleunigung muss zwischen 9,7 und 9,9 m/s² liegen.</translation>
    </message>
    <message>
        <source>Indications were read over a cable from %1.</source>
        <translation>Die Anzeigen wurden über ein Kabel ausgelesen aus: %1.</translation>
    </message>
    <message>
        <source>Loads measured by</source>
        <translation>Lasten gemessen mit</translation>
    </message>
    <message>
        <source>The reference has risen by %1, where about %2 was planned. Check that it bears the load.</source>
        <translation>Die Referenz ist um %1 gestiegen, geplant waren etwa %2. Prüfen Sie, ob sie die Last trägt.</translation>
    </message>
    <message>
        <source>A reference instrument measures amounts that are put on the scale, so it goes only with weighed-in material.</source>
        <translation>Ein Referenzinstrument misst Mengen, die auf die Waage gebracht werden, und passt daher nur zu verwogenem Material.</translation>
    </message>
    <message>
        <source>Go back to “Set up”, check the reference instrument, and use it again. The loads that were taken are kept.</source>
        <translation>Gehen Sie zurück zu „Einrichten“, prüfen Sie das Referenzinstrument und verwenden Sie es erneut. Die erfassten Lasten bleiben erhalten.</translation>
    </message>
    <message>
        <source>The reference reads %1, which gives an amount that cannot be used. %2</source>
        <translation>Die Referenz zeigt %1, was eine unbrauchbare Menge ergibt. %2</translation>
    </message>
    <message>
        <source>The amounts were measured by %1.</source>
        <translation>Die Mengen wurden gemessen mit: %1.</translation>
    </message>
    <message>
        <source>%1 by the reference</source>
        <translation>%1 laut Referenz</translation>
    </message>
    <message>
        <source>This pass was begun with a reference instrument, and needs it.</source>
        <translation>Dieser Durchgang wurde mit einem Referenzinstrument begonnen und braucht es weiterhin.</translation>
    </message>
    <message>
        <source>Another device, no. %1, was heard at its address.</source>
        <translation>An seiner Adresse war ein anderes Gerät zu hören, Nr. %1.</translation>
    </message>
    <message>
        <source>It was not asked. The last weight heard from its address: %1</source>
        <translation>Es wurde nicht abgefragt. Das letzte von seiner Adresse mitgehörte Gewicht: %1</translation>
    </message>
    <message>
        <source>Another master is driving %1, so it was listened to.</source>
        <translation>Ein anderer Master steuert %1, daher wurde dort mitgehört.</translation>
    </message>
    <message>
        <source>Examining %1…</source>
        <translation>%1 wird untersucht…</translation>
    </message>
    <message>
        <source>Listening whether %1 is in use…</source>
        <translation>Mithören, ob %1 belegt ist…</translation>
    </message>
    <message>
        <source>Listening to %1 for %2 s…</source>
        <translation>Mithören an %1 für %2 s…</translation>
    </message>
    <message>
        <source>It was not asked, and was not heard.</source>
        <translation>Es wurde nicht abgefragt und war nicht zu hören.</translation>
    </message>
    <message>
        <source>No device was found on %1.</source>
        <translation>An %1 wurde kein Gerät gefunden.</translation>
    </message>
    <message>
        <source>Its settings were not read. They are from the earlier backup of %1.</source>
        <translation>Seine Einstellungen wurden nicht gelesen. Sie stammen aus der früheren Sicherung von %1.</translation>
    </message>
    <message>
        <source>Its history is that of %1.</source>
        <translation>Sein Verlauf ist der von %1.</translation>
    </message>
    <message>
        <source>Certificate %1: %2</source>
        <translation>Kalibrierschein %1: %2</translation>
    </message>
    <message>
        <source>Unfinished visit: %1</source>
        <translation>Nicht abgeschlossener Einsatz: %1</translation>
    </message>
    <message>
        <source>What was heard before is kept.</source>
        <translation>Das zuvor Mitgehörte bleibt erhalten.</translation>
    </message>
    <message>
        <source>Nothing has been heard for the last %1 s. Check the wiring, and that the master is running.</source>
        <translation>Seit %1 s war nichts zu hören. Prüfen Sie die Verdrahtung und ob der Master läuft.</translation>
    </message>
    <message>
        <source>For %1 replies, the two adapters do not show which request came before. If they hold bytes back, replies can also seem late or missing: set the latency timer of both to 1 ms.</source>
        <translation>Bei %1 Antworten lassen die beiden Adapter nicht erkennen, welche Anfrage vorausging. Halten sie Bytes zurück, können Antworten auch verspätet wirken oder scheinbar fehlen: Stellen Sie den Latenz-Timer beider Adapter auf 1 ms.</translation>
    </message>
    <message>
        <source>The adapter was gone for a while, so some traffic was missed.</source>
        <translation>Der Adapter war zeitweise getrennt, daher fehlt ein Teil des Datenverkehrs.</translation>
    </message>
    <message>
        <source>Listening goes on once it is back.</source>
        <translation>Sobald er wieder da ist, wird weiter mitgehört.</translation>
    </message>
    <message>
        <source>Listening for the rate of %1…</source>
        <translation>Die Rate von %1 wird durch Mithören ermittelt…</translation>
    </message>
    <message>
        <source>Listening to %1 at %2 bit/s.</source>
        <translation>An %1 wird mit %2 bit/s mitgehört.</translation>
    </message>
    <message>
        <source>Listening to %1.</source>
        <translation>An %1 wird mitgehört.</translation>
    </message>
    <message>
        <source>The rate is in bit/s, such as 9600 or 500000.</source>
        <translation>Die Rate wird in bit/s angegeben, etwa 9600 oder 500000.</translation>
    </message>
    <message>
        <source>%1 needs a CAN port, and %2 is a serial port.</source>
        <translation>%1 braucht einen CAN-Anschluss, und %2 ist ein serieller Anschluss.</translation>
    </message>
    <message>
        <source>The two pairs of a four-wire line need two different serial ports.</source>
        <translation>Die beiden Adernpaare einer Vierdrahtleitung brauchen zwei verschiedene serielle Anschlüsse.</translation>
    </message>
    <message>
        <source>The adapter %1 cannot listen without joining the bus, where each wrong rate would destroy frames, so no rates are tried. Give the bus&apos;s rate.</source>
        <translation>Der Adapter %1 kann nicht mithören, ohne am Bus teilzunehmen, wo jede falsche Rate Frames zerstören würde. Daher werden keine Raten versucht. Geben Sie die Rate des Busses an.</translation>
    </message>
    <message>
        <source>The adapter %1 has no listen-only mode. It sends no frame, but it acknowledges those of others, and at a wrong rate it destroys them.</source>
        <translation>Der Adapter %1 hat keinen Listen-only-Modus. Er sendet keine Frames, quittiert aber die der anderen und zerstört sie bei falscher Rate.</translation>
    </message>
    <message>
        <source>Monitor %1</source>
        <translation>%1 beobachten</translation>
    </message>
    <message>
        <source>Monitor a bus</source>
        <translation>Bus beobachten</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Connect the adapter to the running bus, and choose its port.</source>
        <translation>Schließen Sie den Adapter an den laufenden Bus an und wählen Sie seinen Anschluss.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Mithören</translation>
    </message>
    <message>
        <source>Steelyard will listen, and send nothing.</source>
        <translation>Steelyard hört mit und sendet nichts.</translation>
    </message>
    <message>
        <source>Stopped. This is what was heard.</source>
        <translation>Gestoppt. Dies wurde mitgehört.</translation>
    </message>
    <message>
        <source>Listen afresh</source>
        <translation>Neu mithören</translation>
    </message>
    <message>
        <source>Devices: %1</source>
        <translation>Geräte: %1</translation>
    </message>
    <message>
        <source>This adapter cannot promise silence.</source>
        <translation>Dieser Adapter kann nicht garantieren, dass er still bleibt.</translation>
    </message>
    <message>
        <source>Choose the port of the bus.</source>
        <translation>Wählen Sie den Anschluss des Busses.</translation>
    </message>
    <message>
        <source>Something talks on %1, but what was heard at %2 baud fits no protocol that was tried. Check whether A and B are swapped.</source>
        <translation>An %1 sendet etwas, doch das bei %2 Baud Mitgehörte passt zu keinem der versuchten Protokolle. Prüfen Sie, ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>%1 is silent at %2 bit/s. Check the wiring, and that the master is running.</source>
        <translation>An %1 ist bei %2 bit/s nichts zu hören. Prüfen Sie die Verdrahtung und ob der Master läuft.</translation>
    </message>
    <message>
        <source>%1 is silent. Check the wiring and the rate, and that the master is running.</source>
        <translation>An %1 ist nichts zu hören. Prüfen Sie Verdrahtung und Rate und ob der Master läuft.</translation>
    </message>
    <message>
        <source>Not every rate has been tried: listen for longer, or give the rate.</source>
        <translation>Nicht jede Rate wurde versucht: Hören Sie länger mit oder geben Sie die Rate an.</translation>
    </message>
    <message>
        <source>%1, overheard on %2: %3</source>
        <translation>%1, mitgehört an %2: %3</translation>
    </message>
    <message>
        <source>None: two devices answer</source>
        <translation>Keines: Zwei Geräte antworten</translation>
    </message>
    <message>
        <source>No certain weight heard</source>
        <translation>Kein sicheres Gewicht mitgehört</translation>
    </message>
    <message>
        <source>Stale: no longer heard</source>
        <translation>Veraltet: nicht mehr zu hören</translation>
    </message>
    <message>
        <source>In doubt: see the traffic</source>
        <translation>Zweifelhaft: siehe Datenverkehr</translation>
    </message>
    <message>
        <source>Choose one of the buses in that file: %1.</source>
        <translation>Wählen Sie einen der Busse in dieser Datei: %1.</translation>
    </message>
    <message>
        <source>%1 is damaged at line %2, so it cannot stand in for a device: %3.</source>
        <translation>%1 ist in Zeile %2 beschädigt und kann daher kein Gerät ersetzen: %3.</translation>
    </message>
    <message>
        <source>%1 holds no request that a known device answers, so there is nothing to replay.</source>
        <translation>%1 enthält keine Anfrage, die ein bekanntes Gerät beantwortet, daher gibt es nichts wiederzugeben.</translation>
    </message>
    <message>
        <source>Replayed from a file</source>
        <translation>Aus einer Datei wiedergegeben</translation>
    </message>
    <message>
        <source>Write the port as replay:FILE.</source>
        <translation>Schreiben Sie den Anschluss als replay:FILE.</translation>
    </message>
    <message>
        <source>Change %1 had several cells or a reference instrument. Undo it, and go on with the job from the window&apos;s start page, where the loads that were taken are kept.</source>
        <translation>Zur Änderung %1 gehörten mehrere Zellen oder ein Referenzinstrument. Machen Sie sie rückgängig und setzen Sie die Aufgabe auf der Startseite des Fensters fort; dort bleiben die erfassten Lasten erhalten.</translation>
    </message>
    <message>
        <source>The bundle has no title.</source>
        <translation>Das Supportpaket hat keinen Titel.</translation>
    </message>
    <message>
        <source>It is the bundle of a whole bus or scale. Open it, and save the backup of one device first.</source>
        <translation>Dies ist das Supportpaket eines ganzen Busses oder einer ganzen Waage. Öffnen Sie es und speichern Sie zuerst die Sicherung eines Geräts.</translation>
    </message>
    <message>
        <source>No question gives it.</source>
        <translation>Keine Abfrage liefert diesen Wert.</translation>
    </message>
    <message>
        <source>Two checks disagreed. The load may be moving.</source>
        <translation>Zwei Kontrollen widersprachen sich. Vielleicht bewegt sich die Last.</translation>
    </message>
    <message>
        <source>This speaks against it, but may be noise. Survey it again on a sound line.</source>
        <translation>Dies spricht dagegen, kann aber an Leitungsstörungen liegen. Wiederholen Sie die Bestandsaufnahme an einer einwandfreien Leitung.</translation>
    </message>
    <message>
        <source>It is %1, and Steelyard allows only %2.</source>
        <translation>Der Wert ist %1, und Steelyard erlaubt nur %2.</translation>
    </message>
    <message>
        <source>Contradicted</source>
        <translation>Widerlegt</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>was read</source>
        <translation>wurde gelesen</translation>
    </message>
    <message>
        <source>has no value now</source>
        <translation>hat zurzeit keinen Wert</translation>
    </message>
    <message>
        <source>not understood by the driver</source>
        <translation>vom Treiber nicht verstanden</translation>
    </message>
    <message>
        <source>refused by the device</source>
        <translation>vom Gerät abgelehnt</translation>
    </message>
    <message>
        <source>not answered</source>
        <translation>nicht beantwortet</translation>
    </message>
    <message>
        <source>garbled reply</source>
        <translation>verstümmelte Antwort</translation>
    </message>
    <message>
        <source>not asked, since noise could make it a command</source>
        <translation>nicht abgefragt, da Leitungsstörungen daraus einen Befehl machen könnten</translation>
    </message>
    <message>
        <source>answered, but left out as the user&apos;s own data</source>
        <translation>beantwortet, aber als eigene Daten des Anwenders ausgelassen</translation>
    </message>
    <message>
        <source>The report holds the device&apos;s model, software version and serial number, its settings and calibration, the weights of the moment, and each question and reply with its time. It holds no name of a customer, site, scale, user, computer, port or folder, and nothing from the device&apos;s user text or user values. Nothing is sent anywhere.</source>
        <translation>Der Bericht enthält Modell, Softwareversion und Seriennummer des Geräts, seine Einstellungen und seine Kalibrierung, die momentanen Gewichte sowie jede Abfrage und Antwort mit ihrer Zeit. Er enthält keine Namen von Kunden, Standorten, Waagen, Benutzern, Computern, Anschlüssen oder Ordnern und nichts aus dem Anwendertext oder den Anwenderwerten des Geräts. Nichts wird irgendwohin gesendet.</translation>
    </message>
    <message>
        <source>Inferences: %1 confirmed, %2 contradicted, %3 still open.</source>
        <translation>Annahmen: %1 bestätigt, %2 widerlegt, %3 noch offen.</translation>
    </message>
    <message>
        <source>Parameters: %1 in order, %2 with trouble.</source>
        <translation>Parameter: %1 in Ordnung, %2 mit Problemen.</translation>
    </message>
    <message>
        <source>Steelyard&apos;s driver cannot connect to this device. %1</source>
        <translation>Der Treiber von Steelyard kann sich nicht mit diesem Gerät verbinden. %1</translation>
    </message>
    <message>
        <source>The line damaged or lost some replies, so the survey is not whole.</source>
        <translation>Auf der Leitung wurden einige Antworten beschädigt oder gingen verloren, daher ist die Bestandsaufnahme unvollständig.</translation>
    </message>
    <message>
        <source>The device is simulated, so this proves nothing about real ones.</source>
        <translation>Das Gerät ist simuliert, daher beweist dies nichts über echte Geräte.</translation>
    </message>
    <message>
        <source>%1 has no survey.</source>
        <translation>Für %1 gibt es keine Bestandsaufnahme.</translation>
    </message>
    <message>
        <source>a Steelyard survey report</source>
        <translation>ein Steelyard-Bestandsbericht</translation>
    </message>
    <message>
        <source>Pairs: %1. Left out, as not valid or in a gap: %2.</source>
        <translation>Wertepaare: %1. Ausgelassen, da ungültig oder in einer Lücke: %2.</translation>
    </message>
    <message>
        <source>The two channels have no valid samples at the same time.</source>
        <translation>Die beiden Kanäle haben keine gleichzeitigen gültigen Abtastwerte.</translation>
    </message>
    <message>
        <source>No line can be fitted, because “%1” does not vary.</source>
        <translation>Es lässt sich keine Ausgleichsgerade berechnen, weil sich „%1“ nicht ändert.</translation>
    </message>
    <message>
        <source>Slope: %1 per %2.</source>
        <translation>Steigung: %1 je %2.</translation>
    </message>
    <message>
        <source>unit of “%1”</source>
        <translation>Einheit von „%1“</translation>
    </message>
    <message>
        <source>At %1: %2.</source>
        <translation>Bei %1: %2.</translation>
    </message>
    <message>
        <source>Deviation from the line: %1.</source>
        <translation>Abweichung von der Geraden: %1.</translation>
    </message>
    <message>
        <source>Line %1 has another cell, pass or unit than the lines before it.</source>
        <translation>Zeile %1 hat eine andere Wägezelle, einen anderen Durchgang oder eine andere Einheit als die Zeilen davor.</translation>
    </message>
    <message>
        <source>The table holds several cells or passes. Say which lines to take.</source>
        <translation>Die Tabelle enthält mehrere Wägezellen oder Durchgänge. Geben Sie an, welche Zeilen gelten sollen.</translation>
    </message>
    <message>
        <source>%1, %2: “%3” is none of %4.</source>
        <translation>%1, %2: „%3“ ist keiner der Werte %4.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>“%1” is no cell&apos;s address.</source>
        <translation>„%1“ ist keine Adresse einer Zelle.</translation>
    </message>
    <message>
        <source>Survey report</source>
        <translation>Bestandsbericht</translation>
    </message>
    <message>
        <source>Replies were heard, but no request, so nothing shows whose they are. On a four-wire line, listen to the master&apos;s pair with a second adapter.</source>
        <translation>Es waren Antworten zu hören, aber keine Anfrage, daher zeigt nichts, von wem sie stammen. Hören Sie bei einer Vierdrahtleitung mit einem zweiten Adapter am Adernpaar des Masters mit.</translation>
    </message>
    <message>
        <source>The bus load reaches %1 % of %2 bit/s, which leaves no room for more requests or devices. For those, raise the rate.</source>
        <translation>Die Buslast erreicht %1 % von %2 bit/s und lässt keinen Raum für weitere Anfragen oder Geräte. Erhöhen Sie dafür die Rate.</translation>
    </message>
    <message>
        <source>Whatever its width, a reply is its letter and then a sign or a separator.</source>
        <translation>Eine Antwort besteht unabhängig von ihrer Länge aus ihrem Buchstaben, gefolgt von einem Vorzeichen oder Trennzeichen.</translation>
    </message>
    <message>
        <source>Needs a module that answers most questions.</source>
        <translation>Erfordert ein Modul, das die meisten Abfragen beantwortet.</translation>
    </message>
    <message>
        <source>The checksum of a weight string is the two&apos;s complement of its sum.</source>
        <translation>Die Prüfsumme einer Gewichtszeichenfolge ist das Zweierkomplement ihrer Summe.</translation>
    </message>
    <message>
        <source>Needs a weight within the module&apos;s range.</source>
        <translation>Erfordert ein Gewicht im Bereich des Moduls.</translation>
    </message>
    <message>
        <source>A weight beyond CM or CI comes as a run of o or u.</source>
        <translation>Ein Gewicht jenseits von CM oder CI kommt als Folge von o oder u.</translation>
    </message>
    <message>
        <source>Put on a load beyond the maximum (CM), but within what the cell bears.</source>
        <translation>Legen Sie eine Last auf, die über dem Maximum (CM) liegt, die die Zelle aber noch verträgt.</translation>
    </message>
    <message>
        <source>These have another form: %1.</source>
        <translation>Diese haben eine andere Form: %1.</translation>
    </message>
    <message>
        <source>All %1 replies have that form.</source>
        <translation>Alle %1 Antworten haben diese Form.</translation>
    </message>
    <message>
        <source>The checksum of “%1” fits.</source>
        <translation>Die Prüfsumme von „%1“ passt.</translation>
    </message>
    <message>
        <source>“%1” has the ones&apos; complement.</source>
        <translation>„%1“ hat das Einerkomplement.</translation>
    </message>
    <message>
        <source>The checksum of “%1” does not fit.</source>
        <translation>Die Prüfsumme von „%1“ passt nicht.</translation>
    </message>
    <message>
        <source>The load is beyond a limit, and the module sends letters.</source>
        <translation>Die Last liegt jenseits einer Grenze, und das Modul sendet Buchstaben.</translation>
    </message>
    <message>
        <source>The load is beyond a limit, and the module sends digits.</source>
        <translation>Die Last liegt jenseits einer Grenze, und das Modul sendet Ziffern.</translation>
    </message>
    <message>
        <source>The manual&apos;s sub-indices are decimal.</source>
        <translation>Die Subindizes im Handbuch sind dezimal.</translation>
    </message>
    <message>
        <source>Needs a module that refuses the sub-indices which it does not have.</source>
        <translation>Erfordert ein Modul, das Subindizes ablehnt, die es nicht hat.</translation>
    </message>
    <message>
        <source>Weights that come as floats have the decimal point applied.</source>
        <translation>Bei Gewichten, die als Gleitkommazahl kommen, ist der Dezimalpunkt schon berücksichtigt.</translation>
    </message>
    <message>
        <source>Put a load on a module that is set to decimals (DP), with no zero set.</source>
        <translation>Belasten Sie ein Modul, das auf Dezimalstellen (DP) eingestellt und nicht nullgestellt ist.</translation>
    </message>
    <message>
        <source>TPDO4 is a whole number of 0.0001 mV/V.</source>
        <translation>TPDO4 ist eine ganze Zahl in Schritten von 0,0001 mV/V.</translation>
    </message>
    <message>
        <source>Put a load on a module that other equipment has set to send its bridge signal.</source>
        <translation>Belasten Sie ein Modul, das von anderen Geräten auf das Senden seines Brückensignals eingestellt wurde.</translation>
    </message>
    <message>
        <source>An RPDO is one byte.</source>
        <translation>Ein RPDO ist ein Byte lang.</translation>
    </message>
    <message>
        <source>Needs a command.</source>
        <translation>Erfordert einen Befehl.</translation>
    </message>
    <message>
        <source>The checkweigher&apos;s objects are stored with the general ones.</source>
        <translation>Die Objekte der Kontrollwaage werden mit den allgemeinen gespeichert.</translation>
    </message>
    <message>
        <source>Object 1010:2 takes the signature “save”.</source>
        <translation>Objekt 1010:2 nimmt die Signatur „save“ an.</translation>
    </message>
    <message>
        <source>The module has %1, and refuses %2.</source>
        <translation>Das Modul hat %1 und lehnt %2 ab.</translation>
    </message>
    <message>
        <source>As a whole number, it is the bridge signal (GMV).</source>
        <translation>Als ganze Zahl ist es das Brückensignal (GMV).</translation>
    </message>
    <message>
        <source>It is the bridge signal (GMV) as a float.</source>
        <translation>Es ist das Brückensignal (GMV) als Gleitkommazahl.</translation>
    </message>
    <message>
        <source>The signal for the span (AG) counts from the signal at zero (AZ).</source>
        <translation>Das Signal für die Spanne (AG) zählt ab dem Signal am Nullpunkt (AZ).</translation>
    </message>
    <message>
        <source>Put a load on a module whose AZ is not 0, with no zero set and no tare on its signal.</source>
        <translation>Belasten Sie ein Modul, dessen AZ nicht 0 ist, das nicht nullgestellt und dessen Signal nicht tariert ist.</translation>
    </message>
    <message>
        <source>A result of 999999 or −99999 means that there is none yet.</source>
        <translation>Ein Ergebnis von 999999 oder −99999 bedeutet, dass es noch keines gibt.</translation>
    </message>
    <message>
        <source>Needs a module whose checkweigher has been off (MT 0) since its start.</source>
        <translation>Erfordert ein Modul, dessen Kontrollwaage seit dem Start ausgeschaltet ist (MT 0).</translation>
    </message>
    <message>
        <source>One CE opens one protected command.</source>
        <translation>Ein CE gibt einen geschützten Befehl frei.</translation>
    </message>
    <message>
        <source>Where two ranges are printed, the wider holds.</source>
        <translation>Wo das Handbuch zwei Bereiche nennt, gilt der größere.</translation>
    </message>
    <message>
        <source>With its checkweigher off, the module gives the result %1.</source>
        <translation>Bei ausgeschalteter Kontrollwaage liefert das Modul das Ergebnis %1.</translation>
    </message>
    <message>
        <source>must be one of: %1.</source>
        <translation>muss einen dieser Werte haben: %1.</translation>
    </message>
    <message>
        <source>must be above “lowest”.</source>
        <translation>muss über „lowest“ liegen.</translation>
    </message>
    <message>
        <source>must be given, since “read” has it.</source>
        <translation>muss angegeben werden, da „read“ es enthält.</translation>
    </message>
    <message>
        <source>cannot be 0.</source>
        <translation>darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>is wrong. %1</source>
        <translation>ist falsch. %1</translation>
    </message>
    <message>
        <source>must have 8 data bits for Modbus RTU.</source>
        <translation>muss für Modbus RTU 8 Datenbits haben.</translation>
    </message>
    <message>
        <source>Its profile has no address, so leave that out.</source>
        <translation>Das Profil hat keine Adresse; lassen Sie sie daher weg.</translation>
    </message>
    <message>
        <source>Its address is from %1 to %2.</source>
        <translation>Die Adresse muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Modbus TCP takes a port such as tcp:HOST:502, and neither rate nor format.</source>
        <translation>Modbus TCP braucht einen Anschluss wie tcp:HOST:502, und weder Rate noch Format.</translation>
    </message>
    <message>
        <source>Its rate is from %1 to %2 bit/s.</source>
        <translation>Die Rate muss zwischen %1 und %2 bit/s liegen.</translation>
    </message>
    <message>
        <source>Modbus RTU needs 8 data bits.</source>
        <translation>Modbus RTU braucht 8 Datenbits.</translation>
    </message>
    <message>
        <source>it shows “%1”, and the profile is for %2</source>
        <translation>es zeigt „%1“, das Profil gilt aber für %2</translation>
    </message>
    <message>
        <source>what it sends is not a number</source>
        <translation>was es sendet, ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 is outside the profile&apos;s range</source>
        <translation>%1 liegt außerhalb des Bereichs des Profils</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, cable, address, rate and format.</source>
        <translation>Keine Antwort auf „%1“. Prüfen Sie Versorgung, Kabel, Adresse, Rate und Format.</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, cable, rate and format.</source>
        <translation>Keine Antwort auf „%1“. Prüfen Sie Versorgung, Kabel, Rate und Format.</translation>
    </message>
    <message>
        <source>Something keeps sending unasked, so nothing was sent. Switch off the instrument&apos;s continuous output, or disconnect the other master.</source>
        <translation>Etwas sendet ständig unaufgefordert, daher wurde nichts gesendet. Schalten Sie die Dauerausgabe des Instruments aus oder trennen Sie den anderen Master.</translation>
    </message>
    <message>
        <source>The reply to “%1” is damaged, cut off, doubled or late: “%2”. Check the rate and the format, and “timeout_ms” and “%3” in the profile.</source>
        <translation>Die Antwort auf „%1“ ist beschädigt, abgeschnitten, doppelt oder verspätet: „%2“. Prüfen Sie Rate und Format sowie „timeout_ms“ und „%3“ im Profil.</translation>
    </message>
    <message>
        <source>The reply to “%1” is “%2”, which does not fit the profile. Check the profile, the rate and the format.</source>
        <translation>Die Antwort auf „%1“ lautet „%2“ und passt nicht zum Profil. Prüfen Sie Profil, Rate und Format.</translation>
    </message>
    <message>
        <source>More replies come than were asked for. If the instrument is slow, raise “timeout_ms” in its profile.</source>
        <translation>Es kommen mehr Antworten als angefordert. Wenn das Instrument langsam ist, erhöhen Sie „timeout_ms“ in seinem Profil.</translation>
    </message>
    <message>
        <source>The reply to “%1” comes too late. Raise “timeout_ms” in the profile.</source>
        <translation>Die Antwort auf „%1“ kommt zu spät. Erhöhen Sie „timeout_ms“ im Profil.</translation>
    </message>
    <message>
        <source>is of no use until one of its bits is named, such as “moving_bit”.</source>
        <translation>nützt nichts, solange keines seiner Bits benannt ist, etwa „moving_bit“.</translation>
    </message>
    <message>
        <source>Register %1 holds no number. Check “set.type” and “set.word_order” in the profile.</source>
        <translation>Register %1 enthält keine Zahl. Prüfen Sie „set.type“ und „set.word_order“ im Profil.</translation>
    </message>
    <message>
        <source>must be 16, or 6 for a single register.</source>
        <translation>muss 16 sein, oder 6 für ein einzelnes Register.</translation>
    </message>
    <message>
        <source>does not fit into a register of that type and scale.</source>
        <translation>passt nicht in ein Register dieses Typs und dieser Skalierung.</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>read register %1</source>
        <translation>Register %1 lesen</translation>
    </message>
    <message>
        <source>write register %1</source>
        <translation>Register %1 schreiben</translation>
    </message>
    <message>
        <source>It answers “%1” with %2.</source>
        <translation>Das Instrument beantwortet „%1“ mit %2.</translation>
    </message>
    <message>
        <source>A profile counts from 0: a manual&apos;s 40101 is holding register 100.</source>
        <translation>Ein Profil zählt ab 0: 40101 in einem Handbuch ist das Holding-Register 100.</translation>
    </message>
    <message>
        <source>The field “%1” %2</source>
        <translation>Das Feld „%1“ %2</translation>
    </message>
    <message>
        <source>is missing.</source>
        <translation>fehlt.</translation>
    </message>
    <message>
        <source>must be a text in quotation marks.</source>
        <translation>muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>is empty.</source>
        <translation>ist leer.</translation>
    </message>
    <message>
        <source>has a character that is no single byte.</source>
        <translation>enthält ein Zeichen, das kein einzelnes Byte ist.</translation>
    </message>
    <message>
        <source>must be a number of a usable size, without quotation marks.</source>
        <translation>muss eine Zahl brauchbarer Größe sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, without quotation marks.</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>must be true or false.</source>
        <translation>muss true oder false sein.</translation>
    </message>
    <message>
        <source>must be a group of fields in braces.</source>
        <translation>muss eine Gruppe von Feldern in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>is unknown. Those known here are: %1.</source>
        <translation>ist unbekannt. Bekannt sind hier: %1.</translation>
    </message>
    <message>
        <source>an instrument profile</source>
        <translation>ein Instrumentenprofil</translation>
    </message>
    <message>
        <source>The field “format” must be “%1”, and “version” the number 1.</source>
        <translation>Das Feld „format“ muss „%1“ sein und „version“ die Zahl 1.</translation>
    </message>
    <message>
        <source>There is no profile “%1”. Give a file&apos;s path, or choose from: %2.</source>
        <translation>Es gibt kein Profil „%1“. Geben Sie den Pfad einer Datei an, oder wählen Sie aus: %2.</translation>
    </message>
    <message>
        <source>has %1, which is none of {value}, {number}, {unit} and {address}.</source>
        <translation>enthält %1; erlaubt sind nur {value}, {number}, {unit} und {address}.</translation>
    </message>
    <message>
        <source>is no valid regular expression: %1.</source>
        <translation>ist kein gültiger regulärer Ausdruck: %1.</translation>
    </message>
    <message>
        <source>must have {value} where the number stands.</source>
        <translation>muss {value} enthalten, wo die Zahl steht.</translation>
    </message>
    <message>
        <source>is of no use, since “read.request” has no {address}.</source>
        <translation>nützt nichts, da „read.request“ kein {address} enthält.</translation>
    </message>
    <message>
        <source>Its set point is in “%1”, and the profile is for %2.</source>
        <translation>Der Sollwert ist in „%1“ angegeben, das Profil gilt aber für %2.</translation>
    </message>
    <message>
        <source>cannot have {value}, since reading sets nothing.</source>
        <translation>darf kein {value} enthalten, da beim Lesen nichts eingestellt wird.</translation>
    </message>
    <message>
        <source>has {address}, so the profile needs the field “address”.</source>
        <translation>enthält {address}, daher braucht das Profil das Feld „address“.</translation>
    </message>
    <message>
        <source>has %1, which is neither {value} nor {address}.</source>
        <translation>enthält %1, was weder {value} noch {address} ist.</translation>
    </message>
    <message>
        <source>is the set request, and reading must set nothing.</source>
        <translation>ist die Anfrage zum Einstellen, doch beim Lesen darf nichts eingestellt werden.</translation>
    </message>
    <message>
        <source>It refuses “%1” with “%2”.</source>
        <translation>Das Instrument lehnt „%1“ mit „%2“ ab.</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in, and that its maker&apos;s driver and 64-bit library are installed.</source>
        <translation>Prüfen Sie, ob der Adapter eingesteckt ist und ob Treiber und 64-Bit-Bibliothek seines Herstellers installiert sind.</translation>
    </message>
    <message>
        <source>The serial server %1 does not accept %2 baud, %3.</source>
        <translation>Der serielle Server %1 nimmt %2 Baud, %3 nicht an.</translation>
    </message>
    <message>
        <source>%1 cannot run in the format %2.</source>
        <translation>%1 lässt sich nicht im Format %2 betreiben.</translation>
    </message>
    <message>
        <source>%1 is not known to be in listen-only mode, so it acknowledges frames, and at a wrong rate it destroys them. For silence, take it down and bring it up with: sudo ip link set %1 up type can bitrate RATE listen-only on.</source>
        <translation>Es ist nicht bekannt, dass %1 im Listen-only-Modus ist. Die Schnittstelle quittiert daher Frames und zerstört sie bei falscher Rate. Damit sie still bleibt, deaktivieren Sie sie und aktivieren Sie sie wieder mit: sudo ip link set %1 up type can bitrate RATE listen-only on.</translation>
    </message>
    <message>
        <source>Qt cannot put %1 into listen-only mode, so it acknowledges frames, and at a wrong rate it destroys them.</source>
        <translation>Qt kann %1 nicht in den Listen-only-Modus versetzen. Der Adapter quittiert daher Frames und zerstört sie bei falscher Rate.</translation>
    </message>
    <message>
        <source>If the server %1 is in raw mode after all, it passes the 3 bytes that ask for RFC 2217 on to the bus.</source>
        <translation>Ist der Server %1 doch im Raw-Modus, gibt er die 3 Bytes, die RFC 2217 anfordern, an den Bus weiter.</translation>
    </message>
    <message>
        <source>Opening %1 switches RTS on for a moment. An RS-485 converter that is switched by RTS then drives the line, and may spoil a message.</source>
        <translation>Beim Öffnen von %1 wird RTS kurz eingeschaltet. Ein über RTS gesteuerter RS-485-Konverter treibt dann die Leitung und kann eine Nachricht stören.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and look under “Ports (COM &amp; LPT)” in the Device Manager. If it is not there, install its driver.</source>
        <translation>Es gibt keinen Anschluss %1. Stecken Sie den Adapter ein und sehen Sie im Geräte-Manager unter „Anschlüsse (COM &amp; LPT)“ nach. Fehlt er dort, installieren Sie seinen Treiber.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open, such as the maker&apos;s own or a terminal. Close that program, or unplug the adapter and plug it in again.</source>
        <translation>%1 ist belegt: Ein anderes Programm hat den Anschluss geöffnet, etwa das des Herstellers oder ein Terminal. Schließen Sie es, oder ziehen Sie den Adapter ab und stecken Sie ihn wieder ein.</translation>
    </message>
    <message>
        <source>Needs a device that refuses the numbers which it does not know.</source>
        <translation>Erfordert ein Gerät, das Nummern ablehnt, die es nicht kennt.</translation>
    </message>
    <message>
        <source>MSG1B4 is command 147, MSG2B4 167, MSG3B4 187 and MSG4B1 204.</source>
        <translation>MSG1B4 ist Befehl 147, MSG2B4 167, MSG3B4 187 und MSG4B1 204.</translation>
    </message>
    <message>
        <source>SONB8 is command 229 or 239, and the stop frame begins at 230 or 240.</source>
        <translation>SONB8 ist Befehl 229 oder 239, und der Stopp-Frame beginnt bei 230 oder 240.</translation>
    </message>
    <message>
        <source>A stream message&apos;s offset is subtracted.</source>
        <translation>Der Offset einer Datenstrom-Nachricht wird abgezogen.</translation>
    </message>
    <message>
        <source>Needs a running stream whose message carries a reading and has an offset.</source>
        <translation>Erfordert einen laufenden Datenstrom, dessen Nachricht einen Messwert trägt und einen Offset hat.</translation>
    </message>
    <message>
        <source>11-bit identifiers work above 0x3FF.</source>
        <translation>11-Bit-Identifier funktionieren auch über 0x3FF.</translation>
    </message>
    <message>
        <source>Needs a device that is set to an 11-bit identifier above 0x3FF.</source>
        <translation>Erfordert ein Gerät, das auf einen 11-Bit-Identifier über 0x3FF eingestellt ist.</translation>
    </message>
    <message>
        <source>IDSIZE, STRMTYPE and the start and stop frames need a restart.</source>
        <translation>IDSIZE, STRMTYPE sowie Start- und Stopp-Frame brauchen einen Neustart.</translation>
    </message>
    <message>
        <source>Until its first reading, a device gives 0 for every output.</source>
        <translation>Bis zu seinem ersten Messwert liefert ein Gerät für jeden Ausgabewert 0.</translation>
    </message>
    <message>
        <source>Needs a trace of the weight while the power is switched on.</source>
        <translation>Erfordert einen Mitschnitt des Gewichts beim Einschalten der Versorgung.</translation>
    </message>
    <message>
        <source>Reading an action&apos;s number may run the action.</source>
        <translation>Das Lesen der Nummer einer Aktion kann die Aktion auslösen.</translation>
    </message>
    <message>
        <source>Needs such a read, which could be a command.</source>
        <translation>Erfordert einen solchen Lesezugriff, der ein Befehl sein könnte.</translation>
    </message>
    <message>
        <source>The device refuses %1.</source>
        <translation>Das Gerät lehnt %1 ab.</translation>
    </message>
    <message>
        <source>The device answers these numbers, and refuses one that it lacks.</source>
        <translation>Das Gerät beantwortet diese Nummern und lehnt eine ab, die es nicht hat.</translation>
    </message>
    <message>
        <source>SONB8 is %1, and the stop frame begins at %2.</source>
        <translation>SONB8 ist %1, und der Stopp-Frame beginnt bei %2.</translation>
    </message>
    <message>
        <source>It is set to identifier %1, and answers on %2.</source>
        <translation>Es ist auf den Identifier %1 eingestellt und antwortet auf %2.</translation>
    </message>
    <message>
        <source>Modbus exception 1 (it lacks that function)</source>
        <translation>Modbus-Exception 1 (Funktion nicht vorhanden)</translation>
    </message>
    <message>
        <source>Modbus exception 2 (it lacks that register)</source>
        <translation>Modbus-Exception 2 (Register nicht vorhanden)</translation>
    </message>
    <message>
        <source>Modbus exception 3 (it does not accept that value)</source>
        <translation>Modbus-Exception 3 (Wert nicht zulässig)</translation>
    </message>
    <message>
        <source>Modbus exception 4 (it has a fault)</source>
        <translation>Modbus-Exception 4 (Gerät gestört)</translation>
    </message>
    <message>
        <source>Modbus exception 6 (it is busy)</source>
        <translation>Modbus-Exception 6 (Gerät beschäftigt)</translation>
    </message>
    <message>
        <source>Modbus exception %1 (the gateway does not reach it)</source>
        <translation>Modbus-Exception %1 (das Gateway erreicht das Gerät nicht)</translation>
    </message>
    <message>
        <source>Modbus exception %1</source>
        <translation>Modbus-Exception %1</translation>
    </message>
    <message>
        <source>The registers are read by function 03.</source>
        <translation>Die Register werden mit Funktion 03 gelesen.</translation>
    </message>
    <message>
        <source>Needs a cell that answers these reads.</source>
        <translation>Erfordert eine Zelle, die diese Lesezugriffe beantwortet.</translation>
    </message>
    <message>
        <source>Register 0x7D is the status, with the bits of SCMbus.</source>
        <translation>Register 0x7D ist der Status, mit den Bits von SCMbus.</translation>
    </message>
    <message>
        <source>Needs a cell that gives its weights, and has no fault.</source>
        <translation>Erfordert eine Zelle, die ihre Gewichte liefert und keine Störung hat.</translation>
    </message>
    <message>
        <source>A weight&apos;s low word comes first.</source>
        <translation>Bei einem Gewicht kommt das niederwertige Wort zuerst.</translation>
    </message>
    <message>
        <source>Put a load on the cell.</source>
        <translation>Belasten Sie die Zelle.</translation>
    </message>
    <message>
        <source>The second of the three weights is the tare.</source>
        <translation>Das zweite der drei Gewichte ist die Tara.</translation>
    </message>
    <message>
        <source>Put a load on a cell that has no tare.</source>
        <translation>Belasten Sie eine Zelle, die nicht tariert ist.</translation>
    </message>
    <message>
        <source>The first of the three weights is the gross weight.</source>
        <translation>Das erste der drei Gewichte ist das Bruttogewicht.</translation>
    </message>
    <message>
        <source>Put a load on a cell that has a tare.</source>
        <translation>Belasten Sie eine Zelle, die tariert ist.</translation>
    </message>
    <message>
        <source>The three weights are %1, %2 and %3.</source>
        <translation>Die drei Gewichte sind %1, %2 und %3.</translation>
    </message>
    <message>
        <source>The cell answers function 03.</source>
        <translation>Die Zelle beantwortet Funktion 03.</translation>
    </message>
    <message>
        <source>The cell answers function 04, but not 03.</source>
        <translation>Die Zelle beantwortet Funktion 04, aber nicht 03.</translation>
    </message>
    <message>
        <source>It reads 0x%1. In a status, bits 7 and 15 are always set.</source>
        <translation>Gelesen wird 0x%1. In einem Status sind die Bits 7 und 15 immer gesetzt.</translation>
    </message>
    <message>
        <source>It reads 0x%1, whose flags do not fit the weights.</source>
        <translation>Gelesen wird 0x%1; die Flags passen nicht zu den Gewichten.</translation>
    </message>
    <message>
        <source>It reads 0x%1: bits 7 and 15 are set, and its flags fit the weights.</source>
        <translation>Gelesen wird 0x%1: Die Bits 7 und 15 sind gesetzt, und die Flags passen zu den Gewichten.</translation>
    </message>
    <message>
        <source>%1 In the other order, they would be beyond any cell&apos;s range.</source>
        <translation>%1 In der anderen Reihenfolge lägen sie außerhalb des Bereichs jeder Zelle.</translation>
    </message>
    <message>
        <source>The CRC starts at 0, shifts either way, and covers the CR or not.</source>
        <translation>Die CRC beginnt bei 0, schiebt in die eine oder andere Richtung und schließt das CR ein oder nicht.</translation>
    </message>
    <message>
        <source>The filter&apos;s order is read by 52, and not by 53.</source>
        <translation>Die Filterordnung wird mit 52 gelesen, nicht mit 53.</translation>
    </message>
    <message>
        <source>The stability criterion is read by 5E, and 84 is the legal checksum.</source>
        <translation>Das Stillstandskriterium wird mit 5E gelesen, und 84 ist die Eichprüfsumme.</translation>
    </message>
    <message>
        <source>The legal checksum is hexadecimal.</source>
        <translation>Die Eichprüfsumme ist hexadezimal.</translation>
    </message>
    <message>
        <source>Needs a cell in legal mode, whose checksum has a digit above 9 or a fifth digit.</source>
        <translation>Erfordert eine Zelle im eichfähigen Modus, deren Prüfsumme eine Ziffer über 9 oder eine fünfte Stelle hat.</translation>
    </message>
    <message>
        <source>A fast frame&apos;s checksum is a sum, with or without STX and the stuffing.</source>
        <translation>Die Prüfsumme eines schnellen Frames ist eine Summe, mit oder ohne STX und Füllbytes.</translation>
    </message>
    <message>
        <source>Needs a cell that is set to fast frames.</source>
        <translation>Erfordert eine Zelle, die auf schnelle Frames eingestellt ist.</translation>
    </message>
    <message>
        <source>The zero is taken off the points before they are scaled.</source>
        <translation>Der Nullpunkt wird von den Punkten abgezogen, bevor sie skaliert werden.</translation>
    </message>
    <message>
        <source>Needs a calibrated cell under a load at rest, not zeroed since its start.</source>
        <translation>Erfordert eine kalibrierte Zelle unter ruhender Last, die seit ihrem Start nicht nullgestellt wurde.</translation>
    </message>
    <message>
        <source>The weight is multiplied by the factory&apos;s gravity, and divided by the cell&apos;s.</source>
        <translation>Das Gewicht wird mit der Fallbeschleunigung des Werks multipliziert und durch die der Zelle geteilt.</translation>
    </message>
    <message>
        <source>Put a load on a cell whose gravity is not the factory&apos;s, and that has been restarted since.</source>
        <translation>Belasten Sie eine Zelle, deren Fallbeschleunigung nicht die des Werks ist und die seither neu gestartet wurde.</translation>
    </message>
    <message>
        <source>500,000 points are the rated capacity.</source>
        <translation>500.000 Punkte entsprechen der Nennlast.</translation>
    </message>
    <message>
        <source>Needs a known load, and the capacity from the cell&apos;s label.</source>
        <translation>Erfordert eine bekannte Last und die Nennlast vom Typenschild der Zelle.</translation>
    </message>
    <message>
        <source>Gravity can be set from 9.7 to 9.9 m/s².</source>
        <translation>Die Fallbeschleunigung lässt sich von 9,7 bis 9,9 m/s² einstellen.</translation>
    </message>
    <message>
        <source>A cell may refuse to calibrate its span once the zero is stored.</source>
        <translation>Eine Zelle kann die Kalibrierung ihrer Spanne ablehnen, sobald der Nullpunkt gespeichert ist.</translation>
    </message>
    <message>
        <source>The duration of a stream is five digits of milliseconds.</source>
        <translation>Die Dauer eines Datenstroms wird fünfstellig in Millisekunden angegeben.</translation>
    </message>
    <message>
        <source>Needs a trace of a stream that Steelyard starts.</source>
        <translation>Erfordert einen Mitschnitt eines Datenstroms, den Steelyard startet.</translation>
    </message>
    <message>
        <source>An output&apos;s second character can be written back as it was read.</source>
        <translation>Das zweite Zeichen eines Ausgangs lässt sich so zurückschreiben, wie es gelesen wurde.</translation>
    </message>
    <message>
        <source>It shifts the lowest bit first.</source>
        <translation>Sie schiebt das niedrigste Bit zuerst.</translation>
    </message>
    <message>
        <source>It shifts the highest bit first.</source>
        <translation>Sie schiebt das höchste Bit zuerst.</translation>
    </message>
    <message>
        <source>It covers the CR.</source>
        <translation>Sie schließt das CR ein.</translation>
    </message>
    <message>
        <source>It leaves the CR out.</source>
        <translation>Sie lässt das CR aus.</translation>
    </message>
    <message>
        <source>None of the four ways fits the cell&apos;s replies.</source>
        <translation>Keine der vier Varianten passt zu den Antworten der Zelle.</translation>
    </message>
    <message>
        <source>52 gives an order, and 54 a coefficient.</source>
        <translation>52 liefert eine Ordnung und 54 einen Koeffizienten.</translation>
    </message>
    <message>
        <source>84 gives two characters, as the stability criterion has.</source>
        <translation>84 liefert zwei Zeichen, so viele wie das Stillstandskriterium hat.</translation>
    </message>
    <message>
        <source>5E gives a criterion, and 84 is as wide as a checksum.</source>
        <translation>5E liefert ein Kriterium, und 84 ist so lang wie eine Prüfsumme.</translation>
    </message>
    <message>
        <source>“%1” has a digit above 9.</source>
        <translation>„%1“ hat eine Ziffer über 9.</translation>
    </message>
    <message>
        <source>“%1” fits 16 bits only as a decimal.</source>
        <translation>„%1“ passt nur als Dezimalzahl in 16 Bit.</translation>
    </message>
    <message>
        <source>No one way of summing fits the cell&apos;s fast frames.</source>
        <translation>Keine einzelne Art der Summenbildung passt zu den schnellen Frames der Zelle.</translation>
    </message>
    <message>
        <source>The sum fits without STX.</source>
        <translation>Die Summe passt ohne STX.</translation>
    </message>
    <message>
        <source>The sum fits with STX.</source>
        <translation>Die Summe passt mit STX.</translation>
    </message>
    <message>
        <source>The chamber&apos;s controller</source>
        <translation>Der Regler der Klimakammer</translation>
    </message>
    <message>
        <source>A thermometer among the cells</source>
        <translation>Ein Thermometer zwischen den Zellen</translation>
    </message>
    <message>
        <source>A loading machine</source>
        <translation>Eine Belastungsmaschine</translation>
    </message>
    <message>
        <source>Twenty DCells in a climatic chamber</source>
        <translation>Zwanzig DCells in einer Klimakammer</translation>
    </message>
    <message>
        <source>An indicator that shows the true load</source>
        <translation>Ein Anzeigegerät, das die wahre Last zeigt</translation>
    </message>
    <message>
        <source>A PLC and three of: %1</source>
        <translation>Eine SPS und drei Geräte: %1</translation>
    </message>
    <message>
        <source>A stream to a PLC from: %1</source>
        <translation>Ein Datenstrom an eine SPS von: %1</translation>
    </message>
    <message>
        <source>The master&apos;s pair of the four-wire line cells-pair</source>
        <translation>Das Master-Adernpaar der Vierdrahtleitung cells-pair</translation>
    </message>
    <message>
        <source>Device 2 does not answer</source>
        <translation>Gerät 2 antwortet nicht</translation>
    </message>
    <message>
        <source>Device 2 is slow</source>
        <translation>Gerät 2 ist langsam</translation>
    </message>
    <message>
        <source>Device 2 has checksum errors</source>
        <translation>Gerät 2 hat Prüfsummenfehler</translation>
    </message>
    <message>
        <source>Device 2 has a twin</source>
        <translation>Gerät 2 hat einen Doppelgänger</translation>
    </message>
    <message>
        <source>The PLC fills the bus</source>
        <translation>Die SPS lastet den Bus aus</translation>
    </message>
    <message>
        <source>The PLC polls too fast</source>
        <translation>Die SPS fragt zu schnell ab</translation>
    </message>
    <message>
        <source>The PLC wears an EEPROM</source>
        <translation>Die SPS verschleißt ein EEPROM</translation>
    </message>
    <message>
        <source>Device %1 has no inference &quot;%2&quot;. Its inferences are: %3.</source>
        <translation>Zu Gerät %1 gibt es keine Annahme „%2“. Seine Annahmen sind: %3.</translation>
    </message>
    <message>
        <source>makes a device follow the other reading of an inference</source>
        <translation>lässt ein Gerät der anderen Lesart einer Annahme folgen</translation>
    </message>
    <message>
        <source>makes an instrument stop answering, or answer again</source>
        <translation>lässt ein Instrument verstummen oder wieder antworten</translation>
    </message>
    <message>
        <source>This rig has no instruments.</source>
        <translation>Dieser Prüfstand hat keine Instrumente.</translation>
    </message>
    <message>
        <source>There is no instrument &quot;%1&quot;. The instruments are: %2.</source>
        <translation>Es gibt kein Instrument „%1“. Die Instrumente sind: %2.</translation>
    </message>
    <message>
        <source>Could not open a TCP port: %1.</source>
        <translation>Ein TCP-Port ließ sich nicht öffnen: %1.</translation>
    </message>
    <message>
        <source>Windows has no pseudo-terminals.</source>
        <translation>Windows hat keine Pseudoterminals.</translation>
    </message>
    <message>
        <source>Replies have exactly the printed widths.</source>
        <translation>Antworten haben genau die im Handbuch genannten Längen.</translation>
    </message>
    <message>
        <source>Needs a cell that answers every question.</source>
        <translation>Erfordert eine Zelle, die jede Abfrage beantwortet.</translation>
    </message>
    <message>
        <source>The CRC-8 of a weight follows the appendix&apos;s table, and not its polynomial.</source>
        <translation>Die CRC-8 eines Gewichts folgt der Tabelle im Anhang, nicht dem dort genannten Polynom.</translation>
    </message>
    <message>
        <source>Needs the checksum set to CRC-8 (CHK 2), which lasts until the cell restarts.</source>
        <translation>Erfordert die Prüfsumme CRC-8 (CHK 2); diese Einstellung gilt bis zum Neustart der Zelle.</translation>
    </message>
    <message>
        <source>The user zero (ZER) is taken off before the user gain (GAI).</source>
        <translation>Der Anwendernullpunkt (ZER) wird vor der Anwenderverstärkung (GAI) abgezogen.</translation>
    </message>
    <message>
        <source>The converter saturates at about 1.5 times the capacity.</source>
        <translation>Der Wandler geht bei etwa dem 1,5-Fachen der Nennlast in die Sättigung.</translation>
    </message>
    <message>
        <source>Needs an overload, which could harm the cell.</source>
        <translation>Erfordert eine Überlast, die der Zelle schaden könnte.</translation>
    </message>
    <message>
        <source>A new address by serial number reaches the cell at whatever address it has.</source>
        <translation>Eine über die Seriennummer vergebene neue Adresse erreicht die Zelle unabhängig von ihrer bisherigen Adresse.</translation>
    </message>
    <message>
        <source>These have another width: %1.</source>
        <translation>Diese haben eine andere Länge: %1.</translation>
    </message>
    <message>
        <source>These gave no value: %1.</source>
        <translation>Diese lieferten keinen Wert: %1.</translation>
    </message>
    <message>
        <source>Every reply has its printed width.</source>
        <translation>Jede Antwort hat die im Handbuch genannte Länge.</translation>
    </message>
    <message>
        <source>Both give the same for this weight, so change the load.</source>
        <translation>Für dieses Gewicht ergeben beide dasselbe; ändern Sie daher die Last.</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>%1, %2 ms later</source>
        <translation>%1, %2 ms später</translation>
    </message>
    <message>
        <source>%1, %2 ms earlier</source>
        <translation>%1, %2 ms früher</translation>
    </message>
    <message>
        <source>No device in that file answers in a way that Steelyard knows.</source>
        <translation>Kein Gerät in dieser Datei antwortet auf eine Weise, die Steelyard kennt.</translation>
    </message>
    <message>
        <source>Replay a file</source>
        <translation>Datei wiedergeben</translation>
    </message>
    <message>
        <source>Traces, bundles and survey reports (*)</source>
        <translation>Mitschnitte, Supportpakete und Bestandsberichte (*)</translation>
    </message>
    <message>
        <source>Com&amp;pare devices…</source>
        <translation>&amp;Geräte vergleichen…</translation>
    </message>
    <message>
        <source>See and edit the parameters of several devices side by side.</source>
        <translation>Die Parameter mehrerer Geräte nebeneinander ansehen und bearbeiten.</translation>
    </message>
    <message>
        <source>Co&amp;mpare a cell&apos;s runs…</source>
        <translation>&amp;Prüfläufe einer Zelle vergleichen…</translation>
    </message>
    <message>
        <source>See how a cell&apos;s figures have moved from run to run.</source>
        <translation>Sehen, wie sich die Kenngrößen einer Zelle von Prüflauf zu Prüflauf verändert haben.</translation>
    </message>
    <message>
        <source>Mon&amp;itor a bus…</source>
        <translation>&amp;Bus beobachten…</translation>
    </message>
    <message>
        <source>Listen while a PLC or indicator drives it, and send nothing.</source>
        <translation>Mithören, während eine SPS oder ein Anzeigegerät ihn steuert, und nichts senden.</translation>
    </message>
    <message>
        <source>&amp;Open a capture…</source>
        <translation>&amp;Mitschnitt öffnen…</translation>
    </message>
    <message>
        <source>Decode a trace, a bundle, a CAN log or serial bytes.</source>
        <translation>Einen Mitschnitt, ein Supportpaket, ein CAN-Log oder serielle Bytes dekodieren.</translation>
    </message>
    <message>
        <source>&amp;Survey…</source>
        <translation>Bestands&amp;aufnahme…</translation>
    </message>
    <message>
        <source>Check what Steelyard assumes about a device, by reading only, and save a report for its developers.</source>
        <translation>Steelyards Annahmen über ein Gerät nur durch Lesen überprüfen und einen Bericht für die Entwickler speichern.</translation>
    </message>
    <message>
        <source>Bundle a bus or sc&amp;ale…</source>
        <translation>Supportpaket für Bus oder &amp;Waage…</translation>
    </message>
    <message>
        <source>Gather health, settings, history and traffic for support, also from a busy bus.</source>
        <translation>Diagnose, Einstellungen, Verlauf und Datenverkehr für den Support sammeln, auch an einem belegten Bus.</translation>
    </message>
    <message>
        <source>sets from %1 to %2</source>
        <translation>stellt %1 bis %2 ein</translation>
    </message>
    <message>
        <source>At this load and these settings, the possible meanings of the manual differ too little.</source>
        <translation>Bei dieser Last und diesen Einstellungen unterscheiden sich die Lesarten des Handbuchs zu wenig.</translation>
    </message>
    <message>
        <source>The device gives %1. The inference predicts %2, and the alternative %3.</source>
        <translation>Das Gerät liefert %1. Nach der Annahme wäre %2 zu erwarten, nach der anderen Lesart %3.</translation>
    </message>
    <message>
        <source>The cells&apos; own sensors no longer give a temperature, so it may be far beyond the plan&apos;s limits. Check the chamber.</source>
        <translation>Die Sensoren der Wägezellen liefern keine Temperatur mehr; sie kann also weit außerhalb der Grenzen des Prüfplans liegen. Prüfen Sie die Klimakammer.</translation>
    </message>
    <message>
        <source>Add amounts that a weighbridge ticket, a flow meter or a reference instrument gives. It is as good as they are, and keeps a corner adjustment.</source>
        <translation>Füllen Sie Mengen ein, die ein Wiegeschein, ein Durchflusszähler oder ein Referenzinstrument angibt. Das Verfahren ist so genau wie diese und erhält einen Eckenabgleich aufrecht.</translation>
    </message>
    <message>
        <source>The adapter has seen damaged frames, as with checksum errors, during %1 s in all. CAN repeats them, and does not tell whose they were. Check the cables and the termination.</source>
        <translation>Der Adapter hat in %1 der Sekunden beschädigte Frames erkannt, etwa mit Prüfsummenfehlern. CAN wiederholt sie und verrät nicht, von wem sie stammten. Prüfen Sie die Kabel und den Abschluss.</translation>
    </message>
    <message>
        <source>By its record, the scale has %1. Its state: %2.</source>
        <translation>Laut ihren Daten hat die Waage %1. Status: %2.</translation>
    </message>
    <message>
        <source>the limit is %1 MB a line</source>
        <translation>die Grenze liegt bei %1 MB je Zeile</translation>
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
    <message>
        <source>Tick &amp;all</source>
        <translation>A&amp;lle anhaken</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>&amp;Keine anhaken</translation>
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
    <name>steelyard::ui::BatchDialog</name>
    <message>
        <source>Write to several devices</source>
        <translation>In mehrere Geräte schreiben</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>Aktuelle Werte werden gelesen…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>&amp;Schreiben</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back. One undo takes them all back.</source>
        <translation>Diese Werte werden geschrieben, gespeichert und zurückgelesen. Sie lassen sich alle in einem Schritt rückgängig machen.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>The history shows what was written.</source>
        <translation>Der Verlauf zeigt, was geschrieben wurde.</translation>
    </message>
    <message>
        <source>Devices that hold the new values: %1 of %2.</source>
        <translation>Geräte mit den neuen Werten: %1 von %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::BundleDialog</name>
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
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>Was getan wurde</translation>
    </message>
    <message>
        <source>&amp;Save a support bundle…</source>
        <translation>&amp;Supportpaket speichern…</translation>
    </message>
    <message>
        <source>Save these settings as a &amp;backup…</source>
        <translation>Diese Einstellungen als Si&amp;cherung speichern…</translation>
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
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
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
        <source>Support bundles (*.json)</source>
        <translation>Supportpakete (*.json)</translation>
    </message>
    <message>
        <source>%1: its settings are not known</source>
        <translation>%1: Die Einstellungen sind unbekannt</translation>
    </message>
    <message>
        <source>%1: nothing is recorded</source>
        <translation>%1: Nichts ist verzeichnet</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Supportpaket speichern</translation>
    </message>
    <message>
        <source>Report, settings and traffic are in %1.</source>
        <translation>Bericht, Einstellungen und Datenverkehr stehen in %1.</translation>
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
        <source>The settings are in %1.</source>
        <translation>Die Einstellungen stehen in %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CaptureDialog</name>
    <message>
        <source>No fault was seen in this traffic.</source>
        <translation>In diesem Datenverkehr war keine Störung zu erkennen.</translation>
    </message>
    <message>
        <source>Further findings, which the command decode lists: %1.</source>
        <translation>Weitere Befunde, die der Befehl decode auflistet: %1.</translation>
    </message>
    <message>
        <source>Bus load: %1 %, at most %2 %.</source>
        <translation>Buslast: %1 %, höchstens %2 %.</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>Tell from the traffic</source>
        <translation>Am Datenverkehr erkennen</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Devices heard</source>
        <translation>Mitgehörte Geräte</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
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
        <source>Replies</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Mean reply time</source>
        <translation>Mittlere Antwortzeit</translation>
    </message>
    <message>
        <source>Last weight</source>
        <translation>Letztes Gewicht</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Protocol</source>
        <translation>&amp;Protokoll</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Rate in bit/s</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Mitschnitt öffnen</translation>
    </message>
    <message>
        <source>Captures (*.trace *.json *.log *.candump *.asc *.trc *.txt *.hex *.bin *.raw *.cap)</source>
        <translation>Mitschnitte (*.trace *.json *.log *.candump *.asc *.trc *.txt *.hex *.bin *.raw *.cap)</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Devices heard: the first %1 of %2</source>
        <translation>Mitgehörte Geräte: die ersten %1 von %2</translation>
    </message>
    <message>
        <source>Devices heard: %1</source>
        <translation>Mitgehörte Geräte: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellCard</name>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>%1, %2. Load %3, share %4, counts %5, noise %6, from the baseline %7.</source>
        <translation>%1, %2. Last %3, Anteil %4, Digits %5, Rauschen %6, Abweichung vom Referenzzustand %7.</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>Digits</translation>
    </message>
    <message>
        <source>drift %1</source>
        <translation>Drift %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellHistoryDialog</name>
    <message>
        <source>Compare a cell&apos;s runs</source>
        <translation>Prüfläufe einer Zelle vergleichen</translation>
    </message>
    <message>
        <source>&amp;Cell</source>
        <translation>&amp;Zelle</translation>
    </message>
    <message>
        <source>%1, runs: %2</source>
        <translation>%1, Prüfläufe: %2</translation>
    </message>
    <message>
        <source>No run has a cell with the serial number “%1”.</source>
        <translation>Kein Prüflauf enthält eine Zelle mit der Seriennummer „%1“.</translation>
    </message>
    <message>
        <source>No cell with a serial number has been in a run.</source>
        <translation>Keine Zelle mit Seriennummer war bisher in einem Prüflauf.</translation>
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
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>Before the tables</source>
        <translation>Vor den Tabellen</translation>
    </message>
    <message>
        <source>After the tables</source>
        <translation>Nach den Tabellen</translation>
    </message>
    <message>
        <source>Corrected, not in the device</source>
        <translation>Korrigiert, nicht im Gerät</translation>
    </message>
    <message>
        <source>All cells, each judged apart</source>
        <translation>Alle Zellen, einzeln bewertet</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>The pass that decides</source>
        <translation>Der maßgebliche Durchgang</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CertificateForm</name>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatur (°C)</translation>
    </message>
    <message>
        <source>Seals before</source>
        <translation>Siegel vorher</translation>
    </message>
    <message>
        <source>Seals after</source>
        <translation>Siegel nachher</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Nächste Prüfung fällig</translation>
    </message>
    <message>
        <source>Take the names and addresses that the records have now</source>
        <translation>Die jetzt hinterlegten Namen und Anschriften übernehmen</translation>
    </message>
    <message>
        <source>Certificate&apos;s language</source>
        <translation>Sprache des Kalibrierscheins</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>Jahr-Monat-Tag</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Reason for this revision</source>
        <translation>Grund für diese Revision</translation>
    </message>
    <message>
        <source>Check on the indicator: load</source>
        <translation>Kontrolle am Anzeigegerät: Last</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>The check on the indicator needs both its load and its indication.</source>
        <translation>Die Kontrolle am Anzeigegerät braucht Last und Anzeige.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CertificatePanel</name>
    <message>
        <source>Certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>De&amp;tails</source>
        <translation>&amp;Details</translation>
    </message>
    <message>
        <source>Previe&amp;w</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Reason for the amendment</source>
        <translation>Grund der Berichtigung</translation>
    </message>
    <message>
        <source>Discard the amendment</source>
        <translation>Berichtigung verwerfen</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>&amp;Your company…</source>
        <translation>Ihre Fi&amp;rma…</translation>
    </message>
    <message>
        <source>Yes, &amp;issue it</source>
        <translation>&amp;Ja, ausstellen</translation>
    </message>
    <message>
        <source>&amp;Issue…</source>
        <translation>Auss&amp;tellen…</translation>
    </message>
    <message>
        <source>Begin the a&amp;mendment</source>
        <translation>&amp;Berichtigung beginnen</translation>
    </message>
    <message>
        <source>A&amp;mend…</source>
        <translation>&amp;Berichtigen…</translation>
    </message>
    <message>
        <source>Draft %1</source>
        <translation>Entwurf %1</translation>
    </message>
    <message>
        <source>Certificate %1: %2</source>
        <translation>Kalibrierschein %1: %2</translation>
    </message>
    <message>
        <source>Draft that amends %1: %2</source>
        <translation>Entwurf zur Berichtigung von %1: %2</translation>
    </message>
    <message>
        <source>Draft: %1</source>
        <translation>Entwurf: %1</translation>
    </message>
    <message>
        <source>Open the a&amp;mendment</source>
        <translation>&amp;Berichtigung öffnen</translation>
    </message>
    <message>
        <source>It has been replaced by %1.</source>
        <translation>Er wurde durch %1 ersetzt.</translation>
    </message>
    <message>
        <source>An amendment of it has been begun, and is still a draft.</source>
        <translation>Eine Berichtigung dazu wurde begonnen und ist noch ein Entwurf.</translation>
    </message>
    <message>
        <source>Issue it as “%1”? It gets its number, and never changes after that.</source>
        <translation>Als „%1“ ausstellen? Er erhält seine Nummer und ist danach unveränderlich.</translation>
    </message>
    <message>
        <source>The new revision names this one, and the reason.</source>
        <translation>Die neue Revision nennt diese und den Grund.</translation>
    </message>
    <message>
        <source>A draft can be corrected until it is issued.</source>
        <translation>Ein Entwurf lässt sich korrigieren, bis er ausgestellt ist.</translation>
    </message>
    <message>
        <source>Issued %1.</source>
        <translation>Ausgestellt am %1.</translation>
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
        <source>Nothing needs to change.</source>
        <translation>Es ist nichts zu ändern.</translation>
    </message>
    <message>
        <source>Consequences</source>
        <translation>Folgen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChannelLegend</name>
    <message>
        <source>no samples</source>
        <translation>keine Abtastwerte</translation>
    </message>
    <message>
        <source>%1 s old</source>
        <translation>%1 s alt</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Up and Down choose a channel, and Space shows or hides it.</source>
        <translation>Pfeil auf und Pfeil ab wählen einen Kanal, die Leertaste blendet ihn ein oder aus.</translation>
    </message>
    <message>
        <source>Show &amp;every trace</source>
        <translation>&amp;Alle Kurven zeigen</translation>
    </message>
    <message>
        <source>Show &amp;only the chosen trace</source>
        <translation>&amp;Nur die gewählte Kurve zeigen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChartPanel</name>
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
        <source>The samples as CSV…</source>
        <translation>Die Abtastwerte als CSV…</translation>
    </message>
    <message>
        <source>left out, as missing or not valid: %1</source>
        <translation>ausgelassen, da fehlend oder ungültig: %1</translation>
    </message>
    <message>
        <source>%1, in %2: %3</source>
        <translation>%1, in %2: %3</translation>
    </message>
    <message>
        <source>%1, with no unit: %2</source>
        <translation>%1, ohne Einheit: %2</translation>
    </message>
    <message>
        <source>Spectrum of %1</source>
        <translation>Spektrum von %1</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>Simulierte Daten.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Give each channel a lane and a scale of its own</source>
        <translation>Jedem Kanal eine eigene Spur und Skala geben</translation>
    </message>
    <message>
        <source>This needs two channels on the chart.</source>
        <translation>Dazu müssen zwei Kanäle im Diagramm sein.</translation>
    </message>
    <message>
        <source>One channel &amp;against another…</source>
        <translation>Kanal &amp;gegen Kanal auftragen…</translation>
    </message>
    <message>
        <source>%1, over %2 s at %3 samples a second: the selection&apos;s longest stretch of valid samples.</source>
        <translation>%1, aus %2 s mit %3 Abtastwerten pro Sekunde: dem längsten Abschnitt gültiger Abtastwerte in der Auswahl.</translation>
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
    <message>
        <source>The next certificate will be %1.</source>
        <translation>Der nächste Kalibrierschein erhält die Nummer %1.</translation>
    </message>
    <message>
        <source>the one after the last</source>
        <translation>die auf die letzte folgende</translation>
    </message>
    <message>
        <source>&amp;Pattern of the numbers</source>
        <translation>Nummern&amp;muster</translation>
    </message>
    <message>
        <source>{NNNN} is the running number; {YYYY}, {YY} and {MM} are the year and the month. Give each of your computers a pattern of its own.</source>
        <translation>{NNNN} ist die laufende Nummer; {YYYY}, {YY} und {MM} sind Jahr und Monat. Geben Sie jedem Ihrer Computer ein eigenes Muster.</translation>
    </message>
    <message>
        <source>Next r&amp;unning number</source>
        <translation>Nächste &amp;laufende Nummer</translation>
    </message>
    <message>
        <source>&amp;Months between visits</source>
        <translation>&amp;Prüfintervall in Monaten</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>This is not a pattern yet.</source>
        <translation>Das ist noch kein Muster.</translation>
    </message>
    <message>
        <source>Next running number</source>
        <translation>Nächste laufende Nummer</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ComparisonDialog</name>
    <message>
        <source>Compare devices</source>
        <translation>Geräte vergleichen</translation>
    </message>
    <message>
        <source>Connect at least two devices, to compare them. Ctrl or Shift selects several in the list of devices.</source>
        <translation>Verbinden Sie mindestens zwei Geräte, um sie zu vergleichen. Mit Ctrl oder Shift wählen Sie in der Geräteliste mehrere aus.</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familien</translation>
    </message>
    <message>
        <source>Each family has its own parameters, and so its own table. Apply writes the edits of all of them.</source>
        <translation>Jede Familie hat eigene Parameter und daher eine eigene Tabelle. „Anwenden“ schreibt die Änderungen aller Familien.</translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>Parameter suchen</translation>
    </message>
    <message>
        <source>&amp;Only differences</source>
        <translation>&amp;Nur Unterschiede</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Preview the edits, and write them (Ctrl+S)</source>
        <translation>Änderungen ansehen und schreiben (Ctrl+S)</translation>
    </message>
    <message>
        <source>&amp;Edit for all</source>
        <translation>Für alle &amp;bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Copy to all</source>
        <translation>In alle &amp;kopieren</translation>
    </message>
    <message>
        <source>Enter edits a device&apos;s value, or under “All devices” the whole row. Nothing is written before Apply.</source>
        <translation>Die Eingabetaste bearbeitet den Wert eines Geräts, unter „Alle Geräte“ die ganze Zeile. Geschrieben wird erst mit „Anwenden“.</translation>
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
    <message>
        <source>Close, and discard the edits that have not been written?</source>
        <translation>Schließen und die nicht geschriebenen Änderungen verwerfen?</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ComparisonModel</name>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 lässt sich nur lesen.</translation>
    </message>
    <message>
        <source>%1 decides how a device is reached. Change it on that device&apos;s own page, or move the whole bus to another rate under Support.</source>
        <translation>%1 bestimmt, wie ein Gerät erreicht wird. Ändern Sie dies auf der Seite des jeweiligen Geräts, oder stellen Sie unter „Support“ den ganzen Bus auf eine andere Rate um.</translation>
    </message>
    <message>
        <source>≠ differs</source>
        <translation>≠ verschieden</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>getrennt</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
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
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ComparisonTable</name>
    <message>
        <source>Parameters of each device</source>
        <translation>Parameter jedes Geräts</translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation>Wählen Sie zuerst einen Parameter.</translation>
    </message>
    <message>
        <source>First go to the device&apos;s value that all are to get.</source>
        <translation>Gehen Sie zuerst zu dem Gerätewert, den alle erhalten sollen.</translation>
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
    <name>steelyard::ui::DeckDrawing</name>
    <message>
        <source>Plan of the deck</source>
        <translation>Plan der Brücke</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Sektion %1</translation>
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
    <name>steelyard::ui::DeviceTree</name>
    <message>
        <source>Scales and devices</source>
        <translation>Waagen und Geräte</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop searching %1</source>
        <translation>Suche an %1 stoppen</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Stop &amp;watching</source>
        <translation>&amp;Nicht mehr beobachten</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>&amp;Beobachten</translation>
    </message>
    <message>
        <source>&amp;Stop searching this port</source>
        <translation>&amp;Suche an diesem Anschluss stoppen</translation>
    </message>
    <message>
        <source>Stop &amp;all searches</source>
        <translation>&amp;Alle Suchen stoppen</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>Geräte su&amp;chen…</translation>
    </message>
    <message>
        <source>No devices yet.
Choose Find devices.</source>
        <translation>Noch keine Geräte.
Wählen Sie „Geräte suchen“.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceTreeModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Ohne Standort</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>Belegt: %1</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>%1. Double-click it, or press Enter, to watch it.</source>
        <translation>%1. Zum Beobachten doppelklicken oder die Eingabetaste drücken.</translation>
    </message>
    <message>
        <source>no answer %1</source>
        <translation>keine Antwort %1</translation>
    </message>
    <message>
        <source>no answer at %1 of %2 rates</source>
        <translation>keine Antwort bei %1 von %2 Bitraten</translation>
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
    <message>
        <source>For spreadsheets that use a decimal &amp;comma (1,5;2,5)</source>
        <translation>Für Tabellenprogramme mit Dezimal&amp;komma (1,5;2,5)</translation>
    </message>
    <message>
        <source>Channels are read one after another, so each has its own times. To give every row a value of every channel, choose a rate to resample at. A low rate takes means, and a high one fills in between the readings.</source>
        <translation>Die Kanäle werden nacheinander gelesen und haben daher eigene Zeiten. Damit jede Zeile einen Wert jedes Kanals enthält, wählen Sie eine Rate zum Neuabtasten. Eine niedrige Rate mittelt, eine hohe füllt zwischen den Messwerten auf.</translation>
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
    <name>steelyard::ui::FindingList</name>
    <message>
        <source>Likely faults</source>
        <translation>Wahrscheinliche Störungen</translation>
    </message>
    <message>
        <source>Possibly</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Replace cell %1…</source>
        <translation>Zelle %1 tauschen…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GatherDialog</name>
    <message>
        <source>Bundle a bus or scale</source>
        <translation>Supportpaket für Bus oder Waage</translation>
    </message>
    <message>
        <source>Any protocol</source>
        <translation>Jedes Protokoll</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Jede Rate</translation>
    </message>
    <message>
        <source>Only &amp;listen, and send nothing</source>
        <translation>Nur &amp;mithören und nichts senden</translation>
    </message>
    <message>
        <source>Gather the s&amp;cale</source>
        <translation>&amp;Daten der Waage sammeln</translation>
    </message>
    <message>
        <source>No scale is recorded</source>
        <translation>Keine Waage angelegt</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Rate in bit/s</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>&amp;Gather the bus</source>
        <translation>Daten des &amp;Busses sammeln</translation>
    </message>
    <message>
        <source>Sc&amp;ale</source>
        <translation>Waag&amp;e</translation>
    </message>
    <message>
        <source>A bundle holds each device&apos;s health, settings and history, and the traffic. No device is changed. If a PLC or an indicator is driving the bus, Steelyard listens to it instead of asking.</source>
        <translation>Ein Supportpaket enthält Diagnose, Einstellungen und Verlauf jedes Geräts sowie den Datenverkehr. Kein Gerät wird verändert. Steuert eine SPS oder ein Anzeigegerät den Bus, hört Steelyard mit, statt abzufragen.</translation>
    </message>
    <message>
        <source>Choose a port first.</source>
        <translation>Wählen Sie zuerst einen Anschluss.</translation>
    </message>
    <message>
        <source>Searching: %1</source>
        <translation>Suche: %1</translation>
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
        <source>Watching %1 for some seconds. Leave the load as it is.</source>
        <translation>%1 wird einige Sekunden beobachtet. Lassen Sie die Last unverändert.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Help</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HelpWindow</name>
    <message>
        <source>Steelyard manual</source>
        <translation>Steelyard-Handbuch</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Handbuch durchsuchen</translation>
    </message>
    <message>
        <source>Search, in English (Ctrl+F)</source>
        <translation>Suchen, auf Englisch (Ctrl+F)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vor</translation>
    </message>
    <message>
        <source>No part of the manual holds all these words.</source>
        <translation>Kein Abschnitt des Handbuchs enthält alle diese Wörter.</translation>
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
    <message>
        <source>Co&amp;mpare lab runs…</source>
        <translation>&amp;Prüfläufe vergleichen…</translation>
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
    <name>steelyard::ui::InstrumentChooser</name>
    <message>
        <source>Profile file…</source>
        <translation>Profildatei…</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>A serial port, or tcp:HOST:PORT</source>
        <translation>Ein serieller Anschluss oder tcp:HOST:PORT</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Rate in bit/s</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Serial no.</source>
        <translation>Seriennr.</translation>
    </message>
    <message>
        <source>Certificate no.</source>
        <translation>Kalibrierschein-Nr.</translation>
    </message>
    <message>
        <source>Open an instrument profile</source>
        <translation>Instrumentenprofil öffnen</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profile (*.json)</translation>
    </message>
    <message>
        <source>The instrument&apos;s address is a whole number, not “%1”.</source>
        <translation>Die Adresse des Instruments ist eine ganze Zahl, nicht „%1“.</translation>
    </message>
    <message>
        <source>The instrument&apos;s rate is a whole number, not “%1”.</source>
        <translation>Die Rate des Instruments ist eine ganze Zahl, nicht „%1“.</translation>
    </message>
    <message>
        <source>%1: choose its port.</source>
        <translation>%1: Wählen Sie den Anschluss.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>It answers: %1 (simulated).</source>
        <translation>Es antwortet: %1 (simuliert).</translation>
    </message>
    <message>
        <source>It answers: %1.</source>
        <translation>Es antwortet: %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::InstrumentDialog</name>
    <message>
        <source>&amp;Instrument</source>
        <translation>&amp;Instrument</translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation>&amp;Senden</translation>
    </message>
    <message>
        <source>Instruments on the chart</source>
        <translation>Instrumente im Diagramm</translation>
    </message>
    <message>
        <source>On the chart</source>
        <translation>Im Diagramm</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>&amp;Remove from the chart</source>
        <translation>Aus dem Diagramm &amp;entfernen</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumente</translation>
    </message>
    <message>
        <source>Set &amp;point</source>
        <translation>Soll&amp;wert</translation>
    </message>
    <message>
        <source>Your own profiles go in %1.</source>
        <translation>Eigene Profile gehören in %1.</translation>
    </message>
    <message>
        <source>&amp;Add to the chart</source>
        <translation>Zum Diagramm &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Save a &amp;copy of the profile…</source>
        <translation>&amp;Kopie des Profils speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>This instrument can only be read.</source>
        <translation>Dieses Instrument lässt sich nur auslesen.</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>%1: the set point is %2, as read back.</source>
        <translation>%1: Der zurückgelesene Sollwert ist %2.</translation>
    </message>
    <message>
        <source>This profile cannot be read, so it is not copied.</source>
        <translation>Dieses Profil lässt sich nicht lesen und wird daher nicht kopiert.</translation>
    </message>
    <message>
        <source>Save a copy of the profile</source>
        <translation>Kopie des Profils speichern</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profile (*.json)</translation>
    </message>
    <message>
        <source>Edit %1 in a text editor, then press Test.</source>
        <translation>Bearbeiten Sie %1 in einem Texteditor und drücken Sie dann „Testen“.</translation>
    </message>
    <message>
        <source>%1 is on the chart already.</source>
        <translation>%1 ist schon im Diagramm.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobPage</name>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Waiting for the load to change.</source>
        <translation>Warten auf Laständerung.</translation>
    </message>
    <message>
        <source>Waiting for it to settle.</source>
        <translation>Warten auf Stillstand.</translation>
    </message>
    <message>
        <source>Waiting for the expected load.</source>
        <translation>Warten auf die erwartete Last.</translation>
    </message>
    <message>
        <source>The load cannot be recognised. Any that rests for %1 s is captured.</source>
        <translation>Die Last lässt sich nicht erkennen. Jede, die %1 s ruht, wird erfasst.</translation>
    </message>
    <message>
        <source>Opening the job…</source>
        <translation>Aufgabe wird geöffnet…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Putting back what was changed on the way…</source>
        <translation>Zwischenzeitliche Änderungen werden zurückgenommen…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard this job and what it has measured? What it has already written stays.</source>
        <translation>Diese Aufgabe samt ihren Messungen verwerfen? Was sie schon geschrieben hat, bleibt.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Nothing is lost. The start page lists the job until it is finished.</source>
        <translation>Nichts geht verloren. Die Startseite führt die Aufgabe auf, bis sie abgeschlossen ist.</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>Capture by itself, with a sound, once the load has settled (F8).</source>
        <translation>Selbsttätig und mit Signalton erfassen, sobald die Last ruht (F8).</translation>
    </message>
    <message>
        <source>Load the rig</source>
        <translation>Prüfstand belasten</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Let the simulated rig do what the instruction says (F7).</source>
        <translation>Den simulierten Prüfstand die Anweisung ausführen lassen (F7).</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>The steps before “%1” must be done first.</source>
        <translation>Die Schritte vor „%1“ müssen zuerst erledigt werden.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobTabs</name>
    <message>
        <source>Overview and jobs</source>
        <translation>Übersicht und Aufgaben</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>That job was saved by a later version of Steelyard.</source>
        <translation>Diese Aufgabe wurde von einer neueren Steelyard-Version gespeichert.</translation>
    </message>
    <message>
        <source>First find the device. Then choose “%1” again.</source>
        <translation>Suchen Sie zuerst das Gerät. Wählen Sie dann erneut „%1“.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobWorker</name>
    <message>
        <source>Waiting for the cell to settle: %1 °C, %2</source>
        <translation>Warten, bis die Zelle stabil ist: %1 °C, %2</translation>
    </message>
    <message>
        <source>Waiting for a steady reading: %1</source>
        <translation>Warten auf einen stabilen Messwert: %1</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, noch etwa %2 s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LabResults</name>
    <message>
        <source>Figure</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Save &amp;all reports…</source>
        <translation>Alle Be&amp;richte speichern…</translation>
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
    <message>
        <source>Show this cell&apos;s &amp;report…</source>
        <translation>&amp;Bericht dieser Zelle zeigen…</translation>
    </message>
    <message>
        <source>&amp;Data sheet…</source>
        <translation>D&amp;atenblatt…</translation>
    </message>
    <message>
        <source>Its readin&amp;gs…</source>
        <translation>Ihre &amp;Messwerte…</translation>
    </message>
    <message>
        <source>Co&amp;mpare its runs…</source>
        <translation>Ihre Prüfläufe ver&amp;gleichen…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Lamp</name>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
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
        <source>&amp;Large chart</source>
        <translation>&amp;Großes Diagramm</translation>
    </message>
    <message>
        <source>Chart &amp;all connected devices</source>
        <translation>&amp;Alle verbundenen Geräte darstellen</translation>
    </message>
    <message>
        <source>Chart every device of a &amp;port</source>
        <translation>Alle Geräte eines An&amp;schlusses darstellen</translation>
    </message>
    <message>
        <source>Chart only the &amp;selected device</source>
        <translation>&amp;Nur das gewählte Gerät darstellen</translation>
    </message>
    <message>
        <source>&amp;Instruments and overheard weights</source>
        <translation>&amp;Instrumente und mitgehörte Gewichte</translation>
    </message>
    <message>
        <source>Choose a device or a channel first.</source>
        <translation>Wählen Sie zuerst ein Gerät oder einen Kanal.</translation>
    </message>
    <message>
        <source>When “%1” passes the level, the chart marks that moment and pauses on it.</source>
        <translation>Wenn „%1“ den Pegel durchläuft, markiert das Diagramm diesen Moment und hält dort an.</translation>
    </message>
    <message>
        <source>&amp;Level, in that channel&apos;s unit</source>
        <translation>&amp;Pegel, in der Einheit dieses Kanals</translation>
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
    <message>
        <source>A recording holds at most %1 channels, so further ones are not recorded.</source>
        <translation>Eine Aufzeichnung fasst höchstens %1 Kanäle, daher werden weitere nicht aufgezeichnet.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LiveWeight</name>
    <message>
        <source>not connected</source>
        <translation>nicht verbunden</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>in Bewegung</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>steady for %1 s</source>
        <translation>Stillstand seit %1 s</translation>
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
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Scales and devices</source>
        <translation>&amp;Waagen und Geräte</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>The &amp;page</source>
        <translation>&amp;Seite</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>The simulated &amp;rig</source>
        <translation>Simulierter &amp;Prüfstand</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Messages</source>
        <translation>&amp;Meldungen</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>The &amp;next part of the window</source>
        <translation>&amp;Nächster Fensterbereich</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>The pre&amp;vious part of the window</source>
        <translation>&amp;Voriger Fensterbereich</translation>
    </message>
    <message>
        <source>Shift+F6</source>
        <translation>Shift+F6</translation>
    </message>
    <message>
        <source>The next &amp;tab</source>
        <translation>Nächster &amp;Tab</translation>
    </message>
    <message>
        <source>Ctrl+Tab</source>
        <translation>Ctrl+Tab</translation>
    </message>
    <message>
        <source>Sto&amp;p searching</source>
        <translation>Su&amp;che stoppen</translation>
    </message>
    <message>
        <source>End the search on every port.</source>
        <translation>Die Suche an allen Anschlüssen beenden.</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Light text on a dark ground.</source>
        <translation>Helle Schrift auf dunklem Grund.</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>&amp;Hoher Kontrast</translation>
    </message>
    <message>
        <source>Pure black and white with strong outlines, for sunlight.</source>
        <translation>Reines Schwarz-Weiß mit kräftigen Umrissen, für Sonnenlicht.</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>&amp;Startseite</translation>
    </message>
    <message>
        <source>Unfinished and recent jobs, and those that can be begun.</source>
        <translation>Offene und letzte Aufgaben sowie die, die sich beginnen lassen.</translation>
    </message>
    <message>
        <source>Alt+Home</source>
        <translation>Alt+Home</translation>
    </message>
    <message>
        <source>&amp;Instruments…</source>
        <translation>&amp;Instrumente…</translation>
    </message>
    <message>
        <source>Read, set or chart a thermometer, chamber, indicator or balance.</source>
        <translation>Ein Thermometer, eine Klimakammer, ein Anzeigegerät oder eine Laborwaage auslesen, einstellen oder darstellen.</translation>
    </message>
    <message>
        <source>Repla&amp;y a file…</source>
        <translation>Datei &amp;wiedergeben…</translation>
    </message>
    <message>
        <source>Let a trace, a bundle or a survey report stand in for its devices.</source>
        <translation>Einen Mitschnitt, ein Supportpaket oder einen Bestandsbericht anstelle der darin enthaltenen Geräte verwenden.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ManualBrowser</name>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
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
    <message>
        <source>The device is no longer connected.</source>
        <translation>Das Gerät ist nicht mehr verbunden.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MessagePanes</name>
    <message>
        <source>Decoded fields</source>
        <translation>Dekodierte Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::NoticeBar</name>
    <message>
        <source>Earlier message (Left)</source>
        <translation>Frühere Meldung (Pfeil links)</translation>
    </message>
    <message>
        <source>Later message (Right)</source>
        <translation>Spätere Meldung (Pfeil rechts)</translation>
    </message>
    <message>
        <source>Dismiss the message (Delete). The log keeps it.</source>
        <translation>Meldung ausblenden (Entf). Sie bleibt im Log.</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>No messages.</source>
        <translation>Keine Meldungen.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Cure</source>
        <translation>Abhilfe</translation>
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
    <name>steelyard::ui::PagePreview</name>
    <message>
        <source>Laying out the pages…</source>
        <translation>Seiten werden aufgebaut…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PairsDialog</name>
    <message>
        <source>One channel against another</source>
        <translation>Kanal gegen Kanal</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;Auftragen</translation>
    </message>
    <message>
        <source>&amp;against</source>
        <translation>&amp;gegen</translation>
    </message>
    <message>
        <source>o&amp;ver</source>
        <translation>&amp;Bereich</translation>
    </message>
    <message>
        <source>the whole trace</source>
        <translation>die ganze Kurve</translation>
    </message>
    <message>
        <source>the chart&apos;s selection</source>
        <translation>die Auswahl im Diagramm</translation>
    </message>
    <message>
        <source>&amp;Export the pairs…</source>
        <translation>Wertepaare e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Pairing the samples…</source>
        <translation>Wertepaare werden gebildet…</translation>
    </message>
    <message>
        <source>One of the two channels is no longer on the chart. Choose another.</source>
        <translation>Einer der beiden Kanäle ist nicht mehr im Diagramm. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Choose two different channels.</source>
        <translation>Wählen Sie zwei verschiedene Kanäle.</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>Simulierte Daten.</translation>
    </message>
    <message>
        <source>Saved as %1. Pairs: %2.</source>
        <translation>Gespeichert als %1. Wertepaare: %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Panels</name>
    <message>
        <source>Scales and devices</source>
        <translation>Waagen und Geräte</translation>
    </message>
    <message>
        <source>Simulated rig</source>
        <translation>Simulierter Prüfstand</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Open or close this panel (%1)</source>
        <translation>Diesen Bereich öffnen oder schließen (%1)</translation>
    </message>
    <message>
        <source>Simulated rig: %1</source>
        <translation>Simulierter Prüfstand: %1</translation>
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
    <message>
        <source>The device is no longer connected.</source>
        <translation>Das Gerät ist nicht mehr verbunden.</translation>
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
    <message>
        <source>Everyday</source>
        <translation>Häufig gebraucht</translation>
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
    <message>
        <source>%1 is no longer connected. Nothing was written.</source>
        <translation>%1 ist nicht mehr verbunden. Es wurde nichts geschrieben.</translation>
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
    <message>
        <source>A backup, exported records and a test plan are each opened from their own job: Backups, Records or Characterise cells.</source>
        <translation>Eine Sicherung, exportierte Protokolle und ein Prüfplan werden jeweils in ihrer eigenen Aufgabe geöffnet: „Sicherungen“, „Protokolle“ oder „Zellen charakterisieren“.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Readout</name>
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
        <translation>&amp;Nullstellen</translation>
    </message>
    <message>
        <source>&amp;Tare</source>
        <translation>&amp;Tarieren</translation>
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
    <message>
        <source>The notes and markers were not saved. %1</source>
        <translation>Die Notizen und Marken wurden nicht gespeichert. %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsDialog</name>
    <message>
        <source>Records</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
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
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Your &amp;company…</source>
        <translation>Ihre &amp;Firma…</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 Protokolle stehen in %2.</translation>
    </message>
    <message>
        <source>Search by name, number or date</source>
        <translation>Nach Name, Nummer oder Datum suchen</translation>
    </message>
    <message>
        <source>Which scales</source>
        <translation>Welche Waagen</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In Betrieb</translation>
    </message>
    <message>
        <source>Due this month</source>
        <translation>Diesen Monat fällig</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>&amp;Go on with the visit</source>
        <translation>Einsatz f&amp;ortsetzen</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>B&amp;earbeiten…</translation>
    </message>
    <message>
        <source>&amp;Delete the draft…</source>
        <translation>Entwurf &amp;löschen…</translation>
    </message>
    <message>
        <source>Imp&amp;ort…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Scales: %1. Certificates and drafts: %2.</source>
        <translation>Waagen: %1. Kalibrierscheine und Entwürfe: %2.</translation>
    </message>
    <message>
        <source>Bring b&amp;ack</source>
        <translation>&amp;Zurückholen</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Archivieren</translation>
    </message>
    <message>
        <source>E&amp;xport this scale&apos;s job…</source>
        <translation>Diese Waage e&amp;xportieren…</translation>
    </message>
    <message>
        <source>E&amp;xport all…</source>
        <translation>Alle e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Choose a scale to see how it has been found over the years, or a visit to see its certificate.</source>
        <translation>Wählen Sie eine Waage, um zu sehen, wie sie über die Jahre vorgefunden wurde, oder einen Einsatz für seinen Kalibrierschein.</translation>
    </message>
    <message>
        <source>%1 is now listed under “Archived”, with its certificates.</source>
        <translation>%1 steht jetzt samt Kalibrierscheinen unter „Archiviert“.</translation>
    </message>
    <message>
        <source>%1 is listed under “In use” again.</source>
        <translation>%1 steht wieder unter „In Betrieb“.</translation>
    </message>
    <message>
        <source>Delete the draft</source>
        <translation>Entwurf löschen</translation>
    </message>
    <message>
        <source>Delete this draft, with its measurements? That cannot be undone.</source>
        <translation>Diesen Entwurf samt seinen Messungen löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Co&amp;mpare its cells&apos; runs over time…</source>
        <translation>&amp;Prüfläufe seiner Zellen im Zeitverlauf vergleichen…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsEditDialog</name>
    <message>
        <source>Its address</source>
        <translation>Anschrift</translation>
    </message>
    <message>
        <source>Edit the record</source>
        <translation>Stammdaten bearbeiten</translation>
    </message>
    <message>
        <source>Certificates that have been issued stay as they are.</source>
        <translation>Bereits ausgestellte Kalibrierscheine bleiben unverändert.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Waage</translation>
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
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsModel</name>
    <message>
        <source>No customer named</source>
        <translation>Ohne Kunde</translation>
    </message>
    <message>
        <source>No site named</source>
        <translation>Ohne Standort</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Nächste Prüfung</translation>
    </message>
    <message>
        <source>No number yet</source>
        <translation>Noch ohne Nummer</translation>
    </message>
    <message>
        <source>Calibrations and lab runs</source>
        <translation>Kalibrierungen und Prüfläufe</translation>
    </message>
    <message>
        <source>Customer, site, scale, certificate</source>
        <translation>Kunde, Standort, Waage, Kalibrierschein</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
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
        <translation>Als &amp;PDF speichern…</translation>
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
        <source>Item</source>
        <translation>Angabe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>There is no report to save yet.</source>
        <translation>Es gibt noch keinen Bericht zum Speichern.</translation>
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
        <source>Faults of the bus</source>
        <translation>Störungen am Bus</translation>
    </message>
    <message>
        <source>At cell</source>
        <translation>An Zelle</translation>
    </message>
    <message>
        <source>Mount a new cell there</source>
        <translation>Dort neue Zelle einbauen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SavedJobList</name>
    <message>
        <source>Unfinished and recent jobs</source>
        <translation>Offene und letzte Aufgaben</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Zuletzt geändert</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>That job is open. Discard it on its own page.</source>
        <translation>Diese Aufgabe ist geöffnet. Verwerfen Sie sie auf ihrer eigenen Seite.</translation>
    </message>
    <message>
        <source>Discard a job</source>
        <translation>Aufgabe verwerfen</translation>
    </message>
    <message>
        <source>Discard “%1” and what it has measured? What it has already written stays.</source>
        <translation>„%1“ samt Messungen verwerfen? Was schon geschrieben wurde, bleibt.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>“%1” is discarded.</source>
        <translation>„%1“ ist verworfen.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleBar</name>
    <message>
        <source>← Back to the scale</source>
        <translation>← Zurück zur Waage</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>Zelle %1 von %2</translation>
    </message>
    <message>
        <source>Total, in doubt: %1</source>
        <translation>Summe, zweifelhaft: %1</translation>
    </message>
    <message>
        <source>Total: %1</source>
        <translation>Summe: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleItem</name>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>There is no fresh weight. Wait for the cells.</source>
        <translation>Es liegt kein aktuelles Gewicht vor. Warten Sie auf die Zellen.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleReadout</name>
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
        <source>In doubt</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>&amp;Zero</source>
        <translation>&amp;Nullstellen</translation>
    </message>
    <message>
        <source>With the deck empty. It acts on this view only: no cell is changed, and no seal moves.</source>
        <translation>Bei leerer Brücke. Wirkt nur in dieser Ansicht: Keine Zelle wird geändert, und kein Siegelzähler zählt weiter.</translation>
    </message>
    <message>
        <source>&amp;Tare</source>
        <translation>&amp;Tarieren</translation>
    </message>
    <message>
        <source>Shows the net weight from now on, in this view only.</source>
        <translation>Zeigt ab jetzt das Nettogewicht, nur in dieser Ansicht.</translation>
    </message>
    <message>
        <source>Ends Zero and Tare, and shows what the cells give.</source>
        <translation>Hebt Nullstellung und Tara auf und zeigt, was die Zellen liefern.</translation>
    </message>
    <message>
        <source>Above Max: %1</source>
        <translation>Über Max: %1</translation>
    </message>
    <message>
        <source>Cl&amp;ear</source>
        <translation>Lös&amp;chen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleView</name>
    <message>
        <source>Check &amp;afresh</source>
        <translation>Neu &amp;prüfen</translation>
    </message>
    <message>
        <source>Forgets the faults that have been seen, as after a repair.</source>
        <translation>Vergisst die bisher erkannten Störungen, etwa nach einer Reparatur.</translation>
    </message>
    <message>
        <source>Cell %1 cannot be opened. %2</source>
        <translation>Zelle %1 lässt sich nicht öffnen. %2</translation>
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
    <message>
        <source>Plan of the deck</source>
        <translation>Plan der Brücke</translation>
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
    <message>
        <source>Begin a job</source>
        <translation>Aufgabe beginnen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::StepList</name>
    <message>
        <source>not yet possible</source>
        <translation>noch nicht möglich</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>in doubt</source>
        <translation>zweifelhaft</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SurveyDialog</name>
    <message>
        <source>Survey</source>
        <translation>Bestandsaufnahme</translation>
    </message>
    <message>
        <source>Inferences</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>What Steelyard assumes</source>
        <translation>Was Steelyard annimmt</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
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
        <source>S&amp;tart</source>
        <translation>S&amp;tarten</translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation>St&amp;oppen</translation>
    </message>
    <message>
        <source>&amp;Save the report…</source>
        <translation>Bericht &amp;speichern…</translation>
    </message>
    <message>
        <source>Progress of the survey</source>
        <translation>Fortschritt der Bestandsaufnahme</translation>
    </message>
    <message>
        <source>Where a manual is unclear, Steelyard has had to assume. A survey checks that against your device. It only reads, so it is safe on a sealed scale. Leave the load as it is meanwhile.</source>
        <translation>Wo ein Handbuch unklar ist, musste Steelyard Annahmen treffen. Eine Bestandsaufnahme überprüft sie an Ihrem Gerät. Sie liest nur und ist daher auch bei einer versiegelten Waage unbedenklich. Lassen Sie die Last währenddessen unverändert.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>I&amp;nferences</source>
        <translation>A&amp;nnahmen</translation>
    </message>
    <message>
        <source>Para&amp;meters</source>
        <translation>Para&amp;meter</translation>
    </message>
    <message>
        <source>Choose the port that the device is on.</source>
        <translation>Wählen Sie den Anschluss des Geräts.</translation>
    </message>
    <message>
        <source>The survey was stopped. The device is unchanged.</source>
        <translation>Die Bestandsaufnahme wurde gestoppt. Das Gerät ist unverändert.</translation>
    </message>
    <message>
        <source>Save the survey report</source>
        <translation>Bestandsbericht speichern</translation>
    </message>
    <message>
        <source>Survey reports (*.json)</source>
        <translation>Bestandsberichte (*.json)</translation>
    </message>
    <message>
        <source>The report is in %1. Attach it to a bug report.</source>
        <translation>Der Bericht steht in %1. Hängen Sie ihn an einen Fehlerbericht an.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TracePlot</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
    <message>
        <source>Left and Right pan, or with Shift or Ctrl move the cursors. + and − zoom. Up and Down choose a channel.</source>
        <translation>Pfeil links und Pfeil rechts verschieben die Ansicht, mit Shift oder Ctrl die Cursor. + und − zoomen. Pfeil auf und Pfeil ab wählen einen Kanal.</translation>
    </message>
    <message>
        <source>%1 of %2 lanes fit</source>
        <translation>Platz für %1 von %2 Spuren</translation>
    </message>
    <message>
        <source>Reading the samples…</source>
        <translation>Abtastwerte werden gelesen…</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficFilterBar</name>
    <message>
        <source>Show one device</source>
        <translation>Nur ein Gerät zeigen</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Show one protocol</source>
        <translation>Nur ein Protokoll zeigen</translation>
    </message>
    <message>
        <source>All protocols</source>
        <translation>Alle Protokolle</translation>
    </message>
    <message>
        <source>Show one parameter</source>
        <translation>Nur einen Parameter zeigen</translation>
    </message>
    <message>
        <source>All keys</source>
        <translation>Alle Schlüssel</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>Nur Fehler</translation>
    </message>
    <message>
        <source>Show only damaged frames, refusals, requests without a reply, and error frames.</source>
        <translation>Nur beschädigte Frames, Ablehnungen, Anfragen ohne Antwort und Error-Frames zeigen.</translation>
    </message>
    <message>
        <source>Show only messages with this text or these bytes</source>
        <translation>Nur Nachrichten mit diesem Text oder diesen Bytes zeigen</translation>
    </message>
    <message>
        <source>Filter by text</source>
        <translation>Nach Text filtern</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficModel</name>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>Time in s</source>
        <translation>Zeit in s</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficPane</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Live readings</source>
        <translation>Live-Messwerte</translation>
    </message>
    <message>
        <source>From now on, also list the polling and the streams of live readings.</source>
        <translation>Ab jetzt auch die Abfragen und Datenströme der Live-Messwerte auflisten.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficView</name>
    <message>
        <source>Stopped. Nothing was saved.</source>
        <translation>Gestoppt. Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Wird gefiltert</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Keine Nachrichten</translation>
    </message>
    <message>
        <source>Messages: %1</source>
        <translation>Nachrichten: %1</translation>
    </message>
    <message>
        <source>Messages: %1 of %2</source>
        <translation>Nachrichten: %1 von %2</translation>
    </message>
    <message>
        <source>The filter hid that message, so all are shown again.</source>
        <translation>Der Filter hat diese Nachricht ausgeblendet, daher werden wieder alle gezeigt.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Wird gesucht</translation>
    </message>
    <message>
        <source>No message in the list has “%1”.</source>
        <translation>Keine Nachricht in der Liste enthält „%1“.</translation>
    </message>
    <message>
        <source>At most %1 messages can be copied. Save them to a file instead.</source>
        <translation>Es lassen sich höchstens %1 Nachrichten kopieren. Speichern Sie sie stattdessen in einer Datei.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>A file is still being saved. Wait for it, or stop it.</source>
        <translation>Eine Datei wird noch gespeichert. Warten Sie das ab oder stoppen Sie es.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>Saved the CAN frames in %1.</source>
        <translation>Die CAN-Frames wurden in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Save a trace</source>
        <translation>Mitschnitt speichern</translation>
    </message>
    <message>
        <source>Traces (*.trace)</source>
        <translation>Mitschnitte (*.trace)</translation>
    </message>
    <message>
        <source>Save a candump log</source>
        <translation>candump-Log speichern</translation>
    </message>
    <message>
        <source>candump logs (*.log)</source>
        <translation>candump-Logs (*.log)</translation>
    </message>
    <message>
        <source>Request ↔ reply</source>
        <translation>Anfrage ↔ Antwort</translation>
    </message>
    <message>
        <source>Go from a request to its reply, and back (Enter)</source>
        <translation>Von einer Anfrage zu ihrer Antwort springen und zurück (Eingabetaste)</translation>
    </message>
    <message>
        <source>Only this device</source>
        <translation>Nur dieses Gerät</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Find the next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find the previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Keep the newest message in sight</source>
        <translation>Die neueste Nachricht im Blick behalten</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the messages to a file (Ctrl+S)</source>
        <translation>Die Nachrichten in einer Datei speichern (Ctrl+S)</translation>
    </message>
    <message>
        <source>&amp;All messages as a trace…</source>
        <translation>&amp;Alle Nachrichten als Mitschnitt…</translation>
    </message>
    <message>
        <source>All messages as a &amp;candump log…</source>
        <translation>Alle Nachrichten als &amp;candump-Log…</translation>
    </message>
    <message>
        <source>The &amp;filtered messages as a trace…</source>
        <translation>Ge&amp;filterte Nachrichten als Mitschnitt…</translation>
    </message>
    <message>
        <source>The filtered messages as a candump &amp;log…</source>
        <translation>Gefilterte Nachrichten als candump-&amp;Log…</translation>
    </message>
    <message>
        <source>Search the list</source>
        <translation>Liste durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficWork</name>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop this (Esc)</source>
        <translation>Vorgang stoppen (Esc)</translation>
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
        <translation>H&amp;inzufügen oder gleichnamiges ändern</translation>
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
    <message>
        <source>Calibrated by</source>
        <translation>Kalibriert durch</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WiringDialog</name>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Wiring of %1</source>
        <translation>Verdrahtung von %1</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WiringView</name>
    <message>
        <source>What to check</source>
        <translation>Was zu prüfen ist</translation>
    </message>
    <message>
        <source>Wiring of %1</source>
        <translation>Verdrahtung von %1</translation>
    </message>
    <message>
        <source>No other master, such as the site&apos;s indicator, is on the bus, and no other program has the port open.</source>
        <translation>Kein anderer Master, etwa das Anzeigegerät vor Ort, ist am Bus, und kein anderes Programm hat den Anschluss geöffnet.</translation>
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
    <message>
        <source>The device is no longer connected. Close this, and connect it again.</source>
        <translation>Das Gerät ist nicht mehr verbunden. Schließen Sie dieses Fenster und verbinden Sie es erneut.</translation>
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
    <message>
        <source>The job “%1” is working on %2. Finish or close it first.</source>
        <translation>Die Aufgabe „%1“ arbeitet an %2. Beenden oder schließen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>%1 has no cells yet, so it cannot be watched.</source>
        <translation>%1 hat noch keine Zellen und lässt sich daher nicht beobachten.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Devices found on %1: %2.</source>
        <translation>An %1 gefundene Geräte: %2.</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Listen to it…</source>
        <translation>Dort mithören…</translation>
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
        <translation>Arbeitsbereich öff&amp;nen…</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>Save the &amp;workspace…</source>
        <translation>Arbeitsbereich speiche&amp;rn…</translation>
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
    <name>steelyard::wizards::BatchChooser</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse und Rate</translation>
    </message>
    <message>
        <source>&amp;Temperature from</source>
        <translation>&amp;Temperatur von</translation>
    </message>
    <message>
        <source>L&amp;oad from</source>
        <translation>Last v&amp;on</translation>
    </message>
    <message>
        <source>An instrument or program, or else the cells</source>
        <translation>Ein Instrument oder Programm, sonst die Zellen</translation>
    </message>
    <message>
        <source>An instrument, or else the plan</source>
        <translation>Ein Instrument, sonst der Plan</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::BusRatePage</name>
    <message>
        <source>&amp;Thorough: also look for Modbus cells, and for devices that answer late</source>
        <translation>Grün&amp;dlich: auch Modbus-Zellen und spät antwortende Geräte suchen</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>No device is moved unless all of them can follow.</source>
        <translation>Umgestellt wird nur, wenn alle Geräte folgen können.</translation>
    </message>
    <message>
        <source>New &amp;rate in bit/s</source>
        <translation>Neue &amp;Rate in bit/s</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CalibrationPage</name>
    <message>
        <source>St&amp;age</source>
        <translation>Stu&amp;fe</translation>
    </message>
    <message>
        <source>The weight is to &amp;show</source>
        <translation>Gewi&amp;cht anzeigen in</translation>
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
        <translation>&amp;Teilungswert, in dieser Einheit</translation>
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
        <source>Loads are &amp;given in</source>
        <translation>Lasten angegeben &amp;in</translation>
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
        <source>The loads</source>
        <translation>Die Lasten</translation>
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
        <translation>V&amp;orlast</translation>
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
        <translation>Nullsignal in &amp;mV/V</translation>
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
        <translation>&amp;Eingesetzt auf Breitengrad</translation>
    </message>
    <message>
        <source>Correct for gravity</source>
        <translation>Fallbeschleunigung korrigieren</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CellChooser</name>
    <message>
        <source>Cells. Each that is tic&amp;ked must carry the whole of every load</source>
        <translation>Zellen. Jede angeha&amp;kte muss jede Last ganz tragen</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CellPage</name>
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
        <source>H&amp;ow</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>Nothing is stored in the device before you have seen a preview.</source>
        <translation>Im Gerät wird nichts gespeichert, bevor Sie eine Vorschau gesehen haben.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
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
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>nicht erfasst</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Das Gewicht wird in %1 angezeigt: %2.</translation>
    </message>
    <message>
        <source>The table goes into the device.</source>
        <translation>Die Tabelle wird in das Gerät geschrieben.</translation>
    </message>
    <message>
        <source>This device holds no table. Steelyard keeps a correction of its weight on this computer.</source>
        <translation>Dieses Gerät speichert keine Tabelle. Steelyard führt eine Korrektur seines Gewichtswerts auf diesem Computer.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Not done.</source>
        <translation>Nicht erledigt.</translation>
    </message>
    <message>
        <source>Loads are measured b&amp;y</source>
        <translation>Lasten &amp;gemessen mit</translation>
    </message>
    <message>
        <source>Or from an &amp;instrument</source>
        <translation>Oder von einem &amp;Instrument</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Errors of &amp;cell</source>
        <translation>&amp;Fehler der Zelle</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CheckweigherPage</name>
    <message>
        <source>Seconds after the trigger</source>
        <translation>Sekunden nach dem Trigger</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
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
        <source>Choose the l&amp;east spread</source>
        <translation>&amp;Kleinste Streuung wählen</translation>
    </message>
    <message>
        <source>Drag the lines, or type.</source>
        <translation>Ziehen Sie die Linien oder geben Sie Werte ein.</translation>
    </message>
    <message>
        <source>The &amp;item&apos;s true mass</source>
        <translation>&amp;Die wahre Masse des Wägeguts</translation>
    </message>
    <message>
        <source>U&amp;nit of the device&apos;s weight</source>
        <translation>&amp;Einheit des Gewichts im Gerät</translation>
    </message>
    <message>
        <source>Scale interval, &amp;e</source>
        <translation>E&amp;ichwert, e</translation>
    </message>
    <message>
        <source>Class factor, the &amp;x of XIII(x)</source>
        <translation>Klassenfaktor, das &amp;x in XIII(x)</translation>
    </message>
    <message>
        <source>&amp;Passes</source>
        <translation>Du&amp;rchläufe</translation>
    </message>
    <message>
        <source>As many as OIML R 51 asks for</source>
        <translation>So viele, wie OIML R 51 verlangt</translation>
    </message>
    <message>
        <source>In the device: %1</source>
        <translation>Im Gerät: %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ConditionsForm</name>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Room temperature in °C</source>
        <translation>Raumtemperatur in °C</translation>
    </message>
    <message>
        <source>Relative humidity in %</source>
        <translation>Relative Luftfeuchte in %</translation>
    </message>
    <message>
        <source>Air pressure in hPa</source>
        <translation>Luftdruck in hPa</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CornerTrimPage</name>
    <message>
        <source>C&amp;ell</source>
        <translation>Z&amp;elle</translation>
    </message>
    <message>
        <source>&amp;Trim by (%)</source>
        <translation>Abgleich u&amp;m (%)</translation>
    </message>
    <message>
        <source>above 0, the cell reads more</source>
        <translation>über 0 zeigt die Zelle mehr an</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::EquipmentForm</name>
    <message>
        <source>Role</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>Uncertainty, k = 2</source>
        <translation>Messunsicherheit, k = 2</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Fällig am</translation>
    </message>
    <message>
        <source>E&amp;quipment of the last run</source>
        <translation>Prüf&amp;mittel des letzten Prüflaufs</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Prüfmittel</translation>
    </message>
    <message>
        <source>&amp;Operator and conditions</source>
        <translation>&amp;Prüfer und Bedingungen</translation>
    </message>
    <message>
        <source>&amp;Instruments</source>
        <translation>&amp;Instrumente</translation>
    </message>
    <message>
        <source>Ce&amp;rtificates</source>
        <translation>&amp;Kalibrierscheine</translation>
    </message>
    <message>
        <source>None: the plan&apos;s program, or a person</source>
        <translation>Keines: das Programm des Plans oder eine Person</translation>
    </message>
    <message>
        <source>None: as chosen with the cells</source>
        <translation>Keines: wie bei den Zellen gewählt</translation>
    </message>
    <message>
        <source>The report lists each row that you fill in. The uncertainty of the errors rests on that of the load reference, or else of the loading machine.</source>
        <translation>Der Bericht führt jede Zeile auf, die Sie ausfüllen. Die Messunsicherheit der Fehler beruht auf der der Lastreferenz, ersatzweise auf der der Belastungsmaschine.</translation>
    </message>
    <message>
        <source>&amp;Add a row</source>
        <translation>Zeile &amp;hinzufügen</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>such as 0.1 °C</source>
        <translation>etwa 0.1 °C</translation>
    </message>
    <message>
        <source>such as 0.005 %</source>
        <translation>etwa 0.005 %</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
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
    <name>steelyard::wizards::FilterPage</name>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>&amp;Noise to reach</source>
        <translation>Ziel&amp;rauschen</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Sugges&amp;t the fastest filter</source>
        <translation>S&amp;chnellstes Filter vorschlagen</translation>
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
        <source>Trying filters…</source>
        <translation>Filter werden erprobt…</translation>
    </message>
    <message>
        <source>This is the fastest filter that reaches that noise.</source>
        <translation>Dies ist das schnellste Filter, das dieses Rauschen erreicht.</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Kein Filter erreicht dieses Rauschen. Dies ist das ruhigste.</translation>
    </message>
    <message>
        <source>Turn the device&apos;s filter off, or to its fastest, before you measure: what it takes out of the signal cannot be put back.</source>
        <translation>Schalten Sie das Filter des Geräts vor dem Messen aus oder auf die schnellste Stufe: Was es aus dem Signal entfernt, lässt sich nicht zurückholen.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::FilterPlots</name>
    <message>
        <source>As recorded</source>
        <translation>Wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Gefiltert</translation>
    </message>
    <message>
        <source>The calmest of each speed</source>
        <translation>Das ruhigste je Einschwingzeit</translation>
    </message>
    <message>
        <source>This filter</source>
        <translation>Dieses Filter</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Verstärkung (dB)</translation>
    </message>
    <message>
        <source>Share of the step</source>
        <translation>Anteil des Sprungs</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Einschwingen</translation>
    </message>
    <message>
        <source>Noise and speed</source>
        <translation>Rauschen und Tempo</translation>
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
        <source>This filter: %1.</source>
        <translation>Dieses Filter: %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LabPage</name>
    <message>
        <source>Reading the records…</source>
        <translation>Protokolle werden gelesen…</translation>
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
        <source>For a c&amp;apacity of</source>
        <translation>&amp;Für eine Nennlast von</translation>
    </message>
    <message>
        <source>U&amp;nit</source>
        <translation>Ei&amp;nheit</translation>
    </message>
    <message>
        <source>&amp;Earlier runs</source>
        <translation>F&amp;rühere Prüfläufe</translation>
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
        <source>&amp;Open a plan…</source>
        <translation>&amp;Plan öffnen…</translation>
    </message>
    <message>
        <source>Sa&amp;ve the plan…</source>
        <translation>Plan spei&amp;chern…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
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
        <source>&amp;Fast clock: a copy of the simulated rig sets its own temperature and load</source>
        <translation>Zeitraffer: &amp;Eine Kopie des simulierten Prüfstands stellt Temperatur und Last selbst ein</translation>
    </message>
    <message>
        <source>Why it last stopped: %1</source>
        <translation>Grund des letzten Halts: %1</translation>
    </message>
    <message>
        <source>Stop the run? The load is taken off, and the chamber goes to its safe temperature. You can resume it from the start page.</source>
        <translation>Prüflauf stoppen? Die Last wird abgenommen, und die Klimakammer fährt auf ihre sichere Temperatur. Sie können ihn auf der Startseite fortsetzen.</translation>
    </message>
    <message>
        <source>The run is under way.</source>
        <translation>Der Prüflauf läuft.</translation>
    </message>
    <message>
        <source>Running the program…</source>
        <translation>Das Programm läuft…</translation>
    </message>
    <message>
        <source>Run it once</source>
        <translation>Einmal ausführen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LinearityPage</name>
    <message>
        <source>Take them &amp;rising and falling, to see the hysteresis</source>
        <translation>Steigend und &amp;fallend erfassen, um die Hysterese zu sehen</translation>
    </message>
    <message>
        <source>Calibrate first. Cover the whole range, with more loads than the table has points.</source>
        <translation>Kalibrieren Sie zuerst. Decken Sie den ganzen Bereich ab, mit mehr Lasten, als die Tabelle Punkte hat.</translation>
    </message>
    <message>
        <source>&amp;Loads in %1</source>
        <translation>Lasten &amp;in %1</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Mit Prüfgewichten</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>Aus einer Tabelle mit Lasten und Messwerten</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::MonitorPage</name>
    <message>
        <source>Devices heard</source>
        <translation>Mitgehörte Geräte</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Find it by listening</source>
        <translation>Durch Mithören ermitteln</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>&amp;Master&apos;s pair</source>
        <translation>Adernpaar des &amp;Masters</translation>
    </message>
    <message>
        <source>Pr&amp;otocol</source>
        <translation>Pr&amp;otokoll</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Rate in bit/s</translation>
    </message>
    <message>
        <source>Steelyard sends nothing, so the PLC or indicator can go on working. On a four-wire line, the port is that of the pair on which the devices send. A second adapter on the master&apos;s pair shows whose each reply is.</source>
        <translation>Steelyard sendet nichts, daher kann die SPS oder das Anzeigegerät weiterarbeiten. Bei einer Vierdrahtleitung gilt der Anschluss des Adernpaars, auf dem die Geräte senden. Ein zweiter Adapter am Adernpaar des Masters zeigt, von wem jede Antwort stammt.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>What was heard</source>
        <translation>Was mitgehört wurde</translation>
    </message>
    <message>
        <source>Devices and f&amp;indings</source>
        <translation>Geräte und Be&amp;funde</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Datenverkehr</translation>
    </message>
    <message>
        <source>The weights are on the chart, which records them (Ctrl+4).</source>
        <translation>Die Gewichte stehen im Diagramm, das sie aufzeichnet (Ctrl+4).</translation>
    </message>
    <message>
        <source>Bus load: %1 %</source>
        <translation>Buslast: %1 %</translation>
    </message>
    <message>
        <source>Bus load: not known</source>
        <translation>Buslast: unbekannt</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Last: %1</source>
        <translation>Zuletzt: %1</translation>
    </message>
    <message>
        <source>No fault has been seen in this traffic.</source>
        <translation>In diesem Datenverkehr war bisher keine Störung zu erkennen.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::NumberingPage</name>
    <message>
        <source>Its label cannot be &amp;read, and it is the only new cell that is connected</source>
        <translation>Das &amp;Typenschild ist unlesbar, und es ist die einzige angeschlossene neue Zelle</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>F&amp;irst address</source>
        <translation>E&amp;rste Adresse</translation>
    </message>
    <message>
        <source>All the new cells can be connected at once. They are told apart by their labels.</source>
        <translation>Alle neuen Zellen können zugleich angeschlossen sein. Sie werden anhand ihrer Typenschilder unterschieden.</translation>
    </message>
    <message>
        <source>Leave the new devices unplugged for now. You will connect them one at a time.</source>
        <translation>Schließen Sie die neuen Geräte noch nicht an. Sie kommen einzeln an die Reihe.</translation>
    </message>
    <message>
        <source>That was the las&amp;t cell</source>
        <translation>&amp;Das war die letzte Zelle</translation>
    </message>
    <message>
        <source>Serial &amp;number</source>
        <translation>Serien&amp;nummer</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>These got no address either: %1.</source>
        <translation>Auch diese haben keine Adresse erhalten: %1.</translation>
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
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>It must end once the load is on</source>
        <translation>Es muss enden, sobald die Last aufliegt</translation>
    </message>
    <message>
        <source>It prints °C; without it, a device&apos;s sensor is read</source>
        <translation>Es gibt °C aus; sonst wird der Sensor eines Geräts gelesen</translation>
    </message>
    <message>
        <source>Temperature steady within °C</source>
        <translation>Temperatur stabil innerhalb °C</translation>
    </message>
    <message>
        <source>Readings steady within ppm</source>
        <translation>Messwerte stabil innerhalb ppm</translation>
    </message>
    <message>
        <source>Give up after, in hours</source>
        <translation>Aufgeben nach, in Stunden</translation>
    </message>
    <message>
        <source>Number of intervals</source>
        <translation>Anzahl der Teile</translation>
    </message>
    <message>
        <source>Smallest interval vmin, in the unit of the loads</source>
        <translation>Kleinster Teilungswert vmin, in der Einheit der Lasten</translation>
    </message>
    <message>
        <source>p, the cell&apos;s share of the limit</source>
        <translation>p, Anteil der Zelle an der Fehlergrenze</translation>
    </message>
    <message>
        <source>Test…</source>
        <translation>Testen…</translation>
    </message>
    <message>
        <source>Test the program: %1</source>
        <translation>Programm testen: %1</translation>
    </message>
    <message>
        <source>The cells&apos; capacity</source>
        <translation>Nennlast der Zellen</translation>
    </message>
    <message>
        <source>In the unit of the loads; a load beyond it is refused</source>
        <translation>In der Einheit der Lasten; eine größere Last wird abgelehnt</translation>
    </message>
    <message>
        <source>Each is a program with its arguments, run without a shell. The set point is added as the last argument. Without a program or an instrument, a person is asked. Instruments are chosen in the step Equipment.</source>
        <translation>Jede Angabe ist ein Programm mit seinen Argumenten und wird ohne Shell ausgeführt. Der Sollwert wird als letztes Argument angehängt. Ohne Programm oder Instrument wird eine Person aufgefordert. Instrumente wählen Sie im Schritt „Prüfmittel“.</translation>
    </message>
    <message>
        <source>Local gravity in m/s²</source>
        <translation>Örtliche Fallbeschleunigung in m/s²</translation>
    </message>
    <message>
        <source>Needed only to convert between a force and a mass</source>
        <translation>Nur zum Umrechnen zwischen Kraft und Masse nötig</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecordedScaleChooser</name>
    <message>
        <source>Sc&amp;ale</source>
        <translation>Waag&amp;e</translation>
    </message>
    <message>
        <source>The simulated rig, as a new scale</source>
        <translation>Der simulierte Prüfstand, als neue Waage</translation>
    </message>
    <message>
        <source>No scale is recorded yet. Record it and its cells under Scale → Commission a scale.</source>
        <translation>Es ist noch keine Waage hinterlegt. Legen Sie sie samt Zellen unter Waage → Waage in Betrieb nehmen an.</translation>
    </message>
    <message>
        <source>%1, Max %2.</source>
        <translation>%1, Max %2.</translation>
    </message>
    <message>
        <source>Its cells are searched for, and take their positions by address.</source>
        <translation>Ihre Zellen werden gesucht und erhalten ihre Positionen nach der Adresse.</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) on %1; %2.</source>
        <translation>
            <numerusform>%n Zelle an %1; %2.</numerusform>
            <numerusform>%n Zellen an %1; %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecoveryPage</name>
    <message>
        <source>From its label, if you can read it</source>
        <translation>Vom Typenschild, falls lesbar</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Ans&amp;chluss</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>Serial &amp;number</source>
        <translation>Serien&amp;nummer</translation>
    </message>
    <message>
        <source>Port of its serial s&amp;ide</source>
        <translation>Anschluss &amp;der seriellen Seite</translation>
    </message>
    <message>
        <source>The gentlest way is tried first, and you are asked before any that changes a device. If you do not know the family, choose Find devices instead.</source>
        <translation>Der schonendste Weg kommt zuerst, und vor jedem, der ein Gerät ändert, werden Sie gefragt. Kennen Sie die Familie nicht, wählen Sie stattdessen „Geräte suchen“.</translation>
    </message>
    <message>
        <source>Ways of looking</source>
        <translation>Suchwege</translation>
    </message>
    <message>
        <source>Way of looking</source>
        <translation>Suchweg</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>Ge&amp;rät</translation>
    </message>
    <message>
        <source>If this is not the lost device, go back and try a further way of looking.</source>
        <translation>Ist dies nicht das verlorene Gerät, gehen Sie zurück und versuchen Sie einen weiteren Suchweg.</translation>
    </message>
    <message>
        <source>Tried: %1.</source>
        <translation>Versucht: %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ReferenceChooser</name>
    <message>
        <source>Nothing: they are as typed</source>
        <translation>Nichts: Es gilt die Eingabe</translation>
    </message>
    <message>
        <source>Local gravity in m/s²</source>
        <translation>Örtliche Fallbeschleunigung in m/s²</translation>
    </message>
    <message>
        <source>needed only between a mass and a force</source>
        <translation>nur zwischen Masse und Kraft nötig</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RenumberScalePage</name>
    <message>
        <source>Fi&amp;rst address</source>
        <translation>E&amp;rste Adresse</translation>
    </message>
    <message>
        <source>empty: the cells share out the addresses that they have</source>
        <translation>leer: die vorhandenen Adressen werden neu verteilt</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Erste Adresse</translation>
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
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (noch etwa %2)</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Drift (ppm)</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>The run is under way.</source>
        <translation>Der Prüflauf läuft.</translation>
    </message>
    <message>
        <source>Check, %1</source>
        <translation>Kontrolle, %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RunPorts</name>
    <message>
        <source>%1: port</source>
        <translation>%1: Anschluss</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Choose every port.</source>
        <translation>Wählen Sie alle Anschlüsse.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleCalibrationPage</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Load, about</source>
        <translation>Last, etwa</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>If the ticket or the meter gives another amount, type that before you capture.</source>
        <translation>Nennt der Wiegeschein oder Zähler eine andere Menge, geben Sie diese vor dem Erfassen ein.</translation>
    </message>
    <message>
        <source>&amp;Amount</source>
        <translation>&amp;Menge</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Each cell&apos;s signal, as a share of its full scale:</source>
        <translation>Das Signal jeder Zelle, als Anteil ihres Endwerts:</translation>
    </message>
    <message>
        <source>Amounts are measured b&amp;y</source>
        <translation>Mengen &amp;gemessen mit</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleForm</name>
    <message>
        <source>&amp;Which scale</source>
        <translation>Wel&amp;che Waage</translation>
    </message>
    <message>
        <source>A new scale</source>
        <translation>Neue Waage</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>Na&amp;me</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Anschrift des Kunden</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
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
        <source>As on the last visit</source>
        <translation>Wie beim letzten Einsatz</translation>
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
        <source>Process: not for trade</source>
        <translation>Prozess: nicht eichpflichtig</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>T&amp;olerance</source>
        <translation>Tolera&amp;nz</translation>
    </message>
    <message>
        <source>In % of Max, for a process</source>
        <translation>In % von Max, für Prozesswaagen</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>Ca&amp;pacity, Max</source>
        <translation>Höchstlast, Ma&amp;x</translation>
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
        <source>One count weighs</source>
        <translation>Ein Digit wiegt</translation>
    </message>
    <message>
        <source>Empty to ask the cells</source>
        <translation>Leer, um die Zellen abzufragen</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleMethodForm</name>
    <message>
        <source>H&amp;ow</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>Output at capacity (mV/V)</source>
        <translation>Kennwert (mV/V)</translation>
    </message>
    <message>
        <source>Zero balance (mV/V)</source>
        <translation>Nullsignal (mV/V)</translation>
    </message>
    <message>
        <source>Output of cell %1</source>
        <translation>Kennwert von Zelle %1</translation>
    </message>
    <message>
        <source>Zero balance of cell %1</source>
        <translation>Nullsignal von Zelle %1</translation>
    </message>
    <message>
        <source>empty: 0</source>
        <translation>leer: 0</translation>
    </message>
    <message>
        <source>Capacit&amp;y of one cell</source>
        <translation>&amp;Nennlast einer Zelle</translation>
    </message>
    <message>
        <source>as on its label</source>
        <translation>laut Typenschild</translation>
    </message>
    <message>
        <source>Load of the &amp;weights</source>
        <translation>Last &amp;der Gewichte</translation>
    </message>
    <message>
        <source>&amp;Rounds of material</source>
        <translation>&amp;Runden mit Material</translation>
    </message>
    <message>
        <source>Accuracy of the weights (%)</source>
        <translation>Genauigkeit der Gewichte (%)</translation>
    </message>
    <message>
        <source>empty: 0.01</source>
        <translation>leer: 0,01</translation>
    </message>
    <message>
        <source>&amp;Amounts</source>
        <translation>&amp;Mengen</translation>
    </message>
    <message>
        <source>Accuracy of ticket or meter (%)</source>
        <translation>Genauigkeit von Wiegeschein oder Zähler (%)</translation>
    </message>
    <message>
        <source>empty: 0.5</source>
        <translation>leer: 0,5</translation>
    </message>
    <message>
        <source>&amp;Known content</source>
        <translation>Be&amp;kannter Inhalt</translation>
    </message>
    <message>
        <source>only if the scale cannot be emptied</source>
        <translation>nur wenn sich die Waage nicht leeren lässt</translation>
    </message>
    <message>
        <source>Or the dead load</source>
        <translation>Oder die Vorlast</translation>
    </message>
    <message>
        <source>empty: the zero is measured</source>
        <translation>leer: Nullpunkt wird gemessen</translation>
    </message>
    <message>
        <source>La&amp;titude of the site (°)</source>
        <translation>&amp;Breitengrad des Standorts (°)</translation>
    </message>
    <message>
        <source>to correct for gravity</source>
        <translation>zur Korrektur der Fallbeschleunigung</translation>
    </message>
    <message>
        <source>Its height above the sea (m)</source>
        <translation>Höhe über dem Meer (m)</translation>
    </message>
    <message>
        <source>Or its gravity (m/s²)</source>
        <translation>Oder Fallbeschleunigung (m/s²)</translation>
    </message>
    <message>
        <source>Cells rated at gravity (m/s²)</source>
        <translation>Kennwerte gelten bei g (m/s²)</translation>
    </message>
    <message>
        <source>empty: %1</source>
        <translation>leer: %1</translation>
    </message>
    <message>
        <source>Give either the site&apos;s latitude and height, or its gravity.</source>
        <translation>Geben Sie entweder Breitengrad und Höhe des Standorts oder seine Fallbeschleunigung an.</translation>
    </message>
    <message>
        <source>one, or several, as 4000; 5000. Each can be corrected after filling</source>
        <translation>eine oder mehrere, etwa 4000; 5000. Nach dem Einfüllen korrigierbar</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleSpanPage</name>
    <message>
        <source>State of the scale: %1. This record is kept under Scale → Records.</source>
        <translation>Zustand der Waage: %1. Dieses Protokoll liegt unter Waage → Protokolle.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ShuntPage</name>
    <message>
        <source>The shunt makes a known step in the signal, which shows whether bridge and electronics have changed. Whatever else reads this device sees that step too.</source>
        <translation>Der Shunt erzeugt einen bekannten Signalsprung, der zeigt, ob sich Messbrücke und Elektronik verändert haben. Alles, was dieses Gerät sonst liest, sieht den Sprung ebenfalls.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::SignalSource</name>
    <message>
        <source>&amp;Measure for</source>
        <translation>&amp;Messen für</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>Aufzeichnung öff&amp;nen…</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>Gerät wird gelesen…</translation>
    </message>
    <message>
        <source>The device is no longer connected. Close this job, and open it again from the start page.</source>
        <translation>Das Gerät ist nicht mehr verbunden. Schließen Sie diese Aufgabe und öffnen Sie sie auf der Startseite erneut.</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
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
    <name>steelyard::wizards::TablePicker</name>
    <message>
        <source>Tick &amp;all or none</source>
        <translation>&amp;Alle oder keine anhaken</translation>
    </message>
    <message>
        <source>Errors of the chosen cell</source>
        <translation>Fehler der gewählten Zelle</translation>
    </message>
    <message>
        <source>Cell %1: %2</source>
        <translation>Zelle %1: %2</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::TemperaturePage</name>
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
        <translation>T&amp;emperatur</translation>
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
        <source>&amp;Loads at each, in %1</source>
        <translation>Lasten &amp;je Temperatur, in %1</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in any one unit</source>
        <translation>Lasten &amp;je Temperatur, in beliebiger gleicher Einheit</translation>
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
        <source>Reading at ca&amp;pacity, in %1</source>
        <translation>&amp;Messwert bei Nennlast, in %1</translation>
    </message>
    <message>
        <source>empty: that of a 2 mV/V cell</source>
        <translation>leer: der einer Zelle mit 2 mV/V</translation>
    </message>
    <message>
        <source>From known coefficients</source>
        <translation>Aus bekannten Koeffizienten</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::VisitPage</name>
    <message>
        <source>Reading the records…</source>
        <translation>Protokolle werden gelesen…</translation>
    </message>
    <message>
        <source>Only w&amp;atch it</source>
        <translation>Nur &amp;beobachten</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) are listed.</source>
        <translation>
            <numerusform>%n Zelle ist aufgeführt.</numerusform>
            <numerusform>%n Zellen sind aufgeführt.</numerusform>
        </translation>
    </message>
    <message>
        <source>These are already connected. If any cell is missing, search the port.</source>
        <translation>Diese sind bereits verbunden. Fehlt eine Zelle, durchsuchen Sie den Anschluss.</translation>
    </message>
    <message>
        <source>Looking for the cell that has failed…</source>
        <translation>Die ausgefallene Zelle wird gesucht…</translation>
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
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse und Rate</translation>
    </message>
    <message>
        <source>They are now on this &amp;port</source>
        <translation>Sie sind &amp;jetzt an diesem Anschluss</translation>
    </message>
    <message>
        <source>Leave this cell &amp;out</source>
        <translation>&amp;Diese Zelle auslassen</translation>
    </message>
    <message>
        <source>&amp;Replace a cell</source>
        <translation>Zelle &amp;tauschen</translation>
    </message>
    <message>
        <source>Se&amp;arch this port</source>
        <translation>Anschluss du&amp;rchsuchen</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>Serial &amp;number on its label</source>
        <translation>Serien&amp;nummer laut Typenschild</translation>
    </message>
    <message>
        <source>Needed if the new cell answers at no address</source>
        <translation>Nötig, wenn die neue Zelle unter keiner Adresse antwortet</translation>
    </message>
    <message>
        <source>&amp;Take this as the new baseline</source>
        <translation>Als &amp;neuen Referenzzustand nehmen</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
    <message>
        <source>The new baseline is stored.</source>
        <translation>Der neue Referenzzustand ist gespeichert.</translation>
    </message>
    <message>
        <source>Only record the scale, &amp;without a test</source>
        <translation>Waage nur anlegen, &amp;ohne Prüfung</translation>
    </message>
    <message numerus="yes">
        <source>The test has %n weighing(s), up to %1.</source>
        <translation>
            <numerusform>Die Prüfung umfasst %n Wägung, bis %1.</numerusform>
            <numerusform>Die Prüfung umfasst %n Wägungen, bis %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>As it stands, the best result is Incomplete, and the certificate will say:</source>
        <translation>So ist das Ergebnis bestenfalls „Unvollständig“, und im Kalibrierschein wird stehen:</translation>
    </message>
    <message>
        <source>Rough &amp;weight of the load</source>
        <translation>Ungefähres Gewi&amp;cht der Last</translation>
    </message>
    <message>
        <source>The weight goes once over each cell, or each pair. The factors are written into the cells, so that any indicator gets them. You see them before they are written.</source>
        <translation>Das Gewicht kommt einmal über jede Zelle oder jedes Paar. Die Faktoren werden in die Zellen geschrieben und gelten so für jedes Anzeigegerät. Sie sehen sie vor dem Schreiben.</translation>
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
        <source>&amp;Weight that is moved</source>
        <translation>Umzusetzendes Gewi&amp;cht</translation>
    </message>
    <message>
        <source>Heavier load for the s&amp;pan</source>
        <translation>Größere Last für die S&amp;panne</translation>
    </message>
    <message>
        <source>If there is one</source>
        <translation>Falls vorhanden</translation>
    </message>
    <message>
        <source>&amp;Indications</source>
        <translation>A&amp;nzeigewerte</translation>
    </message>
    <message>
        <source>Captured from the cells</source>
        <translation>Von den Zellen erfasst</translation>
    </message>
    <message>
        <source>Typed from the site&apos;s indicator</source>
        <translation>Vom Anzeigegerät vor Ort abgelesen</translation>
    </message>
    <message>
        <source>Guard &amp;band: add the uncertainty to each error</source>
        <translation>Sicherheits&amp;band: Messunsicherheit zu jedem Fehler addieren</translation>
    </message>
    <message>
        <source>Start &amp;afresh, and forget what has been taken</source>
        <translation>N&amp;eu beginnen und Erfasstes verwerfen</translation>
    </message>
    <message>
        <source>Or say &amp;why it cannot be tested</source>
        <translation>&amp;Oder Grund, warum nicht prüfbar</translation>
    </message>
    <message>
        <source>Against the load before: %1. Within %2 will do.</source>
        <translation>Gegenüber der vorigen Last: %1. Bis %2 ist zulässig.</translation>
    </message>
    <message>
        <source>Error now: %1, within the limit</source>
        <translation>Aktueller Fehler: %1, innerhalb der Fehlergrenze</translation>
    </message>
    <message>
        <source>Error now: %1, BEYOND the limit</source>
        <translation>Aktueller Fehler: %1, AUSSERHALB der Fehlergrenze</translation>
    </message>
    <message>
        <source>L&amp;oad</source>
        <translation>Las&amp;t</translation>
    </message>
    <message>
        <source>&amp;Indication, if typed</source>
        <translation>A&amp;nzeige, falls abgelesen</translation>
    </message>
    <message>
        <source>ΔL</source>
        <translation>ΔL</translation>
    </message>
    <message>
        <source>&amp;Indication</source>
        <translation>A&amp;nzeige</translation>
    </message>
    <message>
        <source>Both are in %1.</source>
        <translation>Beide sind in %1 angegeben.</translation>
    </message>
    <message>
        <source>If you leave this out, the certificate says that the indicator was not checked.</source>
        <translation>Wenn Sie dies auslassen, steht im Kalibrierschein, dass das Anzeigegerät nicht kontrolliert wurde.</translation>
    </message>
    <message>
        <source>Go on to Max with substitu&amp;tion loads, such as a lorry or gravel</source>
        <translation>&amp;Mit Ersatzlast bis Max prüfen, etwa Lkw oder Kies</translation>
    </message>
    <message>
        <source>Limits in s&amp;ervice, which are twice the initial ones</source>
        <translation>&amp;Verkehrsfehlergrenzen, das Doppelte der Eichfehlergrenzen</translation>
    </message>
    <message>
        <source>Loads are measured b&amp;y</source>
        <translation>Lasten &amp;gemessen mit</translation>
    </message>
    <message>
        <source>Read from the site&apos;s indicator, over a cable</source>
        <translation>Über ein Kabel aus dem Anzeigegerät vor Ort auslesen</translation>
    </message>
    <message>
        <source>Its &amp;profile</source>
        <translation>Sein Pro&amp;fil</translation>
    </message>
    <message>
        <source>Or &amp;read it from</source>
        <translation>Oder aus&amp;lesen aus</translation>
    </message>
    <message>
        <source>Nothing: it is typed</source>
        <translation>Nichts: Es gilt die Eingabe</translation>
    </message>
</context>
</TS>
