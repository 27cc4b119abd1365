<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>NameplateFields</name>
    <message>
        <source>Make and type</source>
        <translation>Marque et type</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Approval number</source>
        <translation>N° d’approbation</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Its serial number</source>
        <translation>Son numéro de série</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>&amp;Cell</source>
        <translation>&amp;Capteur</translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation>&amp;Bascule</translation>
    </message>
    <message>
        <source>Si&amp;gnal</source>
        <translation>&amp;Signal</translation>
    </message>
    <message>
        <source>&amp;Lab</source>
        <translation>&amp;Labo</translation>
    </message>
    <message>
        <source>S&amp;upport</source>
        <translation>Assis&amp;tance</translation>
    </message>
    <message>
        <source>Save every setting of a device to a file</source>
        <translation>Sauvegarder tous les réglages d’un appareil dans un fichier</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Le fichier à écrire</translation>
    </message>
    <message>
        <source>Dry run: nothing was changed.</source>
        <translation>Essai à blanc : rien n’a été modifié.</translation>
    </message>
    <message>
        <source>%1 settings of %2 are in %3.</source>
        <translation>%1 réglages de %2 sont dans %3.</translation>
    </message>
    <message>
        <source>Compare a device with a backup, or two backups</source>
        <translation>Comparer un appareil à une sauvegarde, ou deux sauvegardes</translation>
    </message>
    <message>
        <source>One with a device, or two without</source>
        <translation>Un avec un appareil, ou deux sans</translation>
    </message>
    <message>
        <source>Name a device and one file, or two files and no device.</source>
        <translation>Indiquez un appareil et un fichier, ou deux fichiers sans appareil.</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>Aucun réglage ne diffère.</translation>
    </message>
    <message>
        <source>Give a device the settings of a backup</source>
        <translation>Donner à un appareil les réglages d’une sauvegarde</translation>
    </message>
    <message>
        <source>A backup or a support bundle</source>
        <translation>Une sauvegarde ou un fichier d’assistance</translation>
    </message>
    <message>
        <source>Also address and rate</source>
        <translation>Aussi l’adresse et le débit</translation>
    </message>
    <message>
        <source>Also the calibration, where the file may be another cell&apos;s</source>
        <translation>Aussi l’étalonnage, si le fichier peut venir d’un autre capteur</translation>
    </message>
    <message>
        <source>Only these keys, with commas between them</source>
        <translation>Seulement ces clés, séparées par des virgules</translation>
    </message>
    <message>
        <source>%1 is left out: %2. %3 includes it.</source>
        <translation>%1 est omis : %2. %3 l’inclut.</translation>
    </message>
    <message>
        <source>Calibrate zero and span, with or without weights</source>
        <translation>Étalonner le zéro et la pente, avec ou sans poids</translation>
    </message>
    <message>
        <source>With these test loads, as 0,500</source>
        <translation>Avec ces charges d’essai, sous la forme 0,500</translation>
    </message>
    <message>
        <source>By substitution, with weights of this load</source>
        <translation>Par substitution, avec des poids totalisant cette charge</translation>
    </message>
    <message>
        <source>How often material takes their place; 1 if not given</source>
        <translation>Nombre de substitutions par du matériau ; 1 par défaut</translation>
    </message>
    <message>
        <source>A new zero under the old span</source>
        <translation>Un nouveau zéro, avec l’ancienne pente</translation>
    </message>
    <message>
        <source>From a data sheet: the output at capacity in mV/V, or a list with one for each cell</source>
        <translation>D’après la fiche technique : la sensibilité en mV/V, ou une liste avec une valeur par capteur</translation>
    </message>
    <message>
        <source>The data sheet&apos;s output at no load</source>
        <translation>Le signal à vide de la fiche technique</translation>
    </message>
    <message>
        <source>How many equal cells are wired in parallel</source>
        <translation>Nombre de capteurs identiques câblés en parallèle</translation>
    </message>
    <message>
        <source>From the factory&apos;s adjustment of the cell</source>
        <translation>D’après l’ajustage d’usine du capteur</translation>
    </message>
    <message>
        <source>Of one cell</source>
        <translation>D’un seul capteur</translation>
    </message>
    <message>
        <source>What always rests on the cells; 0 if not given</source>
        <translation>Ce qui repose toujours sur les capteurs ; 0 par défaut</translation>
    </message>
    <message>
        <source>Measure the dead load instead</source>
        <translation>Mesurer plutôt la charge morte</translation>
    </message>
    <message>
        <source>Correct for gravity: where it is used, in degrees</source>
        <translation>Corriger la gravité : lieu d’utilisation, en degrés</translation>
    </message>
    <message>
        <source>And how high, in m</source>
        <translation>Et son altitude, en m</translation>
    </message>
    <message>
        <source>Where it was calibrated</source>
        <translation>Lieu de l’étalonnage</translation>
    </message>
    <message>
        <source>Or the gravity there, in m/s²</source>
        <translation>Ou la gravité en ce lieu, en m/s²</translation>
    </message>
    <message>
        <source>Only measure the step that the shunt makes</source>
        <translation>Mesurer seulement l’écart produit par le shunt</translation>
    </message>
    <message>
        <source>Where a device has several, such as system or cell</source>
        <translation>Si l’appareil en a plusieurs, comme system ou cell</translation>
    </message>
    <message>
        <source>Of the loads and the capacity, where it is another</source>
        <translation>Celle des charges et de la capacité, si elle diffère</translation>
    </message>
    <message>
        <source>Give one of --loads, --table, --substitution, --zero-only, --mvv, --rated, --latitude and --shunt-check.</source>
        <translation>Indiquez une option parmi --loads, --table, --substitution, --zero-only, --mvv, --rated, --latitude et --shunt-check.</translation>
    </message>
    <message>
        <source>A shunt check must switch the shunt, so it has no dry run. It stores nothing in the device.</source>
        <translation>Un contrôle par shunt doit commuter le shunt : il n’a donc pas d’essai à blanc. Il ne mémorise rien dans l’appareil.</translation>
    </message>
    <message>
        <source>--cells must be from 1 to %1, and agree with the outputs that are listed.</source>
        <translation>--cells doit aller de 1 à %1 et concorder avec les sensibilités indiquées.</translation>
    </message>
    <message>
        <source>Say where it was calibrated, by --from-latitude or --from-gravity.</source>
        <translation>Indiquez le lieu de l’étalonnage, par --from-latitude ou --from-gravity.</translation>
    </message>
    <message>
        <source>Choose trigger level, delay and measuring time from recorded passes</source>
        <translation>Choisir le niveau de déclenchement, le retard et le temps de mesure d’après des passages enregistrés</translation>
    </message>
    <message>
        <source>In place of the best, in ms</source>
        <translation>Au lieu de l’optimum, en ms</translation>
    </message>
    <message>
        <source>Write the result to the device</source>
        <translation>Écrire le résultat dans l’appareil</translation>
    </message>
    <message>
        <source>--apply needs a device: --port and --protocol.</source>
        <translation>--apply exige un appareil : --port et --protocol.</translation>
    </message>
    <message>
        <source>Level %1, delay %2 ms, measuring time %3 ms.</source>
        <translation>Niveau %1, retard %2 ms, temps de mesure %3 ms.</translation>
    </message>
    <message>
        <source>Judge the device&apos;s results for passes of one item, by OIML R 51</source>
        <translation>Évaluer selon OIML R 51 les résultats de l’appareil pour les passages d’un même article</translation>
    </message>
    <message>
        <source>That of the device&apos;s weight; g if not given</source>
        <translation>Celle du poids de l’appareil ; g par défaut</translation>
    </message>
    <message>
        <source>x of class XIII(x); 1 if not given</source>
        <translation>x de la classe XIII(x) ; 1 par défaut</translation>
    </message>
    <message>
        <source>Make a temperature table, from soaks or known drifts</source>
        <translation>Créer une table de température, d’après des paliers ou des dérives connues</translation>
    </message>
    <message>
        <source>In °C: the soaks, in order; with known drifts, the two ends of the range</source>
        <translation>En °C : les paliers, dans l’ordre ; avec des dérives connues, les deux bornes de la plage</translation>
    </message>
    <message>
        <source>Minutes for which temperature and reading must stay still; 5 if not given</source>
        <translation>Minutes pendant lesquelles température et mesure doivent rester stables ; 5 par défaut</translation>
    </message>
    <message>
        <source>Known, in ppm of the full scale for each °C</source>
        <translation>Connue, en ppm de la pleine échelle par °C</translation>
    </message>
    <message>
        <source>Known, in ppm of the reading for each °C</source>
        <translation>Connue, en ppm de la mesure par °C</translation>
    </message>
    <message>
        <source>Give either --temperatures and --loads, or --zero-drift and --span-drift.</source>
        <translation>Indiquez soit --temperatures et --loads, soit --zero-drift et --span-drift.</translation>
    </message>
    <message>
        <source>Send one raw command, and show what comes back</source>
        <translation>Envoyer une commande brute et afficher la réponse</translation>
    </message>
    <message>
        <source>Text, or bytes in hexadecimal, as the protocol has it</source>
        <translation>Du texte, ou des octets en hexadécimal, selon le protocole</translation>
    </message>
    <message>
        <source>No reply.</source>
        <translation>Pas de réponse.</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Afficher un seul objet JSON</translation>
    </message>
    <message>
        <source>Agree to a moved seal counter, a changed address or rate, or a wipe</source>
        <translation>Accepter l’avance du compteur de scellement, un changement d’adresse ou de débit, ou un effacement</translation>
    </message>
    <message>
        <source>Show the plan, and change nothing</source>
        <translation>Afficher le plan, sans rien modifier</translation>
    </message>
    <message>
        <source>Change a sealed device on purpose</source>
        <translation>Modifier délibérément un appareil scellé</translation>
    </message>
    <message>
        <source>Write all traffic to this file</source>
        <translation>Écrire tout le trafic dans ce fichier</translation>
    </message>
    <message>
        <source>The factory&apos;s if not given</source>
        <translation>Valeur d’usine par défaut</translation>
    </message>
    <message>
        <source>One or several, as 1,2,3; the factory&apos;s if not given</source>
        <translation>Une ou plusieurs, sous la forme 1,2,3 ; celle d’usine par défaut</translation>
    </message>
    <message>
        <source>Write a device as PORT,PROTOCOL[,ADDRESS[,BAUD]], not as “%1”.</source>
        <translation>Écrivez un appareil sous la forme PORT,PROTOCOL[,ADDRESS[,BAUD]], et non « %1 ».</translation>
    </message>
    <message>
        <source>“%1” is no address, or is given twice.</source>
        <translation>« %1 » n’est pas une adresse, ou figure deux fois.</translation>
    </message>
    <message>
        <source>In bit/s; the factory&apos;s if not given</source>
        <translation>En bit/s ; celui d’usine par défaut</translation>
    </message>
    <message>
        <source>Use 29-bit CAN identifiers</source>
        <translation>Utiliser des identifiants CAN de 29 bits</translation>
    </message>
    <message>
        <source>The serial number that the device must have, or that is on its label</source>
        <translation>Le numéro de série que l’appareil doit avoir, ou celui de son étiquette</translation>
    </message>
    <message>
        <source>%1 “resume” finishes it, “undo” takes it back, and “history --dismiss %2” leaves it so.</source>
        <translation>%1 « resume » la termine, « undo » l’annule et « history --dismiss %2 » la laisse en l’état.</translation>
    </message>
    <message>
        <source>%1 is simulated.</source>
        <translation>%1 est simulé.</translation>
    </message>
    <message>
        <source>%1 Add --yes to agree.</source>
        <translation>%1 Ajoutez --yes pour accepter.</translation>
    </message>
    <message>
        <source>Go ahead? [y/N]</source>
        <translation>Continuer ? [y/N]</translation>
    </message>
    <message>
        <source>Not agreed, so nothing was changed.</source>
        <translation>Sans votre accord, rien n’a été modifié.</translation>
    </message>
    <message>
        <source>%1 Add --break-seal and --yes to do that on purpose.</source>
        <translation>%1 Ajoutez --break-seal et --yes pour le faire délibérément.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Terminé.</translation>
    </message>
    <message>
        <source>Show a weight with the correction that this computer keeps for it</source>
        <translation>Afficher un poids avec la correction conservée pour lui sur cet ordinateur</translation>
    </message>
    <message>
        <source>The cell&apos;s, in °C</source>
        <translation>Celle du capteur, en °C</translation>
    </message>
    <message>
        <source>Stop applying the correction</source>
        <translation>Ne plus appliquer la correction</translation>
    </message>
    <message>
        <source>This correction needs --temperature or --thermometer.</source>
        <translation>Cette correction exige --temperature ou --thermometer.</translation>
    </message>
    <message>
        <source>The device shows %1.</source>
        <translation>L’appareil indique %1.</translation>
    </message>
    <message>
        <source>Corrected by Steelyard, not in the device: %1</source>
        <translation>Corrigé par Steelyard, hors de l’appareil : %1</translation>
    </message>
    <message>
        <source>No correction is applied.</source>
        <translation>Aucune correction n’est appliquée.</translation>
    </message>
    <message>
        <source>Run an action</source>
        <translation>Exécuter une action</translation>
    </message>
    <message>
        <source>zero, tare, reset or an action&apos;s key, with =VALUE if it takes one</source>
        <translation>zero, tare, reset ou la clé d’une action, avec =VALUE si elle prend une valeur</translation>
    </message>
    <message>
        <source>Steelyard has no model of the filters of %1.</source>
        <translation>Steelyard n’a pas de modèle des filtres de %1.</translation>
    </message>
    <message>
        <source>There is no “%1”. Choose from: %2.</source>
        <translation>« %1 » n’existe pas. Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>%1: the device has %2, not %3.</source>
        <translation>%1 : l’appareil a %2, et non %3.</translation>
    </message>
    <message>
        <source>filter</source>
        <translation>filtre</translation>
    </message>
    <message>
        <source>Conversions a second; the device&apos;s if not given</source>
        <translation>Conversions par seconde ; par défaut, celles de l’appareil</translation>
    </message>
    <message>
        <source>Give --sample-rate, or a device.</source>
        <translation>Indiquez --sample-rate ou un appareil.</translation>
    </message>
    <message>
        <source>2, 3 or 4</source>
        <translation>2, 3 ou 4</translation>
    </message>
    <message>
        <source>In Hz</source>
        <translation>En Hz</translation>
    </message>
    <message>
        <source>The order must be 2, 3 or 4.</source>
        <translation>L’ordre doit être 2, 3 ou 4.</translation>
    </message>
    <message>
        <source>Of the whole band, in Hz</source>
        <translation>De toute la bande, en Hz</translation>
    </message>
    <message>
        <source>Pass a recording of a steady load through a filter</source>
        <translation>Filtrer l’enregistrement d’une charge stable</translation>
    </message>
    <message>
        <source>What to choose; the rest is the device&apos;s, or the factory&apos;s</source>
        <translation>Les réglages à choisir ; les autres sont ceux de l’appareil ou d’usine</translation>
    </message>
    <message>
        <source>Find the fastest filter that calms a recording of a steady load</source>
        <translation>Trouver le filtre le plus rapide qui lisse l’enregistrement d’une charge stable</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Aucun filtre n’atteint ce niveau de bruit. Voici le plus stable.</translation>
    </message>
    <message>
        <source>%1 holds no such table. With its --port and --apply, Steelyard keeps a correction for it on this computer.</source>
        <translation>%1 n’a pas de table de ce type. Avec son --port et --apply, Steelyard conserve pour lui une correction sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Fit load = reading × gain − offset</source>
        <translation>Ajuster la droite charge = mesure × gain − décalage</translation>
    </message>
    <message>
        <source>Whose input the readings are</source>
        <translation>Celui dont les mesures sont l’entrée</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Largest residual, as a load</source>
        <translation>Résidu maximal, en charge</translation>
    </message>
    <message>
        <source>Fit the reading as a polynomial of the load</source>
        <translation>Modéliser la mesure par un polynôme de la charge</translation>
    </message>
    <message>
        <source>From 0 to 10</source>
        <translation>De 0 à 10</translation>
    </message>
    <message>
        <source>load^%1</source>
        <translation>charge^%1</translation>
    </message>
    <message>
        <source>Residual deviation</source>
        <translation>Écart-type résiduel</translation>
    </message>
    <message>
        <source>Make a linearity table from loads and readings</source>
        <translation>Créer une table de linéarité d’après des charges et des mesures</translation>
    </message>
    <message>
        <source>Make a temperature table from temperatures, loads and readings</source>
        <translation>Créer une table de température d’après des températures, des charges et des mesures</translation>
    </message>
    <message>
        <source>Read parameters</source>
        <translation>Lire des paramètres</translation>
    </message>
    <message>
        <source>What to read, such as weight</source>
        <translation>Ce qu’il faut lire, par exemple weight</translation>
    </message>
    <message>
        <source>%1 is an action, and has no value.</source>
        <translation>%1 est une action et n’a pas de valeur.</translation>
    </message>
    <message>
        <source>no value (%1)</source>
        <translation>pas de valeur (%1)</translation>
    </message>
    <message>
        <source>Work out the gravity at a place</source>
        <translation>Calculer la gravité en un lieu</translation>
    </message>
    <message>
        <source>In degrees</source>
        <translation>En degrés</translation>
    </message>
    <message>
        <source>Above the sea, in m</source>
        <translation>Au-dessus de la mer, en m</translation>
    </message>
    <message>
        <source>Say in plain words how a device is</source>
        <translation>Décrire en clair l’état d’un appareil</translation>
    </message>
    <message>
        <source>Also save report, backup and traffic to this file</source>
        <translation>Écrire aussi le rapport, la sauvegarde et le trafic dans ce fichier</translation>
    </message>
    <message>
        <source>Show a support bundle, with no device</source>
        <translation>Afficher un fichier d’assistance, sans appareil</translation>
    </message>
    <message>
        <source>Also print its traffic log</source>
        <translation>Afficher aussi son journal de trafic</translation>
    </message>
    <message>
        <source>Show who changed what, and when</source>
        <translation>Afficher qui a modifié quoi, et quand</translation>
    </message>
    <message>
        <source>At most so many changes; 100 if not given</source>
        <translation>Nombre maximal de modifications ; 100 par défaut</translation>
    </message>
    <message>
        <source>Stop announcing this change, which was cut off</source>
        <translation>Ne plus signaler cette modification interrompue</translation>
    </message>
    <message>
        <source>--limit must be 1 or more.</source>
        <translation>--limit doit valoir 1 ou plus.</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Rien n’a encore été modifié.</translation>
    </message>
    <message>
        <source>Take back a device&apos;s last change, finished or not</source>
        <translation>Annuler la dernière modification d’un appareil, terminée ou non</translation>
    </message>
    <message>
        <source>Finish a change that was cut off</source>
        <translation>Terminer une modification interrompue</translation>
    </message>
    <message>
        <source>This one from the history, in place of the last</source>
        <translation>Celle-ci dans l’historique, au lieu de la dernière</translation>
    </message>
    <message>
        <source>%1 has no change to take back.</source>
        <translation>%1 n’a aucune modification à annuler.</translation>
    </message>
    <message>
        <source>%1 has no change that was cut off.</source>
        <translation>%1 n’a aucune modification interrompue.</translation>
    </message>
    <message>
        <source>Change %1 was made to another device than %2.</source>
        <translation>La modification %1 concerne un autre appareil que %2.</translation>
    </message>
    <message>
        <source>%1, found at %2: %3.</source>
        <translation>%1, trouvé à : %2 ; %3.</translation>
    </message>
    <message>
        <source>Judge a cell by OIML R 60, from a table in the order taken</source>
        <translation>Évaluer un capteur selon OIML R 60, d’après un tableau dans l’ordre des relevés</translation>
    </message>
    <message>
        <source>The number of intervals, n</source>
        <translation>Le nombre d’échelons, n</translation>
    </message>
    <message>
        <source>The cell&apos;s share of the limit; 0.7 if not given</source>
        <translation>La fraction de l’EMT attribuée au capteur ; 0.7 par défaut</translation>
    </message>
    <message>
        <source>A file whose name ends in .pdf, .csv or .json</source>
        <translation>Un fichier dont le nom finit par .pdf, .csv ou .json</translation>
    </message>
    <message>
        <source>Write a test plan from a template, to edit and run</source>
        <translation>Écrire un plan d’essai d’après un modèle, à modifier puis exécuter</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>Show the verdicts of a run, and write its reports</source>
        <translation>Afficher les verdicts d’un essai et écrire ses rapports</translation>
    </message>
    <message>
        <source>Its id; the latest if not given</source>
        <translation>Son identifiant ; le dernier par défaut</translation>
    </message>
    <message>
        <source>There is no run yet.</source>
        <translation>Il n’y a pas encore d’essai.</translation>
    </message>
    <message>
        <source>If this is cut off, “lab resume %1” goes on.</source>
        <translation>En cas d’interruption, « lab resume %1 » reprend l’essai.</translation>
    </message>
    <message>
        <source>%1, then press Enter.</source>
        <translation>%1, puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>The input ended before the last load. No cell was changed.</source>
        <translation>La saisie a pris fin avant la dernière charge. Aucun capteur n’a été modifié.</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (encore %2 environ)</translation>
    </message>
    <message>
        <source>Take the cells on one or more ports through a test plan</source>
        <translation>Soumettre à un plan d’essai les capteurs d’un ou plusieurs ports</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Son fichier</translation>
    </message>
    <message>
        <source>Where its cells are</source>
        <translation>Où sont ses capteurs</translation>
    </message>
    <message>
        <source>Only at this rate, in bit/s</source>
        <translation>Seulement à ce débit, en bit/s</translation>
    </message>
    <message>
        <source>Take loads, and make a linearity table</source>
        <translation>Relever des charges et créer une table de linéarité</translation>
    </message>
    <message>
        <source>Take them rising, and then falling</source>
        <translation>Les relever en montée, puis en descente</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of a usable size.</source>
        <translation>« %1 » n’est pas un nombre entier de taille utilisable.</translation>
    </message>
    <message>
        <source>Finds, configures and calibrates digital load cells.</source>
        <translation>Recherche, configure et étalonne des capteurs de pesage numériques.</translation>
    </message>
    <message>
        <source>%1. See --help.</source>
        <translation>%1. Voir --help.</translation>
    </message>
    <message>
        <source>Compose a streamed CAN message, and see its bytes</source>
        <translation>Composer un message de flux CAN et voir ses octets</translation>
    </message>
    <message>
        <source>MSG1 to MSG4, SON or SOFF</source>
        <translation>MSG1 à MSG4, SON ou SOFF</translation>
    </message>
    <message>
        <source>KEY=VALUE</source>
        <translation>KEY=VALUE</translation>
    </message>
    <message>
        <source>Start from canopen or j1939</source>
        <translation>Partir de canopen ou de j1939</translation>
    </message>
    <message>
        <source>The value to show the bytes for; 123.456 if not given</source>
        <translation>La valeur dont afficher les octets ; 123.456 par défaut</translation>
    </message>
    <message>
        <source>%1 has no messages to compose.</source>
        <translation>%1 n’a pas de message à composer.</translation>
    </message>
    <message>
        <source>stream message</source>
        <translation>message de flux</translation>
    </message>
    <message>
        <source>Nothing to change.</source>
        <translation>Rien à modifier.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>No device found. Tried: %1.</source>
        <translation>Aucun appareil trouvé. Tentatives : %1.</translation>
    </message>
    <message>
        <source>Write a setting as KEY=VALUE, not as “%1”.</source>
        <translation>Écrivez un réglage sous la forme KEY=VALUE, et non « %1 ».</translation>
    </message>
    <message>
        <source>List a family&apos;s parameters and actions</source>
        <translation>Lister les paramètres et les actions d’une famille</translation>
    </message>
    <message>
        <source>List the ports, without opening any</source>
        <translation>Lister les ports, sans en ouvrir aucun</translation>
    </message>
    <message>
        <source>point or comma, where the table does not show which</source>
        <translation>point ou comma, si le tableau ne permet pas de trancher</translation>
    </message>
    <message>
        <source>%1 rows, with %2.</source>
        <translation>%1 lignes, avec %2.</translation>
    </message>
    <message>
        <source>best, for the smallest largest error; or exact, at the test points</source>
        <translation>best, pour minimiser l’erreur maximale ; ou exact, aux points d’essai</translation>
    </message>
    <message>
        <source>Another device with a sensor, as PORT[,ADDRESS[,BAUD]]</source>
        <translation>Un autre appareil doté d’une sonde, sous la forme PORT[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>On a sim: port, let the rig set each load, in kg, and each temperature</source>
        <translation>Sur un port sim:, laisser le banc appliquer chaque charge, en kg, et chaque température</translation>
    </message>
    <message>
        <source>At a prompt, “back” takes the previous point again, and “skip” leaves this one out.</source>
        <translation>À l’invite, « back » reprend le point précédent et « skip » omet celui-ci.</translation>
    </message>
    <message>
        <source>The rig sets up %1.</source>
        <translation>Le banc applique %1.</translation>
    </message>
    <message>
        <source>The input ended before the last load, so nothing was stored.</source>
        <translation>La saisie a pris fin avant la dernière charge : rien n’a été mémorisé.</translation>
    </message>
    <message>
        <source>--place-loads needs a sim: port.</source>
        <translation>--place-loads exige un port sim:.</translation>
    </message>
    <message>
        <source>The correction is kept on this computer.</source>
        <translation>La correction est conservée sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Record readings to a file as they arrive</source>
        <translation>Enregistrer les mesures dans un fichier dès leur arrivée</translation>
    </message>
    <message>
        <source>Another device, as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Un autre appareil, sous la forme PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>The readings&apos; keys, with commas between them; weight if not given</source>
        <translation>Les clés des mesures, séparées par des virgules ; weight par défaut</translation>
    </message>
    <message>
        <source>Stop after so many of each channel</source>
        <translation>Arrêter après ce nombre sur chaque voie</translation>
    </message>
    <message>
        <source>Stop after so long</source>
        <translation>Arrêter après cette durée</translation>
    </message>
    <message>
        <source>A recording, or CSV where it ends in .csv</source>
        <translation>Un enregistrement, ou du CSV si le nom finit par .csv</translation>
    </message>
    <message>
        <source>Ask for each reading, as fast as the line allows</source>
        <translation>Demander chaque mesure, aussi vite que la ligne le permet</translation>
    </message>
    <message>
        <source>Let the device send unasked, where it can</source>
        <translation>Laisser l’appareil émettre de lui-même, s’il le peut</translation>
    </message>
    <message>
        <source>Poll so many times a second</source>
        <translation>Nombre d’interrogations par seconde</translation>
    </message>
    <message>
        <source>Kept in the recording</source>
        <translation>Conservée dans l’enregistrement</translation>
    </message>
    <message>
        <source>%1, at %2 a second, are in %3.</source>
        <translation>%1, à %2 par seconde, sont dans %3.</translation>
    </message>
    <message>
        <source>Give either --samples or --seconds, above 0.</source>
        <translation>Indiquez soit --samples, soit --seconds, au-dessus de 0.</translation>
    </message>
    <message>
        <source>--stream goes with neither --poll nor --rate, and a rate lies from 0.001 to 100000.</source>
        <translation>--stream exclut --poll et --rate, et la cadence va de 0.001 à 100000.</translation>
    </message>
    <message>
        <source>This command changes no device, and has no dry run.</source>
        <translation>Cette commande ne modifie aucun appareil et n’a pas d’essai à blanc.</translation>
    </message>
    <message>
        <source>A recording has at most %1 channels.</source>
        <translation>Un enregistrement a au plus %1 voies.</translation>
    </message>
    <message>
        <source>Write a recording as CSV</source>
        <translation>Écrire un enregistrement en CSV</translation>
    </message>
    <message>
        <source>%1 cannot be written over itself.</source>
        <translation>%1 ne peut pas être écrit sur lui-même.</translation>
    </message>
    <message>
        <source>%1 samples are in %2.</source>
        <translation>%1 échantillons sont dans %2.</translation>
    </message>
    <message>
        <source>Make a recording of a table of samples</source>
        <translation>Créer un enregistrement à partir d’un tableau d’échantillons</translation>
    </message>
    <message>
        <source>Show a recording&apos;s statistics, vibration and notes</source>
        <translation>Afficher les statistiques, les vibrations et les notes d’un enregistrement</translation>
    </message>
    <message>
        <source>CSV with one column a channel</source>
        <translation>CSV avec une colonne par voie</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV avec points-virgules et virgules décimales</translation>
    </message>
    <message>
        <source>%1 is not a live reading.</source>
        <translation>%1 n’est pas une mesure en direct.</translation>
    </message>
    <message>
        <source>A recording, or a table of samples</source>
        <translation>Un enregistrement, ou un tableau d’échantillons</translation>
    </message>
    <message>
        <source>Only from this second on</source>
        <translation>Seulement à partir de cette seconde</translation>
    </message>
    <message>
        <source>Only up to this second</source>
        <translation>Seulement jusqu’à cette seconde</translation>
    </message>
    <message>
        <source>Its name or number; the first if not given</source>
        <translation>Son nom ou son numéro ; la première par défaut</translation>
    </message>
    <message>
        <source>Search customers, sites, scales, weights, certificates and calibrations</source>
        <translation>Rechercher parmi les clients, sites, bascules, poids, certificats et étalonnages</translation>
    </message>
    <message>
        <source>Each must occur</source>
        <translation>Chacun doit y figurer</translation>
    </message>
    <message>
        <source>No record was found.</source>
        <translation>Aucun dossier trouvé.</translation>
    </message>
    <message>
        <source>Save the records as one file, for another computer</source>
        <translation>Exporter les dossiers en un seul fichier, pour un autre ordinateur</translation>
    </message>
    <message>
        <source>Only this scale&apos;s job</source>
        <translation>Seulement l’intervention sur cette bascule</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 dossiers sont dans %2.</translation>
    </message>
    <message>
        <source>Add the records of such a file</source>
        <translation>Ajouter les dossiers d’un tel fichier</translation>
    </message>
    <message>
        <source>As saved by records export</source>
        <translation>Tel que créé par records export</translation>
    </message>
    <message>
        <source>Write a certificate, or any procedure&apos;s record, as PDF, CSV or JSON</source>
        <translation>Écrire un certificat, ou le dossier de toute procédure, en PDF, CSV ou JSON</translation>
    </message>
    <message>
        <source>%1 %2 is in %3.</source>
        <translation>%1 %2 est dans %3.</translation>
    </message>
    <message>
        <source>List the test weights; add, change or remove one</source>
        <translation>Lister les poids étalons ; en ajouter, modifier ou supprimer un</translation>
    </message>
    <message>
        <source>The weight to add, change or remove</source>
        <translation>Le poids à ajouter, modifier ou supprimer</translation>
    </message>
    <message>
        <source>The mass of each piece</source>
        <translation>La masse de chaque pièce</translation>
    </message>
    <message>
        <source>How many pieces</source>
        <translation>Le nombre de pièces</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Son numéro</translation>
    </message>
    <message>
        <source>The next calibration, as 2027-03-31</source>
        <translation>Le prochain étalonnage, sous la forme 2027-03-31</translation>
    </message>
    <message>
        <source>Certificates that name it keep it</source>
        <translation>Les certificats qui le citent le conservent</translation>
    </message>
    <message>
        <source>There is no weight “%1”.</source>
        <translation>Le poids « %1 » n’existe pas.</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>échu</translation>
    </message>
    <message>
        <source>No weights are on record.</source>
        <translation>Aucun poids n’est répertorié.</translation>
    </message>
    <message>
        <source>Show or set what heads your certificates</source>
        <translation>Afficher ou définir l’en-tête de vos certificats</translation>
    </message>
    <message>
        <source>Your company</source>
        <translation>Votre société</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>Son adresse</translation>
    </message>
    <message>
        <source>A PNG or JPEG file</source>
        <translation>Un fichier PNG ou JPEG</translation>
    </message>
    <message>
        <source>Get a lost device back, by the gentlest step that works</source>
        <translation>Récupérer un appareil perdu, par le moyen le plus doux qui fonctionne</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>Où chercher</translation>
    </message>
    <message>
        <source>The serial number on its label</source>
        <translation>Le numéro de série de son étiquette</translation>
    </message>
    <message>
        <source>Which one is meant, where several answer</source>
        <translation>L’appareil visé, si plusieurs répondent</translation>
    </message>
    <message>
        <source>The address to give it</source>
        <translation>L’adresse à lui donner</translation>
    </message>
    <message>
        <source>The rate to give it, in bit/s</source>
        <translation>Le débit à lui donner, en bit/s</translation>
    </message>
    <message>
        <source>The new address is a 29-bit identifier</source>
        <translation>La nouvelle adresse est un identifiant de 29 bits</translation>
    </message>
    <message>
        <source>The serial port of a device that is set up for CAN through it</source>
        <translation>Le port série par lequel l’appareil se configure pour CAN</translation>
    </message>
    <message>
        <source>Pass over what the scan finds, and take only this step</source>
        <translation>Ignorer ce que trouve la recherche et n’exécuter que cette étape</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>Étape omise : %1. %2</translation>
    </message>
    <message>
        <source>The input has ended. If the device is not found now, do that and run this command again.</source>
        <translation>La saisie a pris fin. Si l’appareil reste introuvable, faites-le et relancez cette commande.</translation>
    </message>
    <message>
        <source>The rig switches the power off and on.</source>
        <translation>Le banc coupe puis rétablit l’alimentation.</translation>
    </message>
    <message>
        <source>It is not clear which device is to be moved. Name it with --serial or --address.</source>
        <translation>L’appareil à déplacer n’est pas clairement identifié. Désignez-le par --serial ou --address.</translation>
    </message>
    <message>
        <source>Every command takes these</source>
        <translation>Chaque commande accepte ces options</translation>
    </message>
    <message>
        <source>Print the reference of all commands or parameters</source>
        <translation>Afficher la référence de toutes les commandes ou de tous les paramètres</translation>
    </message>
    <message>
        <source>The capacity; for a multi-interval scale each range&apos;s, as 2,5,15</source>
        <translation>La portée maximale ; pour une bascule à échelons multiples, celle de chaque étendue, sous la forme 2,5,15</translation>
    </message>
    <message>
        <source>The interval; one for each range</source>
        <translation>L’échelon ; un par étendue</translation>
    </message>
    <message>
        <source>Its name or id</source>
        <translation>Son nom ou son identifiant</translation>
    </message>
    <message>
        <source>Where its cells are now, if not where they were</source>
        <translation>Où sont ses capteurs, s’ils ont changé de port</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Avant intervention</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Après intervention</translation>
    </message>
    <message>
        <source>Test weighing, eccentricity and repeatability; as left, unless --as-found</source>
        <translation>Essais de pesage, d’excentration et de fidélité ; après intervention, sauf avec --as-found</translation>
    </message>
    <message>
        <source>Before anything is changed, and with the limits in service</source>
        <translation>Avant toute modification, avec les EMT en service</translation>
    </message>
    <message>
        <source>initial or in-service, in place of the usual ones</source>
        <translation>initial ou in-service, au lieu des EMT habituelles</translation>
    </message>
    <message>
        <source>Start afresh, in place of going on</source>
        <translation>Recommencer, au lieu de poursuivre</translation>
    </message>
    <message>
        <source>The names of the weights at hand, with commas between them; all if not given</source>
        <translation>Les noms des poids disponibles, séparés par des virgules ; tous par défaut</translation>
    </message>
    <message>
        <source>Adjust corners or sections in one pass, and the span</source>
        <translation>Régler les angles ou les sections en une passe, et la pente</translation>
    </message>
    <message>
        <source>The weight that goes over each cell or pair</source>
        <translation>Le poids à poser sur chaque capteur ou paire</translation>
    </message>
    <message>
        <source>A heavier load for the span, in the middle</source>
        <translation>Une charge plus lourde pour la pente, au centre</translation>
    </message>
    <message>
        <source>Why the scale cannot be tested as found</source>
        <translation>Pourquoi l’essai avant intervention est impossible</translation>
    </message>
    <message>
        <source>Go straight on to the as-left test</source>
        <translation>Passer directement à l’essai après intervention</translation>
    </message>
    <message>
        <source>(“scale test --as-found”, or --no-as-found REASON.)</source>
        <translation>(« scale test --as-found », ou --no-as-found REASON.)</translation>
    </message>
    <message>
        <source>End the visit, with a check on the site&apos;s own indicator</source>
        <translation>Terminer la visite, par un contrôle sur l’indicateur du site</translation>
    </message>
    <message>
        <source>The load on the scale</source>
        <translation>La charge sur la bascule</translation>
    </message>
    <message>
        <source>What the site&apos;s indicator shows for it</source>
        <translation>Ce qu’affiche alors l’indicateur du site</translation>
    </message>
    <message>
        <source>Who did the work</source>
        <translation>Qui a fait le travail</translation>
    </message>
    <message>
        <source>Give both --load and --shown.</source>
        <translation>Indiquez à la fois --load et --shown.</translation>
    </message>
    <message>
        <source>This scale has no open visit.</source>
        <translation>Cette bascule n’a pas de visite en cours.</translation>
    </message>
    <message>
        <source>%1. “report %2 --output FILE.pdf” writes the certificate.</source>
        <translation>%1. « report %2 --output FILE.pdf » écrit le certificat.</translation>
    </message>
    <message>
        <source>Make a scale of the cells on one or more ports</source>
        <translation>Créer une bascule avec les capteurs d’un ou plusieurs ports</translation>
    </message>
    <message>
        <source>What it is called</source>
        <translation>Son nom</translation>
    </message>
    <message>
        <source>Only these cells, in their order round the deck, as 1,3,4,2</source>
        <translation>Seulement ces capteurs, dans leur ordre autour du tablier, sous la forme 1,3,4,2</translation>
    </message>
    <message>
        <source>Of all its weights; kg if not given</source>
        <translation>Celle de tous ses poids ; kg par défaut</translation>
    </message>
    <message>
        <source>The weight of one count, as the site&apos;s indicator takes it</source>
        <translation>Le poids d’un point, tel que le compte l’indicateur du site</translation>
    </message>
    <message>
        <source>The customer&apos;s name</source>
        <translation>Le nom du client</translation>
    </message>
    <message>
        <source>The customer&apos;s address</source>
        <translation>L’adresse du client</translation>
    </message>
    <message>
        <source>The site&apos;s name</source>
        <translation>Le nom du site</translation>
    </message>
    <message>
        <source>The site&apos;s address</source>
        <translation>L’adresse du site</translation>
    </message>
    <message>
        <source>There is not exactly one cell at address %1.</source>
        <translation>Il n’y a pas exactement un capteur à l’adresse %1.</translation>
    </message>
    <message>
        <source>Show the stored scales</source>
        <translation>Afficher les bascules répertoriées</translation>
    </message>
    <message>
        <source>There is no scale yet.</source>
        <translation>Il n’y a pas encore de bascule.</translation>
    </message>
    <message>
        <source>Read the total, and each cell&apos;s part</source>
        <translation>Lire le total et la part de chaque capteur</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Find which cell is where, by loading each corner in turn</source>
        <translation>Repérer la position des capteurs, en chargeant chaque angle tour à tour</translation>
    </message>
    <message>
        <source>Roughly what is put on each corner</source>
        <translation>La charge approximative posée sur chaque angle</translation>
    </message>
    <message>
        <source>Compare the empty deck with its baseline</source>
        <translation>Comparer le tablier vide à son état de référence</translation>
    </message>
    <message>
        <source>Take what the cells read now as the baseline</source>
        <translation>Prendre les mesures actuelles des capteurs comme état de référence</translation>
    </message>
    <message>
        <source>Let a new cell take an old one&apos;s place, without weights</source>
        <translation>Remplacer un ancien capteur par un nouveau, sans poids</translation>
    </message>
    <message>
        <source>Where the new cell is mounted, from 1</source>
        <translation>La position du nouveau capteur, à partir de 1</translation>
    </message>
    <message>
        <source>Find the devices on one or more ports</source>
        <translation>Rechercher les appareils sur un ou plusieurs ports</translation>
    </message>
    <message>
        <source>Where to look; several are searched at once</source>
        <translation>Où chercher ; plusieurs ports sont explorés à la fois</translation>
    </message>
    <message>
        <source>Stop at the first device on each port</source>
        <translation>S’arrêter au premier appareil de chaque port</translation>
    </message>
    <message>
        <source>Also look for Modbus cells and slow repliers</source>
        <translation>Chercher aussi les capteurs Modbus et ceux qui répondent lentement</translation>
    </message>
    <message>
        <source>On CAN, try every identifier from 1 to 0x7FE</source>
        <translation>Sur CAN, essayer tous les identifiants de 1 à 0x7FE</translation>
    </message>
    <message>
        <source>Show a device&apos;s seal, or mark it as sealed</source>
        <translation>Afficher le scellement d’un appareil, ou le marquer comme scellé</translation>
    </message>
    <message>
        <source>Refuse metrological changes from now on; --break-seal lifts the mark</source>
        <translation>Refuser désormais les modifications métrologiques ; --break-seal retire la marque</translation>
    </message>
    <message>
        <source>Write parameters, store them and read them back</source>
        <translation>Écrire des paramètres, les mémoriser et les relire</translation>
    </message>
    <message>
        <source>Do not store: only until the next restart</source>
        <translation>Ne pas mémoriser : seulement jusqu’au prochain redémarrage</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>modification</translation>
    </message>
    <message>
        <source>Let CAN buses behave as a CANable, which acknowledges nothing</source>
        <translation>Faire agir les bus CAN comme un CANable, qui n’acquitte rien</translation>
    </message>
    <message>
        <source>Judge a table of loads and indications against a standard&apos;s limits</source>
        <translation>Évaluer un tableau de charges et d’indications selon les EMT d’une norme</translation>
    </message>
    <message>
        <source>The wider limits of a scale in use</source>
        <translation>Les EMT plus larges d’une bascule en service</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>EMT</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Find each cell&apos;s factor from placements of a load</source>
        <translation>Calculer le facteur de chaque capteur d’après les placements d’une charge</translation>
    </message>
    <message>
        <source>The first and the last cell share a factor, and so on inwards</source>
        <translation>Le premier et le dernier capteur partagent un facteur, et ainsi de suite vers le centre</translation>
    </message>
    <message>
        <source>Show a reading live</source>
        <translation>Afficher une mesure en direct</translation>
    </message>
    <message>
        <source>The reading&apos;s key; weight if not given</source>
        <translation>La clé de la mesure ; weight par défaut</translation>
    </message>
    <message>
        <source>Stop after so many; otherwise at Ctrl-C</source>
        <translation>Arrêter après ce nombre ; sinon par Ctrl-C</translation>
    </message>
    <message>
        <source>--samples must be at least 1; with --json it is needed, and at most %1.</source>
        <translation>--samples doit valoir au moins 1 ; avec --json, il est obligatoire et vaut au plus %1.</translation>
    </message>
    <message>
        <source>Give new devices their addresses, one after another</source>
        <translation>Donner leur adresse aux nouveaux appareils, l’un après l’autre</translation>
    </message>
    <message>
        <source>The bus&apos;s port</source>
        <translation>Le port du bus</translation>
    </message>
    <message>
        <source>The first address to give</source>
        <translation>La première adresse à donner</translation>
    </message>
    <message>
        <source>The labels&apos; numbers in order, with commas between them</source>
        <translation>Les numéros des étiquettes, dans l’ordre, séparés par des virgules</translation>
    </message>
    <message>
        <source>Dry run: the next device would get address %1.</source>
        <translation>Essai à blanc : le prochain appareil recevrait l’adresse %1.</translation>
    </message>
    <message>
        <source>Connect the device for address %1, or type “done”, then press Enter.</source>
        <translation>Branchez l’appareil destiné à l’adresse %1, ou tapez « done », puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Move every device on a bus to another rate</source>
        <translation>Passer tous les appareils d’un bus à un autre débit</translation>
    </message>
    <message>
        <source>The rate to give them, in bit/s</source>
        <translation>Le débit à leur donner, en bit/s</translation>
    </message>
    <message>
        <source>Start with a simulated rig, such as bench.</source>
        <translation>Démarrer avec un banc simulé, par exemple bench.</translation>
    </message>
    <message>
        <source>A workspace, a recording or a table of samples.</source>
        <translation>Un espace de travail, un enregistrement ou un tableau d’échantillons.</translation>
    </message>
    <message>
        <source>There is no port %1. That rig has: %2.</source>
        <translation>Le port %1 n’existe pas. Ce banc a : %2.</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 répond de nouveau.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1 : %2.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could be %2 or %3. Write it without a thousands mark.</source>
        <translation>« %1 » est ambigu : cela peut être %2 ou %3. Écrivez-le sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>« %1 » n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Something else is sending on identifier 0x%1 of %2, most likely the site&apos;s indicator, so nothing was sent. Disconnect it and try again.</source>
        <translation>Un autre équipement émet sur l’identifiant 0x%1 de %2, sans doute l’indicateur du site : rien n’a été envoyé. Débranchez-le et réessayez.</translation>
    </message>
    <message>
        <source>Check power, wiring, address and bit rate, or scan for the device.</source>
        <translation>Vérifiez l’alimentation, le câblage, l’adresse et le débit, ou recherchez l’appareil.</translation>
    </message>
    <message>
        <source>No reply to “%1”. %2</source>
        <translation>Pas de réponse à « %1 ». %2</translation>
    </message>
    <message>
        <source>Two devices answer at this address. Connect one at a time, and give each its own.</source>
        <translation>Deux appareils répondent à cette adresse. Branchez-les un par un et donnez à chacun la sienne.</translation>
    </message>
    <message>
        <source>clear the line</source>
        <translation>libérer la ligne</translation>
    </message>
    <message>
        <source>Something else is talking on %1, most likely the site&apos;s indicator, so nothing was sent. Disconnect it and try again. If there is none, a device is streaming at another baud rate: scan for it.</source>
        <translation>Un autre équipement émet sur %1, sans doute l’indicateur du site : rien n’a été envoyé. Débranchez-le et réessayez. S’il n’y en a pas, un appareil émet un flux à un autre débit : recherchez-le.</translation>
    </message>
    <message>
        <source>stop streaming</source>
        <translation>arrêter le flux</translation>
    </message>
    <message>
        <source>A device on %1 is streaming, and does not hear the request to stop. Switch its power off and on.</source>
        <translation>Un appareil sur %1 émet un flux et n’entend pas la demande d’arrêt. Éteignez-le puis rallumez-le.</translation>
    </message>
    <message>
        <source>overheard</source>
        <translation>capté au passage</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>non compris</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, wiring, address and baud rate, or scan for the device.</source>
        <translation>Pas de réponse à « %1 ». Vérifiez l’alimentation, le câblage, l’adresse et le débit, ou recherchez l’appareil.</translation>
    </message>
    <message>
        <source>The legal switch</source>
        <translation>Le commutateur de métrologie légale</translation>
    </message>
    <message>
        <source>%1 has changed since the preview, so nothing was written. Try again.</source>
        <translation>%1 a changé depuis l’aperçu : rien n’a été écrit. Réessayez.</translation>
    </message>
    <message>
        <source>The device still answers at %1.</source>
        <translation>L’appareil répond toujours à : %1.</translation>
    </message>
    <message>
        <source>It is not known whether the device has done it.</source>
        <translation>On ne sait pas si l’appareil l’a exécuté.</translation>
    </message>
    <message>
        <source>The device is as it was.</source>
        <translation>L’appareil est inchangé.</translation>
    </message>
    <message>
        <source>The change was cut off, and can be resumed or undone.</source>
        <translation>La modification a été interrompue ; elle peut être reprise ou annulée.</translation>
    </message>
    <message>
        <source>%1 no. %2</source>
        <translation>%1 n° %2</translation>
    </message>
    <message>
        <source>%1 at address %2</source>
        <translation>%1 à l’adresse %2</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simulé)</translation>
    </message>
    <message>
        <source>a Steelyard backup</source>
        <translation>une sauvegarde Steelyard</translation>
    </message>
    <message>
        <source>It holds no settings.</source>
        <translation>Le fichier ne contient aucun réglage.</translation>
    </message>
    <message>
        <source>%1 has the wrong kind of value. Allowed: %2.</source>
        <translation>%1 a une valeur du mauvais type. Valeurs admises : %2.</translation>
    </message>
    <message>
        <source>%1 has no setting “%2”.</source>
        <translation>%1 n’a pas de réglage « %2 ».</translation>
    </message>
    <message>
        <source>%1 The backup could not be taken, so nothing was changed.</source>
        <translation>%1 La sauvegarde a échoué : rien n’a été modifié.</translation>
    </message>
    <message>
        <source>This is sent unchecked. It may change the weighing, move a seal counter or put the device out of reach, and only a backup can take it back.</source>
        <translation>Cet envoi n’est pas vérifié. Il peut modifier le pesage, faire avancer un compteur de scellement ou rendre l’appareil injoignable, et seule une sauvegarde permet de l’annuler.</translation>
    </message>
    <message>
        <source>console: %1</source>
        <translation>console : %1</translation>
    </message>
    <message>
        <source>%1 of %2 devices were changed before that.</source>
        <translation>%1 appareils sur %2 avaient déjà été modifiés.</translation>
    </message>
    <message>
        <source>running</source>
        <translation>en cours</translation>
    </message>
    <message>
        <source>done</source>
        <translation>terminée</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>interrompue</translation>
    </message>
    <message>
        <source>cut off, and finished later</source>
        <translation>interrompue, puis terminée</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>annulée</translation>
    </message>
    <message>
        <source>cut off, and left so</source>
        <translation>interrompue, laissée en l’état</translation>
    </message>
    <message>
        <source>temporary</source>
        <translation>temporaire</translation>
    </message>
    <message>
        <source>seal counter %1 → %2</source>
        <translation>compteur de scellement %1 → %2</translation>
    </message>
    <message>
        <source>Cannot write to the data folder %1.</source>
        <translation>Impossible d’écrire dans le répertoire de données %1.</translation>
    </message>
    <message>
        <source>The history has no change %1.</source>
        <translation>L’historique n’a pas de modification %1.</translation>
    </message>
    <message>
        <source>Another device answers at address %1, and the two would collide. Choose another address.</source>
        <translation>Un autre appareil répond à l’adresse %1 : les deux entreraient en collision. Choisissez une autre adresse.</translation>
    </message>
    <message>
        <source>%1 cannot switch to %2 bit/s, so the device would be out of reach. Use another adapter.</source>
        <translation>%1 ne peut pas passer à %2 bit/s : l’appareil serait injoignable. Utilisez un autre adaptateur.</translation>
    </message>
    <message>
        <source>The device no longer answers. Tried: %1. Check its power and cable.</source>
        <translation>L’appareil ne répond plus. Tentatives : %1. Vérifiez son alimentation et son câble.</translation>
    </message>
    <message>
        <source>The measurement is not repeated, since the load may have changed. What the device holds now is kept: check the weight.</source>
        <translation>La mesure n’est pas refaite, car la charge a pu changer. L’appareil garde ses valeurs actuelles : vérifiez le poids.</translation>
    </message>
    <message>
        <source>Every setting, the calibration too, goes back to the factory&apos;s.</source>
        <translation>Tous les réglages, étalonnage compris, reviennent aux valeurs d’usine.</translation>
    </message>
    <message>
        <source>The result is stored in the device, and outlasts a power cut.</source>
        <translation>Le résultat est mémorisé dans l’appareil et survit à une coupure de courant.</translation>
    </message>
    <message>
        <source>This changes how other equipment reaches the device.</source>
        <translation>Cela change la façon dont les autres équipements joignent l’appareil.</translation>
    </message>
    <message>
        <source>The device moves from %1 to %2. Whatever else reads it must be told.</source>
        <translation>L’appareil passe de « %1 » à « %2 ». Tout autre équipement qui le lit doit être reconfiguré.</translation>
    </message>
    <message>
        <source>The device restarts, and forgets whatever it has not stored.</source>
        <translation>L’appareil redémarre et oublie tout ce qu’il n’a pas mémorisé.</translation>
    </message>
    <message>
        <source>The temporary %1 is put back from %2 to %3.</source>
        <translation>Le réglage temporaire %1 est ramené de %2 à %3.</translation>
    </message>
    <message>
        <source>Change %1 is still being carried out by another program.</source>
        <translation>La modification %1 est encore en cours dans un autre programme.</translation>
    </message>
    <message>
        <source>Change %1 is part of an earlier one that was cut off. Choose that one.</source>
        <translation>La modification %1 fait partie d’une précédente, qui a été interrompue. Choisissez cette dernière.</translation>
    </message>
    <message>
        <source>Change %1 has already been taken back.</source>
        <translation>La modification %1 a déjà été annulée.</translation>
    </message>
    <message>
        <source>Change %1 left no setting altered.</source>
        <translation>La modification %1 n’a laissé aucun réglage changé.</translation>
    </message>
    <message>
        <source>undo of %1: %2</source>
        <translation>annulation de %1 : %2</translation>
    </message>
    <message>
        <source>rest of %1: %2</source>
        <translation>suite de %1 : %2</translation>
    </message>
    <message>
        <source>%1 was changed through the device&apos;s other protocol. Connect through that.</source>
        <translation>%1 a été modifié par l’autre protocole de l’appareil. Connectez-vous par ce protocole.</translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) was cut off. The device may hold a mixture of old and new settings.</source>
        <translation>La modification %1 de %2 (%3, %4) a été interrompue. L’appareil peut contenir un mélange d’anciens et de nouveaux réglages.</translation>
    </message>
    <message>
        <source>%1 stores every write at once: it has no temporary settings.</source>
        <translation>%1 mémorise aussitôt chaque écriture : il n’a pas de réglages temporaires.</translation>
    </message>
    <message>
        <source>%1 takes effect only once it is stored, so it cannot be temporary.</source>
        <translation>%1 ne prend effet qu’une fois mémorisé et ne peut donc pas être temporaire.</translation>
    </message>
    <message>
        <source>%1 is a parameter, not an action.</source>
        <translation>%1 est un paramètre, et non une action.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 exige une valeur : %2.</translation>
    </message>
    <message>
        <source>%1 is an action, not a setting: run it instead. %2</source>
        <translation>%1 est une action, et non un réglage : exécutez-la. %2</translation>
    </message>
    <message>
        <source>%1 can only be read. %2</source>
        <translation>%1 est en lecture seule. %2</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 figure deux fois.</translation>
    </message>
    <message>
        <source>The device is sealed, and this breaks the seal.</source>
        <translation>L’appareil est scellé, et cette opération brise le scellement.</translation>
    </message>
    <message>
        <source>The seal counter moves on from %1. No undo brings it back.</source>
        <translation>Le compteur de scellement, à %1, va avancer. Aucune annulation ne le fera reculer.</translation>
    </message>
    <message>
        <source>restore from %1</source>
        <translation>restauration depuis %1</translation>
    </message>
    <message>
        <source>The backup is of another family: %1, not %2.</source>
        <translation>La sauvegarde est d’une autre famille : %1, et non %2.</translation>
    </message>
    <message>
        <source>another cell&apos;s own calibration</source>
        <translation>étalonnage propre à un autre capteur</translation>
    </message>
    <message>
        <source>Only in the backup, and so left out: %1.</source>
        <translation>Seulement dans la sauvegarde, donc omis : %1.</translation>
    </message>
    <message>
        <source>The backup is of a simulated device.</source>
        <translation>La sauvegarde est celle d’un appareil simulé.</translation>
    </message>
    <message>
        <source>Marked as sealed</source>
        <translation>Marqué comme scellé</translation>
    </message>
    <message>
        <source>Not sealed</source>
        <translation>Non scellé</translation>
    </message>
    <message>
        <source>Sealed by its legal switch</source>
        <translation>Scellé par son commutateur de métrologie légale</translation>
    </message>
    <message>
        <source>%1, counter %2</source>
        <translation>%1, compteur %2</translation>
    </message>
    <message>
        <source>%1 was written as %2, but reads back as %3.</source>
        <translation>%1 a été écrit à %2, mais la relecture donne %3.</translation>
    </message>
    <message>
        <source>This cell has no signal in mV/V. Calibrate it from its rated capacity instead.</source>
        <translation>Ce capteur n’a pas de signal en mV/V. Étalonnez-le plutôt d’après sa capacité nominale.</translation>
    </message>
    <message>
        <source>This device does not know its cell. Calibrate it from the cell&apos;s data sheet instead.</source>
        <translation>Cet appareil ne connaît pas son capteur. Étalonnez-le plutôt d’après la fiche technique du capteur.</translation>
    </message>
    <message>
        <source>address %1 (29-bit) at %2 bit/s</source>
        <translation>adresse %1 (29 bits) à %2 bit/s</translation>
    </message>
    <message>
        <source>address %1 at %2 bit/s</source>
        <translation>adresse %1 à %2 bit/s</translation>
    </message>
    <message>
        <source>%1 has no console.</source>
        <translation>%1 n’a pas de console.</translation>
    </message>
    <message>
        <source>%1 has no 29-bit identifiers.</source>
        <translation>%1 n’a pas d’identifiants de 29 bits.</translation>
    </message>
    <message>
        <source>%1 cannot be used at address %2. Allowed: %3 to %4.</source>
        <translation>%1 n’est pas utilisable à l’adresse %2. Valeurs admises : %3 à %4.</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 bit/s. Allowed: %3.</source>
        <translation>%1 ne peut pas fonctionner à %2 bit/s. Valeurs admises : %3.</translation>
    </message>
    <message>
        <source>There is no protocol “%1”. Choose from: %2.</source>
        <translation>Le protocole « %1 » n’existe pas. Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>%1 cannot be %2. Allowed: %3.</source>
        <translation>%1 ne peut pas valoir %2. Valeurs admises : %3.</translation>
    </message>
    <message>
        <source>up to %1 plain ASCII characters</source>
        <translation>jusqu’à %1 caractères ASCII simples</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 ou plus</translation>
    </message>
    <message>
        <source>whole numbers from %1 to %2</source>
        <translation>nombres entiers de %1 à %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activé</translation>
    </message>
    <message>
        <source>This family has no “%1”. The params command lists what it has.</source>
        <translation>Cette famille n’a pas de « %1 ». La commande params liste ce qu’elle propose.</translation>
    </message>
    <message>
        <source>A command is one line of up to 64 plain ASCII characters.</source>
        <translation>Une commande est une ligne d’au plus 64 caractères ASCII simples.</translation>
    </message>
    <message>
        <source>A command is up to %1 bytes in hexadecimal, such as 01 0A.</source>
        <translation>Une commande compte au plus %1 octets en hexadécimal, par exemple 01 0A.</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>valide</translation>
    </message>
    <message>
        <source>over range</source>
        <translation>au-dessus de la plage</translation>
    </message>
    <message>
        <source>under range</source>
        <translation>sous la plage</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>défaut</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>pas prêt</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>%1, address %2 on %3</source>
        <translation>%1, adresse %2 sur %3</translation>
    </message>
    <message>
        <source>%1 needs a CAN port, and %2 is a serial one. For an SLCAN adapter, write slcan: before its name.</source>
        <translation>%1 exige un port CAN, et %2 est un port série. Pour un adaptateur SLCAN, écrivez slcan: devant son nom.</translation>
    </message>
    <message>
        <source>%1 needs a serial port, and %2 is a CAN port.</source>
        <translation>%1 exige un port série, et %2 est un port CAN.</translation>
    </message>
    <message>
        <source>The device does not answer on %1. Tried: %2. Check its power and cable.</source>
        <translation>L’appareil ne répond pas sur %1. Tentatives : %2. Vérifiez son alimentation et son câble.</translation>
    </message>
    <message>
        <source>No chosen protocol runs on %1 at the chosen rate.</source>
        <translation>Aucun protocole choisi ne fonctionne sur %1 au débit choisi.</translation>
    </message>
    <message>
        <source>%1 at %2 bit/s</source>
        <translation>%1 à %2 bit/s</translation>
    </message>
    <message>
        <source>%1 cannot run at that rate.</source>
        <translation>%1 ne peut pas fonctionner à ce débit.</translation>
    </message>
    <message>
        <source>Check that the device has power, that A and B (or RX and TX) are not swapped, and that the grounds are joined.</source>
        <translation>Vérifiez que l’appareil est alimenté, que A et B (ou RX et TX) ne sont pas inversés et que les masses sont reliées.</translation>
    </message>
    <message>
        <source>Check that the device has power, that CAN H and CAN L are not swapped, and that there are 60 Ω between them with the power off.</source>
        <translation>Vérifiez que l’appareil est alimenté, que CAN H et CAN L ne sont pas inversés et qu’il y a 60 Ω entre eux hors tension.</translation>
    </message>
    <message>
        <source>something answers</source>
        <translation>quelque chose répond</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Zero balance (%)</source>
        <translation>Zéro initial (%)</translation>
    </message>
    <message>
        <source>Non-linearity (%)</source>
        <translation>Non-linéarité (%)</translation>
    </message>
    <message>
        <source>Hysteresis (%)</source>
        <translation>Hystérésis (%)</translation>
    </message>
    <message>
        <source>Repeatability (%)</source>
        <translation>Fidélité (%)</translation>
    </message>
    <message>
        <source>Creep (%)</source>
        <translation>Fluage (%)</translation>
    </message>
    <message>
        <source>Zero return (%)</source>
        <translation>Retour à zéro (%)</translation>
    </message>
    <message>
        <source>Zero drift (ppm/°C)</source>
        <translation>Dérive du zéro (ppm/°C)</translation>
    </message>
    <message>
        <source>Span drift (ppm/°C)</source>
        <translation>Dérive de pente (ppm/°C)</translation>
    </message>
    <message>
        <source>Every cell has left the run.</source>
        <translation>Tous les capteurs ont quitté l’essai.</translation>
    </message>
    <message>
        <source>There is no temperature.</source>
        <translation>Aucune température n’est disponible.</translation>
    </message>
    <message>
        <source>A run has 1 to %1 cells.</source>
        <translation>Un essai compte de 1 à %1 capteurs.</translation>
    </message>
    <message>
        <source>There is no record “%1”.</source>
        <translation>Le dossier « %1 » n’existe pas.</translation>
    </message>
    <message>
        <source>%1, cells: %2</source>
        <translation>%1, capteurs : %2</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminé</translation>
    </message>
    <message>
        <source>at step %1 of %2</source>
        <translation>à l’étape %1 sur %2</translation>
    </message>
    <message>
        <source>That run has finished.</source>
        <translation>Cet essai est terminé.</translation>
    </message>
    <message>
        <source>Another program is taking that run.</source>
        <translation>Un autre programme exécute cet essai.</translation>
    </message>
    <message>
        <source>Steelyard cannot keep this computer awake. Switch off its sleep for the run.</source>
        <translation>Steelyard ne peut pas empêcher la mise en veille de cet ordinateur. Désactivez-la pendant l’essai.</translation>
    </message>
    <message>
        <source>Take the load off</source>
        <translation>Retirez la charge</translation>
    </message>
    <message>
        <source>Set the chamber to %1 °C</source>
        <translation>Réglez l’enceinte climatique sur %1 °C</translation>
    </message>
    <message>
        <source>%1 The step is taken again, after a new soak.</source>
        <translation>%1 L’étape est refaite, après un nouveau palier.</translation>
    </message>
    <message>
        <source>It has not settled at %1 °C within %2 hours.</source>
        <translation>Pas de stabilisation à %1 °C en %2 heures.</translation>
    </message>
    <message>
        <source>Some of its points are missing.</source>
        <translation>Certains de ses points manquent.</translation>
    </message>
    <message>
        <source>Its tables were not all written. %1</source>
        <translation>Ses tables n’ont pas toutes été écrites. %1</translation>
    </message>
    <message>
        <source>%1 has left the run: %2</source>
        <translation>%1 a quitté l’essai : %2</translation>
    </message>
    <message>
        <source>The temperature has reached %1 °C, which is beyond the plan&apos;s limits.</source>
        <translation>La température a atteint %1 °C, hors des limites du plan.</translation>
    </message>
    <message>
        <source>There was a gap in the readings.</source>
        <translation>Les mesures ont été interrompues.</translation>
    </message>
    <message>
        <source>No cell felt the load.</source>
        <translation>Aucun capteur n’a réagi à la charge.</translation>
    </message>
    <message>
        <source>It does not feel the load.</source>
        <translation>Il ne réagit pas à la charge.</translation>
    </message>
    <message>
        <source>Put on a load of %1 %2</source>
        <translation>Posez une charge de %1 %2</translation>
    </message>
    <message>
        <source>The load of %1 %2 has not come.</source>
        <translation>La charge de %1 %2 n’a pas été appliquée.</translation>
    </message>
    <message>
        <source>“%1” did not end in time.</source>
        <translation>« %1 » ne s’est pas terminé à temps.</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>code %1</translation>
    </message>
    <message>
        <source>“%1” failed (%2). %3</source>
        <translation>« %1 » a échoué (%2). %3</translation>
    </message>
    <message>
        <source>“%1” printed “%2”, which is no temperature in °C.</source>
        <translation>« %1 » a renvoyé « %2 », qui n’est pas une température en °C.</translation>
    </message>
    <message>
        <source>This plan runs programs, with your rights, that you have not yet allowed on this computer:</source>
        <translation>Ce plan exécute, avec vos droits, des programmes que vous n’avez pas encore autorisés sur cet ordinateur :</translation>
    </message>
    <message>
        <source>A test is running</source>
        <translation>Un essai est en cours</translation>
    </message>
    <message>
        <source>a test plan</source>
        <translation>un plan d’essai</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Quick compensation</source>
        <translation>Compensation rapide</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>Dérive du zéro</translation>
    </message>
    <message>
        <source>Give from 1 to 50 temperatures. They and the safe one must lie between the two limits.</source>
        <translation>Indiquez de 1 à 50 températures. Comme celle de sécurité, elles doivent se situer entre les deux limites.</translation>
    </message>
    <message>
        <source>Give from 1 to 50 loads, rising from 0 or more, in steps of over 1 % of their range.</source>
        <translation>Indiquez de 1 à 50 charges, croissantes à partir de 0 ou plus, par pas de plus de 1 % de leur étendue.</translation>
    </message>
    <message>
        <source>A plan has up to 10 preloads, 1 to 20 runs, a rest of up to 600 minutes, up to 3600 seconds to settle, and a creep test of 0 or 2 to 600 minutes.</source>
        <translation>Un plan compte jusqu’à 10 précharges, 1 à 20 séries, un repos d’au plus 600 minutes, une stabilisation d’au plus 3600 secondes et un essai de fluage de 0 ou de 2 à 600 minutes.</translation>
    </message>
    <message>
        <source>A soak is steady for up to 600 minutes, within up to 10 °C of its set point, with a spread of up to 2 °C and a drift above 0. Its time-out is from twice that time to 100 hours.</source>
        <translation>Un palier reste stable jusqu’à 600 minutes, à 10 °C au plus de sa consigne, avec une dispersion d’au plus 2 °C et une dérive supérieure à 0. Son délai maximal va du double de cette durée à 100 heures.</translation>
    </message>
    <message>
        <source>Tables need at least two loads, and two temperatures that are 5 °C apart.</source>
        <translation>Les tables exigent au moins deux charges et deux températures distantes de 5 °C.</translation>
    </message>
    <message>
        <source>Soak</source>
        <translation>Palier</translation>
    </message>
    <message>
        <source>Preloads and rest</source>
        <translation>Précharges et repos</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Série %1</translation>
    </message>
    <message>
        <source>Creep and zero return</source>
        <translation>Fluage et retour à zéro</translation>
    </message>
    <message>
        <source>Write the tables</source>
        <translation>Écrire les tables</translation>
    </message>
    <message>
        <source>Check at %1 °C: %2</source>
        <translation>Contrôle à %1 °C : %2</translation>
    </message>
    <message>
        <source>%1 °C: %2</source>
        <translation>%1 °C : %2</translation>
    </message>
    <message>
        <source>A person must set the chamber at each soak: %1 °C.</source>
        <translation>Un opérateur doit régler l’enceinte climatique à chaque palier : %1 °C.</translation>
    </message>
    <message>
        <source>A person must change the load %1 times, in every step but the soaks, and confirm the first two loads.</source>
        <translation>Un opérateur doit changer la charge %1 fois, à toutes les étapes sauf les paliers, et confirmer les deux premières charges.</translation>
    </message>
    <message>
        <source>A person must confirm the load at the start.</source>
        <translation>Un opérateur doit confirmer la charge au début.</translation>
    </message>
    <message>
        <source>The rows at %1 °C do not rise from the least load, or there are over %2 temperatures. They must be in the order taken.</source>
        <translation>Les lignes à %1 °C ne croissent pas depuis la charge minimale, ou il y a plus de %2 températures. Elles doivent suivre l’ordre des relevés.</translation>
    </message>
    <message>
        <source>Nothing has been measured yet.</source>
        <translation>Rien n’a encore été mesuré.</translation>
    </message>
    <message>
        <source>This needs two different loads at the first temperature, and readings that follow them.</source>
        <translation>Il faut deux charges différentes à la première température, et des mesures qui les suivent.</translation>
    </message>
    <message>
        <source>The empty deck is missing: one row must have the load 0.</source>
        <translation>Le tablier vide manque : une ligne doit avoir la charge 0.</translation>
    </message>
    <message>
        <source>There must be 1 to %1 cells, and at most %2 placements.</source>
        <translation>Il faut de 1 à %1 capteurs, et au plus %2 placements.</translation>
    </message>
    <message>
        <source>%1 factors need as many placements of a load, and there are %2.</source>
        <translation>%1 facteurs exigent autant de placements d’une charge, et il y en a %2.</translation>
    </message>
    <message>
        <source>These placements cannot tell the cells apart. Put the load right over each in turn, and check that each cell feels it.</source>
        <translation>Ces placements ne permettent pas de distinguer les capteurs. Posez la charge juste au-dessus de chacun tour à tour, et vérifiez que chacun y réagit.</translation>
    </message>
    <message>
        <source>The numbers are too large or too small to fit.</source>
        <translation>Les nombres sont trop grands ou trop petits pour ce calcul.</translation>
    </message>
    <message>
        <source>Cell %1 differs from the others by %2 %. Unless it is of another kind, that is a mechanical fault: look for binding, debris or a tilted mounting before you trim it.</source>
        <translation>Le capteur %1 diffère des autres de %2 %. Sauf s’il est d’un autre type, c’est un défaut mécanique : cherchez un frottement, des débris ou un montage incliné avant de l’ajuster.</translation>
    </message>
    <message>
        <source>The degree must be from 0 to %1.</source>
        <translation>Le degré doit aller de 0 à %1.</translation>
    </message>
    <message>
        <source>Degree %1 needs %2 different loads, and there are %3.</source>
        <translation>Le degré %1 exige %2 charges différentes, et il y en a %3.</translation>
    </message>
    <message>
        <source>The loads lie too close together for that degree.</source>
        <translation>Les charges sont trop proches pour ce degré.</translation>
    </message>
    <message>
        <source>All readings are equal: the cell did not feel the load.</source>
        <translation>Toutes les mesures sont égales : le capteur n’a pas réagi à la charge.</translation>
    </message>
    <message>
        <source>The errors follow a linear trend of %1 % of the load. That is the calibration&apos;s to remove: calibrate first.</source>
        <translation>Les erreurs suivent une tendance linéaire de %1 % de la charge. C’est à l’étalonnage de la corriger : étalonnez d’abord.</translation>
    </message>
    <message>
        <source>The table holds %1 points, so it is exact at only that many of the loads.</source>
        <translation>La table contient %1 points : elle n’est donc exacte que pour autant de charges.</translation>
    </message>
    <message>
        <source>Class %1 has from %2 to %3 intervals.</source>
        <translation>La classe %1 compte de %2 à %3 échelons.</translation>
    </message>
    <message>
        <source>vmin must be above 0, and p from 0.3 to 0.8.</source>
        <translation>vmin doit être supérieur à 0, et p aller de 0,3 à 0,8.</translation>
    </message>
    <message>
        <source>OIML R 60, class %1, %2 intervals, vmin %3, p = %4</source>
        <translation>OIML R 60, classe %1, %2 échelons, vmin %3, p = %4</translation>
    </message>
    <message>
        <source>hysteresis</source>
        <translation>hystérésis</translation>
    </message>
    <message>
        <source>repeatability</source>
        <translation>fidélité</translation>
    </message>
    <message>
        <source>creep</source>
        <translation>fluage</translation>
    </message>
    <message>
        <source>zero return</source>
        <translation>retour à zéro</translation>
    </message>
    <message>
        <source>zero drift</source>
        <translation>dérive du zéro</translation>
    </message>
    <message>
        <source>A line needs at least two points.</source>
        <translation>Une droite exige au moins deux points.</translation>
    </message>
    <message>
        <source>All loads are equal. At least two must differ.</source>
        <translation>Toutes les charges sont égales. Au moins deux doivent différer.</translation>
    </message>
    <message>
        <source>These points give no usable line.</source>
        <translation>Ces points ne donnent pas de droite utilisable.</translation>
    </message>
    <message>
        <source>The temperatures must lie from -100 to 300 °C. Is that the right column?</source>
        <translation>Les températures doivent aller de -100 à 300 °C. Est-ce la bonne colonne ?</translation>
    </message>
    <message>
        <source>At %1 °C there is only one load. Zero and span need two.</source>
        <translation>À %1 °C, il n’y a qu’une charge. Le zéro et la pente en exigent deux.</translation>
    </message>
    <message>
        <source>All points are at one temperature. At least two are needed.</source>
        <translation>Tous les points sont à la même température. Il en faut au moins deux différentes.</translation>
    </message>
    <message>
        <source>The reference of %1 °C lies outside the tested %2 to %3 °C.</source>
        <translation>La référence de %1 °C est hors de la plage essayée, de %2 à %3 °C.</translation>
    </message>
    <message>
        <source>At some temperature, the readings do not follow the load.</source>
        <translation>À l’une des températures, les mesures ne suivent pas la charge.</translation>
    </message>
    <message>
        <source>The table holds %1 points, so it is exact at only that many of the temperatures.</source>
        <translation>La table contient %1 points : elle n’est donc exacte que pour autant de températures.</translation>
    </message>
    <message>
        <source>The range must span 20 °C or more, the full scale cannot be 0, and each drift must be within ±%1 ppm/°C.</source>
        <translation>La plage doit couvrir au moins 20 °C, la pleine échelle ne peut pas être 0, et chaque dérive doit rester dans ±%1 ppm/°C.</translation>
    </message>
    <message>
        <source>Give one interval for each capacity.</source>
        <translation>Indiquez un échelon pour chaque portée maximale.</translation>
    </message>
    <message>
        <source>Class IIIL exists only in NIST Handbook 44.</source>
        <translation>La classe IIIL n’existe que dans le NIST Handbook 44.</translation>
    </message>
    <message>
        <source>A scale has one to three weighing ranges.</source>
        <translation>Une bascule a une à trois étendues de pesage.</translation>
    </message>
    <message>
        <source>Capacity and interval must be above 0, the interval below the capacity, and both must rise from range to range.</source>
        <translation>La portée maximale et l’échelon doivent être supérieurs à 0, l’échelon inférieur à la portée, et tous deux croître d’une étendue à l’autre.</translation>
    </message>
    <message>
        <source>That makes %1 intervals, and this class has at most %2.</source>
        <translation>Cela fait %1 échelons, et cette classe en admet au plus %2.</translation>
    </message>
    <message>
        <source>A load of %1 lies outside the scale&apos;s range, 0 to %2.</source>
        <translation>Une charge de %1 est hors de l’étendue de la bascule, de 0 à %2.</translation>
    </message>
    <message>
        <source>OIML R 76-1, class %1, limits in service</source>
        <translation>OIML R 76-1, classe %1, EMT en service</translation>
    </message>
    <message>
        <source>OIML R 76-1, class %1, initial limits</source>
        <translation>OIML R 76-1, classe %1, EMT en vérification primitive</translation>
    </message>
    <message>
        <source>NIST Handbook 44, 2.20, table 6, class %1, maintenance tolerance</source>
        <translation>NIST Handbook 44, 2.20, tableau 6, classe %1, tolérance de maintenance</translation>
    </message>
    <message>
        <source>NIST Handbook 44, 2.20, table 6, class %1, acceptance tolerance</source>
        <translation>NIST Handbook 44, 2.20, tableau 6, classe %1, tolérance d’acceptation</translation>
    </message>
    <message>
        <source>There is no unit “%1”. Choose from: %2.</source>
        <translation>L’unité « %1 » n’existe pas. Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>The latitude must lie from -90 to 90 degrees, and the height from -5000 to 10000 m.</source>
        <translation>La latitude doit aller de -90 à 90 degrés, et l’altitude de -5000 à 10000 m.</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>étalonnage</translation>
    </message>
    <message>
        <source>This family has no stage “%1”. It has: %2.</source>
        <translation>Cette famille n’a pas d’étage « %1 ». Elle a : %2.</translation>
    </message>
    <message>
        <source>The reading at %1 equals that at %2, within its noise: the cell did not feel the load. Check that it rests freely on the cell.</source>
        <translation>La mesure à %1 égale celle à %2, au bruit près : le capteur n’a pas réagi à la charge. Vérifiez qu’elle repose librement sur le capteur.</translation>
    </message>
    <message>
        <source>This device must be given its loads in order.</source>
        <translation>Cet appareil doit recevoir ses charges dans l’ordre.</translation>
    </message>
    <message>
        <source>The device&apos;s present gain is 0. Calibrate its span first.</source>
        <translation>Le gain actuel de l’appareil est 0. Étalonnez d’abord sa pente.</translation>
    </message>
    <message>
        <source>The test load is only about %1 % of the cell&apos;s capacity, so its errors grow about %2-fold at full load. Use a fifth of the capacity or more if you can.</source>
        <translation>La charge d’essai ne fait qu’environ %1 % de la capacité du capteur : ses erreurs sont multipliées par %2 environ à pleine charge. Utilisez si possible au moins un cinquième de la capacité.</translation>
    </message>
    <message>
        <source>Without weights, errors of the mounting stay unseen.</source>
        <translation>Sans poids, les erreurs de montage passent inaperçues.</translation>
    </message>
    <message>
        <source>The reading is still moving after %1 seconds. Steady the load, shield it from wind and vibration, or choose a slower filter.</source>
        <translation>La mesure est encore instable après %1 secondes. Stabilisez la charge, protégez-la du vent et des vibrations, ou choisissez un filtre plus lent.</translation>
    </message>
    <message>
        <source>checkweigher tuning</source>
        <translation>réglage de la trieuse pondérale</translation>
    </message>
    <message>
        <source>A test has from %1 to 1000 passes.</source>
        <translation>Un essai compte de %1 à 1000 passages.</translation>
    </message>
    <message>
        <source>No result has come for two minutes. Is the belt running, and does the item pass the trigger level?</source>
        <translation>Aucun résultat depuis deux minutes. Le tapis tourne-t-il, et l’article dépasse-t-il le niveau de déclenchement ?</translation>
    </message>
    <message>
        <source>%1 passes: mean %2, standard deviation %3.</source>
        <translation>%1 passages : moyenne %2, écart-type %3.</translation>
    </message>
    <message>
        <source>The mass, the interval and the class factor must be above 0.</source>
        <translation>La masse, l’échelon et le facteur de classe doivent être supérieurs à 0.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Non conforme</translation>
    </message>
    <message>
        <source>Zero drift: %1 ppm/°C before, %2 after</source>
        <translation>Dérive du zéro : %1 ppm/°C avant, %2 après</translation>
    </message>
    <message>
        <source>Span drift: %1 ppm/°C before, %2 after</source>
        <translation>Dérive de pente : %1 ppm/°C avant, %2 après</translation>
    </message>
    <message>
        <source>temperature compensation</source>
        <translation>compensation en température</translation>
    </message>
    <message>
        <source>Give from 2 to 50 temperatures, at least 5 °C apart, and a settling time from 1 second to 2 hours.</source>
        <translation>Indiquez de 2 à 50 températures, distantes d’au moins 5 °C, et un temps de stabilisation de 1 seconde à 2 heures.</translation>
    </message>
    <message>
        <source>The cell has not settled near %1 °C in 12 hours.</source>
        <translation>Le capteur ne s’est pas stabilisé près de %1 °C en 12 heures.</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Température (°C)</translation>
    </message>
    <message>
        <source>The linearity correction is not applied: the calibration has changed since it was made.</source>
        <translation>La correction de linéarité n’est pas appliquée : l’étalonnage a changé depuis sa création.</translation>
    </message>
    <message>
        <source>The temperature correction is not applied: the calibration has changed since it was made.</source>
        <translation>La correction de température n’est pas appliquée : l’étalonnage a changé depuis sa création.</translation>
    </message>
    <message>
        <source>%1 has no thermometer.</source>
        <translation>%1 n’a pas de thermomètre.</translation>
    </message>
    <message>
        <source>There is no temperature: %1.</source>
        <translation>Aucune température n’est disponible : %1.</translation>
    </message>
    <message>
        <source>Since its flags were last cleared: %1 (%2).</source>
        <translation>Depuis le dernier effacement de ses drapeaux d’état : %1 (%2).</translation>
    </message>
    <message>
        <source>The device reports: %1 (%2).</source>
        <translation>L’appareil signale : %1 (%2).</translation>
    </message>
    <message>
        <source>The device reports no fault.</source>
        <translation>L’appareil ne signale aucun défaut.</translation>
    </message>
    <message>
        <source>There is no valid weight: %1</source>
        <translation>Aucun poids valide : %1</translation>
    </message>
    <message>
        <source>Some weights were not valid: %1</source>
        <translation>Certains poids n’étaient pas valides : %1</translation>
    </message>
    <message>
        <source>No link error in %1 exchanges.</source>
        <translation>Aucune erreur de liaison en %1 échanges.</translation>
    </message>
    <message>
        <source>Of %1 exchanges, %2 got no reply and %3 a garbled one. Check the cable, its shield and the terminators.</source>
        <translation>Sur %1 échanges, %2 sont restés sans réponse et %3 ont reçu une réponse altérée. Vérifiez le câble, son blindage et les terminaisons.</translation>
    </message>
    <message>
        <source>The weight is %1, with a standard deviation of %2.</source>
        <translation>Le poids est de %1, avec un écart-type de %2.</translation>
    </message>
    <message>
        <source>That is %1 % of full scale: the load moves, or there is vibration or interference.</source>
        <translation>Cela fait %1 % de la pleine échelle : la charge bouge, ou il y a des vibrations ou des parasites.</translation>
    </message>
    <message>
        <source>This link carries %1 readings a second.</source>
        <translation>Cette liaison transmet %1 mesures par seconde.</translation>
    </message>
    <message>
        <source>At least %1 a second are new ones.</source>
        <translation>Au moins %1 par seconde sont nouvelles.</translation>
    </message>
    <message>
        <source>They are all alike, so they do not show how many are new.</source>
        <translation>Elles sont toutes identiques : impossible de savoir combien sont nouvelles.</translation>
    </message>
    <message>
        <source>The zero cannot be compared with the last backup.</source>
        <translation>Le zéro ne peut pas être comparé à la dernière sauvegarde.</translation>
    </message>
    <message>
        <source>There is no backup of this device, so a zero shift cannot be seen.</source>
        <translation>Cet appareil n’a pas de sauvegarde : un décalage du zéro ne peut pas être détecté.</translation>
    </message>
    <message>
        <source>Since the backup of %1, the signal has moved by %2 % of full scale.</source>
        <translation>Depuis la sauvegarde du %1, le signal a varié de %2 % de la pleine échelle.</translation>
    </message>
    <message>
        <source>That backup was automatic, and test weights may have been on.</source>
        <translation>Cette sauvegarde était automatique, et des poids étalons étaient peut-être posés.</translation>
    </message>
    <message>
        <source>If the load is the same as then, the cell may have been overloaded.</source>
        <translation>Si la charge est la même qu’alors, le capteur a peut-être subi une surcharge.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>Non-linearity: %1 %</source>
        <translation>Non-linéarité : %1 %</translation>
    </message>
    <message>
        <source>Hysteresis: %1 %</source>
        <translation>Hystérésis : %1 %</translation>
    </message>
    <message>
        <source>Largest error: %1 before, %2 after, with %3 points</source>
        <translation>Erreur maximale : %1 avant, %2 après, avec %3 points</translation>
    </message>
    <message>
        <source>linearisation</source>
        <translation>linéarisation</translation>
    </message>
    <message>
        <source>The readings are far from the loads, by a factor of %1. Calibrate first, and give the loads in that unit.</source>
        <translation>Les mesures s’écartent des charges d’un facteur %1. Étalonnez d’abord, et indiquez les charges dans cette unité.</translation>
    </message>
    <message>
        <source>The loads cover only about %1 % of the cell&apos;s range. Beyond them, the table only goes straight on.</source>
        <translation>Les charges ne couvrent qu’environ %1 % de l’étendue du capteur. Au-delà, la table est seulement prolongée en ligne droite.</translation>
    </message>
    <message>
        <source>%1 (material)</source>
        <translation>%1 (matériau)</translation>
    </message>
    <message>
        <source>%1 (with the weights)</source>
        <translation>%1 (avec les poids)</translation>
    </message>
    <message>
        <source>%1 at %2 °C</source>
        <translation>%1 à %2 °C</translation>
    </message>
    <message>
        <source>Take the weights off, and add material until the load is about the same</source>
        <translation>Retirez les poids et ajoutez du matériau jusqu’à retrouver à peu près la même charge</translation>
    </message>
    <message>
        <source>Put the weights on again</source>
        <translation>Remettez les poids</translation>
    </message>
    <message>
        <source>Take all load off the scale (load 0)</source>
        <translation>Déchargez entièrement la bascule (charge 0)</translation>
    </message>
    <message>
        <source>Put a load of %1 on the scale</source>
        <translation>Posez une charge de %1 sur la bascule</translation>
    </message>
    <message>
        <source>%1, with the cell at about %2 °C</source>
        <translation>%1, avec le capteur à environ %2 °C</translation>
    </message>
    <message>
        <source>The point at %1 has not been taken.</source>
        <translation>Le point à %1 n’a pas été relevé.</translation>
    </message>
    <message>
        <source>Give from 2 to %1 loads.</source>
        <translation>Indiquez de 2 à %1 charges.</translation>
    </message>
    <message>
        <source>Check: the reading is %1, where %2 ± %3 was expected.</source>
        <translation>Contrôle : la mesure est %1, pour %2 ± %3 attendu.</translation>
    </message>
    <message>
        <source>The load may have moved, or the device holds a zero of its own.</source>
        <translation>La charge a peut-être bougé, ou l’appareil conserve son propre zéro.</translation>
    </message>
    <message>
        <source>%1 cannot be calibrated.</source>
        <translation>%1 ne peut pas être étalonné.</translation>
    </message>
    <message>
        <source>The old settings are back.</source>
        <translation>Les anciens réglages sont rétablis.</translation>
    </message>
    <message>
        <source>Substitution needs weights above 0, and from 1 to %1 rounds.</source>
        <translation>La substitution exige des poids supérieurs à 0, et de 1 à %1 cycles.</translation>
    </message>
    <message>
        <source>The capacity must be above 0, and each output above the zero balance and at most %1 mV/V.</source>
        <translation>La capacité doit être supérieure à 0, et chaque sensibilité supérieure au zéro initial et d’au plus %1 mV/V.</translation>
    </message>
    <message>
        <source>The capacity must be above 0.</source>
        <translation>La capacité doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>Gravity must lie from 9.7 to 9.9 m/s².</source>
        <translation>La gravité doit aller de 9,7 à 9,9 m/s².</translation>
    </message>
    <message>
        <source>The empty scale has not been measured.</source>
        <translation>La bascule vide n’a pas été mesurée.</translation>
    </message>
    <message>
        <source>The dead load takes up the whole capacity.</source>
        <translation>La charge morte occupe toute la capacité.</translation>
    </message>
    <message>
        <source>This cell does not know its capacity. Give the one on its label.</source>
        <translation>Ce capteur ne connaît pas sa capacité. Indiquez celle de son étiquette.</translation>
    </message>
    <message>
        <source>With its present settings, this cell&apos;s own zero cannot be worked out. Measure the empty scale instead.</source>
        <translation>Avec ses réglages actuels, le zéro propre de ce capteur ne peut pas être calculé. Mesurez plutôt la bascule vide.</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Last known settings</source>
        <translation>Derniers réglages connus</translation>
    </message>
    <message>
        <source>Through the serial side</source>
        <translation>Par l’interface série</translation>
    </message>
    <message>
        <source>It needs the port that the device&apos;s serial side is on.</source>
        <translation>Il faut le port auquel l’interface série de l’appareil est reliée.</translation>
    </message>
    <message>
        <source>It needs the serial number from the device&apos;s label.</source>
        <translation>Il faut le numéro de série de l’étiquette de l’appareil.</translation>
    </message>
    <message>
        <source>It could move another new device than the one with this serial number.</source>
        <translation>Cela pourrait déplacer un autre appareil neuf que celui qui porte ce numéro de série.</translation>
    </message>
    <message>
        <source>No address is free on this bus.</source>
        <translation>Aucune adresse n’est libre sur ce bus.</translation>
    </message>
    <message>
        <source>recovered to %1 (%2)</source>
        <translation>récupéré à : %1 (%2)</translation>
    </message>
    <message>
        <source>Also on the bus: %1.</source>
        <translation>Aussi sur le bus : %1.</translation>
    </message>
    <message>
        <source>move to %1</source>
        <translation>déplacement vers %1</translation>
    </message>
    <message>
        <source>%1 takes its address and rate only through its serial side. Name that port too.</source>
        <translation>%1 ne reçoit son adresse et son débit que par son interface série. Indiquez aussi ce port.</translation>
    </message>
    <message>
        <source>The device does not answer on %1. %2</source>
        <translation>L’appareil ne répond pas sur %1. %2</translation>
    </message>
    <message>
        <source>Its serial side says that it is at %1. %2</source>
        <translation>Son interface série indique qu’il est à : %1. %2</translation>
    </message>
    <message>
        <source>The shunt adds %1 mV/V, which reads as %2. A bridge of 350 Ω gives about %3 mV/V.</source>
        <translation>Le shunt ajoute %1 mV/V, soit une mesure de %2. Un pont de 350 Ω donne environ %3 mV/V.</translation>
    </message>
    <message>
        <source>That is %1 % from the last check.</source>
        <translation>Soit un écart de %1 % par rapport au dernier contrôle.</translation>
    </message>
    <message>
        <source>%1 has no shunt.</source>
        <translation>%1 n’a pas de shunt.</translation>
    </message>
    <message>
        <source>shunt check</source>
        <translation>contrôle par shunt</translation>
    </message>
    <message>
        <source>The shunt may still be on: switch the device off and on.</source>
        <translation>Le shunt est peut-être encore actif : éteignez puis rallumez l’appareil.</translation>
    </message>
    <message>
        <source>a Steelyard support bundle</source>
        <translation>un fichier d’assistance Steelyard</translation>
    </message>
    <message>
        <source>The calibration has changed since the points were taken, so they may no longer hold.</source>
        <translation>L’étalonnage a changé depuis le relevé des points : ils ne sont peut-être plus valables.</translation>
    </message>
    <message>
        <source>This correction is not in the device. Only Steelyard on this computer applies it, beside the device&apos;s own weight. Zero tracking would falsify it.</source>
        <translation>Cette correction n’est pas dans l’appareil. Seul Steelyard, sur cet ordinateur, l’applique, à côté du poids donné par l’appareil. Le suivi de zéro la fausserait.</translation>
    </message>
    <message>
        <source>Each new device is moved from the factory&apos;s address to the next free one.</source>
        <translation>Chaque nouvel appareil passe de l’adresse d’usine à la prochaine adresse libre.</translation>
    </message>
    <message>
        <source>%1 cannot be given an address through this protocol.</source>
        <translation>%1 ne peut pas recevoir d’adresse par ce protocole.</translation>
    </message>
    <message>
        <source>Start at %1 or higher, so that the factory&apos;s address stays free for the next new device.</source>
        <translation>Commencez à %1 ou plus, pour que l’adresse d’usine reste libre pour le nouvel appareil suivant.</translation>
    </message>
    <message>
        <source>No new device answers. %1</source>
        <translation>Aucun nouvel appareil ne répond. %1</translation>
    </message>
    <message>
        <source>Two devices have address %1, and would collide at one rate. Give one another address first.</source>
        <translation>Deux appareils ont l’adresse %1 et entreraient en collision au même débit. Donnez d’abord une autre adresse à l’un d’eux.</translation>
    </message>
    <message>
        <source>Nothing was moved, because %1 at address %2 cannot be given a rate through this port.</source>
        <translation>Rien n’a été déplacé, car %1 à l’adresse %2 ne peut pas recevoir de débit par ce port.</translation>
    </message>
    <message>
        <source>move the bus to %1 bit/s</source>
        <translation>passage du bus à %1 bit/s</translation>
    </message>
    <message>
        <source>It is not %1.</source>
        <translation>Ce n’est pas %1.</translation>
    </message>
    <message>
        <source>a recording</source>
        <translation>un enregistrement</translation>
    </message>
    <message>
        <source>It was written by a newer Steelyard (format %1). Please update.</source>
        <translation>Le fichier a été écrit par un Steelyard plus récent (format %1). Veuillez mettre à jour.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1 : %2</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3. Say which the decimal mark is.</source>
        <translation>« %1 » peut être %2 ou %3. Indiquez le séparateur décimal.</translation>
    </message>
    <message>
        <source>It holds no samples.</source>
        <translation>Le fichier ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>It has no column of times, so it needs a sample rate from 0.0001 to 10 million a second.</source>
        <translation>Le fichier n’a pas de colonne de temps : il faut donc une cadence de 0,0001 à 10 millions d’échantillons par seconde.</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>Le fichier est endommagé.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1 : %2</translation>
    </message>
    <message>
        <source>A part of %1 is damaged, and its samples are missing.</source>
        <translation>Une partie de %1 est endommagée, et ses échantillons manquent.</translation>
    </message>
    <message>
        <source>%1 is damaged, or the notes are too long, so it is left as it is.</source>
        <translation>%1 est endommagé, ou les notes sont trop longues : il est laissé tel quel.</translation>
    </message>
    <message>
        <source>%1 samples, %2 repeated, %3 lost, %4 corrupt</source>
        <translation>%1 échantillons, %2 répétés, %3 perdus, %4 altérés</translation>
    </message>
    <message>
        <source>no valid samples</source>
        <translation>aucun échantillon valide</translation>
    </message>
    <message>
        <source>mean %1, deviation %2, peak %3, valley %4, of %5 samples</source>
        <translation>moyenne %1, écart-type %2, crête %3, creux %4, sur %5 échantillons</translation>
    </message>
    <message>
        <source>%1 is still being recorded.</source>
        <translation>%1 est encore en cours d’enregistrement.</translation>
    </message>
    <message>
        <source>A record is damaged: “%1” holds the wrong kind of value.</source>
        <translation>Un dossier est endommagé : « %1 » contient une valeur du mauvais type.</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3</source>
        <translation>%1 à l’adresse %2 sur %3</translation>
    </message>
    <message>
        <source>The journal names a device that it does not hold.</source>
        <translation>Le journal cite un appareil qu’il ne contient pas.</translation>
    </message>
    <message>
        <source>It is damaged, or not %1 (line %2: %3).</source>
        <translation>Le fichier est endommagé, ou n’est pas %1 (ligne %2 : %3).</translation>
    </message>
    <message>
        <source>It is damaged: it no longer fits its checksum. If you have changed it on purpose, set the checksum to “edited”.</source>
        <translation>Le fichier est endommagé : il ne correspond plus à sa somme de contrôle. Si vous l’avez modifié exprès, remplacez la somme de contrôle par « edited ».</translation>
    </message>
    <message>
        <source>Cannot use the journal %1: %2</source>
        <translation>Impossible d’utiliser le journal %1 : %2</translation>
    </message>
    <message>
        <source>Cannot create the data folder %1. STEELYARD_DATA_DIR can name another.</source>
        <translation>Impossible de créer le répertoire de données %1. STEELYARD_DATA_DIR peut en désigner un autre.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Steelyard (format %2), and is left untouched. Please update.</source>
        <translation>%1 a été écrit par un Steelyard plus récent (format %2) et reste intact. Veuillez mettre à jour.</translation>
    </message>
    <message>
        <source>a workspace</source>
        <translation>un espace de travail</translation>
    </message>
    <message>
        <source>A workspace has at most %1 devices.</source>
        <translation>Un espace de travail compte au plus %1 appareils.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Étage</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Unit of the readings</source>
        <translation>Unité des mesures</translation>
    </message>
    <message>
        <source>Stored in the device</source>
        <translation>Mémorisé dans l’appareil</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Check: expected</source>
        <translation>Contrôle : attendu</translation>
    </message>
    <message>
        <source>Check: shown</source>
        <translation>Contrôle : indiqué</translation>
    </message>
    <message>
        <source>Step in mV/V</source>
        <translation>Écart en mV/V</translation>
    </message>
    <message>
        <source>Step as a weight</source>
        <translation>Écart en poids</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Utilisé</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Bascule</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>Test weight</source>
        <translation>Poids étalon</translation>
    </message>
    <message>
        <source>Batch test report</source>
        <translation>Rapport d’essai de lot</translation>
    </message>
    <message>
        <source>Calibration record</source>
        <translation>Dossier d’étalonnage</translation>
    </message>
    <message>
        <source>Linearity record</source>
        <translation>Dossier de linéarité</translation>
    </message>
    <message>
        <source>Temperature compensation record</source>
        <translation>Dossier de compensation en température</translation>
    </message>
    <message>
        <source>Shunt check record</source>
        <translation>Dossier de contrôle par shunt</translation>
    </message>
    <message>
        <source>Corrected, not in the device</source>
        <translation>Corrigé, hors de l’appareil</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Caractéristiques</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Most intervals that it would meet</source>
        <translation>Nombre maximal d’échelons atteignable</translation>
    </message>
    <message>
        <source>Zero and creep, in intervals</source>
        <translation>Zéro et fluage, en échelons</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Polynomials at %1</source>
        <translation>Polynômes à %1</translation>
    </message>
    <message>
        <source>Residual (ppm)</source>
        <translation>Résidu (ppm)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Régression</translation>
    </message>
    <message>
        <source>Reading from load</source>
        <translation>Mesure selon la charge</translation>
    </message>
    <message>
        <source>Load from reading</source>
        <translation>Charge selon la mesure</translation>
    </message>
    <message>
        <source>Cause: %1.</source>
        <translation>Cause : %1.</translation>
    </message>
    <message>
        <source>This is not a legal verification.</source>
        <translation>Ceci n’est pas une vérification légale.</translation>
    </message>
    <message>
        <source>Load cell test report</source>
        <translation>Rapport d’essai de capteur</translation>
    </message>
    <message>
        <source>Errors before</source>
        <translation>Erreurs avant</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Errors with a correction that is not in the device</source>
        <translation>Erreurs avec une correction hors de l’appareil</translation>
    </message>
    <message>
        <source>Errors after</source>
        <translation>Erreurs après</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Stands out in</source>
        <translation>Atypique en</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Table</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Échelons</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Max %1 %3, e = %2 %3</source>
        <translation>Max %1 %3, e = %2 %3</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technicien</translation>
    </message>
    <message>
        <source>Load cells</source>
        <translation>Capteurs de pesage</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Seal counter before</source>
        <translation>Compteur de scellement avant</translation>
    </message>
    <message>
        <source>Seal counter after</source>
        <translation>Compteur de scellement après</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Test weights</source>
        <translation>Poids étalons</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Each (kg)</source>
        <translation>Par pièce (kg)</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>No weights are on record, so no uncertainty is given.</source>
        <translation>Aucun poids n’est répertorié : l’incertitude n’est donc pas indiquée.</translation>
    </message>
    <message>
        <source>Check on the site&apos;s indicator</source>
        <translation>Contrôle sur l’indicateur du site</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indication</translation>
    </message>
    <message>
        <source>It was not made.</source>
        <translation>Il n’a pas été effectué.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Montée</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Descente</translation>
    </message>
    <message>
        <source>Eccentricity</source>
        <translation>Excentration</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Fidélité</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Essai</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>non relevé</translation>
    </message>
    <message>
        <source>Indications with more figures than the interval are the sum of the cells, and were not read from the site&apos;s indicator.</source>
        <translation>Les indications plus fines que l’échelon sont la somme des capteurs et n’ont pas été lues sur l’indicateur du site.</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <translation>Ajustage</translation>
    </message>
    <message>
        <source>After, as computed</source>
        <translation>Après, par calcul</translation>
    </message>
    <message>
        <source>Placement</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>Error before</source>
        <translation>Erreur avant</translation>
    </message>
    <message>
        <source>Error after</source>
        <translation>Erreur après</translation>
    </message>
    <message>
        <source>Factors by position</source>
        <translation>Facteurs par position</translation>
    </message>
    <message>
        <source>One count weighs</source>
        <translation>Poids d’un point</translation>
    </message>
    <message>
        <source>Dead load against the baseline of %1</source>
        <translation>Charge morte comparée à l’état de référence du %1</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Share then (%)</source>
        <translation>Part de réf. (%)</translation>
    </message>
    <message>
        <source>Share now (%)</source>
        <translation>Part actuelle (%)</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Certificat d’étalonnage</translation>
    </message>
    <message>
        <source>The scale was not tested as it was left.</source>
        <translation>La bascule n’a pas été essayée après intervention.</translation>
    </message>
    <message>
        <source>As found, and as left</source>
        <translation>Avant et après intervention</translation>
    </message>
    <message>
        <source>It was not tested. %1</source>
        <translation>Pas d’essai. %1</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>conforme</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NON CONFORME</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Données simulées</translation>
    </message>
    <message>
        <source>has moved from its baseline</source>
        <translation>s’est écarté de son état de référence</translation>
    </message>
    <message>
        <source>other settings: %1</source>
        <translation>réglages différents : %1</translation>
    </message>
    <message>
        <source>This scale has no baseline yet. An adjustment takes one.</source>
        <translation>Cette bascule n’a pas encore d’état de référence. Un ajustage en relève un.</translation>
    </message>
    <message>
        <source>An adjustment reached only some of the cells, so their total means nothing. Adjust the scale again.</source>
        <translation>Un ajustage n’a atteint qu’une partie des capteurs : leur total n’a donc aucun sens. Ajustez de nouveau la bascule.</translation>
    </message>
    <message>
        <source>The cells on %1 cannot be listed.</source>
        <translation>Impossible de lister les capteurs sur %1.</translation>
    </message>
    <message>
        <source>This scale is on several ports, so one cannot stand for them.</source>
        <translation>Cette bascule utilise plusieurs ports : un seul ne peut pas les remplacer.</translation>
    </message>
    <message>
        <source>Cell %1: %2</source>
        <translation>Capteur %1 : %2</translation>
    </message>
    <message>
        <source>it missed the command to hold its weight</source>
        <translation>il a manqué l’ordre de figer son poids</translation>
    </message>
    <message>
        <source>Cells %1 and %2 are not scaled alike, so they cannot share a factor. Adjust each corner.</source>
        <translation>Les capteurs %1 et %2 n’ont pas la même échelle et ne peuvent donc pas partager un facteur. Réglez chaque angle.</translation>
    </message>
    <message>
        <source>%1: no cell felt the load.</source>
        <translation>%1 : aucun capteur n’a réagi à la charge.</translation>
    </message>
    <message>
        <source>%1: other cells felt the load most. Assign the cells to their positions first.</source>
        <translation>%1 : d’autres capteurs ont davantage réagi à la charge. Affectez d’abord les capteurs à leur position.</translation>
    </message>
    <message>
        <source>The load must be above 0.</source>
        <translation>La charge doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>À vide</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Section %1</translation>
    </message>
    <message>
        <source>Put %1 between cells %2 and %3</source>
        <translation>Posez %1 entre les capteurs %2 et %3</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Not every placement has been taken.</source>
        <translation>Tous les placements n’ont pas été relevés.</translation>
    </message>
    <message>
        <source>One cell felt the load most at both positions %1 and %2. Take them again, nearer to the corners.</source>
        <translation>Le même capteur a le plus réagi aux positions %1 et %2. Relevez-les de nouveau, plus près des angles.</translation>
    </message>
    <message>
        <source>By the corners&apos; weight, the span&apos;s load is %1 and not %2. Check both loads.</source>
        <translation>D’après le poids utilisé aux angles, la charge de la pente est de %1 et non de %2. Vérifiez les deux charges.</translation>
    </message>
    <message>
        <source>%1 still answers. Take it off the bus first.</source>
        <translation>%1 répond encore. Retirez-le d’abord du bus.</translation>
    </message>
    <message>
        <source>Several devices on the bus are not part of the scale. Give the new cell&apos;s serial number.</source>
        <translation>Plusieurs appareils du bus ne font pas partie de la bascule. Indiquez le numéro de série du nouveau capteur.</translation>
    </message>
    <message>
        <source>Give the new cell a free address first, alone on the bus.</source>
        <translation>Donnez d’abord une adresse libre au nouveau capteur, seul sur le bus.</translation>
    </message>
    <message>
        <source>The new cell is rated for %1 kg, and the old one for %2 kg. Only its like can take a cell&apos;s place without weights.</source>
        <translation>La capacité du nouveau capteur est de %1 kg, celle de l’ancien de %2 kg. Sans poids, un capteur ne se remplace qu’à l’identique.</translation>
    </message>
    <message>
        <source>The scale has the positions 1 to %1.</source>
        <translation>La bascule a les positions 1 à %1.</translation>
    </message>
    <message>
        <source>The new cell gets %1, and the settings and span of %2. It is zeroed, so the deck must be empty.</source>
        <translation>Le nouveau capteur reçoit « %1 », ainsi que les réglages et la pente de %2. Il est mis à zéro : le tablier doit donc être vide.</translation>
    </message>
    <message>
        <source>If it has a seal counter, that moves on. The scale is then marked as not checked with weights.</source>
        <translation>S’il a un compteur de scellement, celui-ci avance. La bascule est ensuite marquée comme non contrôlée avec des poids.</translation>
    </message>
    <message>
        <source>At position %1, %2 has taken the place of %3, without weights.</source>
        <translation>À la position %1, %2 a remplacé %3, sans poids.</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Plateforme</translation>
    </message>
    <message>
        <source>Truck scale</source>
        <translation>Pont-bascule</translation>
    </message>
    <message>
        <source>Tank or silo</source>
        <translation>Cuve ou silo</translation>
    </message>
    <message>
        <source>The scale needs a name.</source>
        <translation>La bascule doit avoir un nom.</translation>
    </message>
    <message>
        <source>A scale has 1 to %1 cells.</source>
        <translation>Une bascule compte de 1 à %1 capteurs.</translation>
    </message>
    <message>
        <source>The weight of one count must be above 0.</source>
        <translation>Le poids d’un point doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>%1 is in the scale twice.</source>
        <translation>%1 figure deux fois dans la bascule.</translation>
    </message>
    <message>
        <source>half written: adjust it again</source>
        <translation>écriture partielle : ajustez-la de nouveau</translation>
    </message>
    <message>
        <source>checked with weights</source>
        <translation>contrôlée avec des poids</translation>
    </message>
    <message>
        <source>not checked with weights</source>
        <translation>non contrôlée avec des poids</translation>
    </message>
    <message>
        <source>The scale has been altered during this visit, so it can no longer be tested as found.</source>
        <translation>La bascule a été modifiée pendant cette visite : l’essai avant intervention n’est plus possible.</translation>
    </message>
    <message>
        <source>Take the first row, with the scale empty, before any other.</source>
        <translation>Relevez la première ligne, bascule vide, avant toute autre.</translation>
    </message>
    <message>
        <source>Test the scale as found before anything is written, or say why it cannot be.</source>
        <translation>Faites l’essai avant intervention avant toute écriture, ou indiquez pourquoi il est impossible.</translation>
    </message>
    <message>
        <source>%1 of %2 cells are written, so the scale must not be used. Mend the cause, and write again.</source>
        <translation>%1 capteurs sur %2 sont écrits : la bascule ne doit pas être utilisée. Corrigez la cause et relancez l’écriture.</translation>
    </message>
    <message>
        <source>There is no scale “%1”.</source>
        <translation>La bascule « %1 » n’existe pas.</translation>
    </message>
    <message>
        <source>Several scales are named “%1”. Give its id instead.</source>
        <translation>Plusieurs bascules s’appellent « %1 ». Indiquez plutôt son identifiant.</translation>
    </message>
    <message>
        <source>It was tested only up to %1.</source>
        <translation>Elle n’a été essayée que jusqu’à %1.</translation>
    </message>
    <message>
        <source>The weighing test has fewer than five loads.</source>
        <translation>L’essai de pesage compte moins de cinq charges.</translation>
    </message>
    <message>
        <source>Eccentricity was not tested.</source>
        <translation>L’essai d’excentration n’a pas été fait.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>The added weights must lie from 0 to one interval, not at %1.</source>
        <translation>Les poids additionnels doivent aller de 0 à un échelon, et non valoir %1.</translation>
    </message>
    <message>
        <source>Eccentricity, cell %1</source>
        <translation>Excentration, capteur %1</translation>
    </message>
    <message>
        <source>Eccentricity, middle</source>
        <translation>Excentration, centre</translation>
    </message>
    <message>
        <source>Weighing, down</source>
        <translation>Pesage, descente</translation>
    </message>
    <message>
        <source>Weighing, up</source>
        <translation>Pesage, montée</translation>
    </message>
    <message>
        <source>Empty the scale</source>
        <translation>Videz la bascule</translation>
    </message>
    <message>
        <source>Put %1 over cell %2</source>
        <translation>Posez %1 au-dessus du capteur %2</translation>
    </message>
    <message>
        <source>Empty the scale, and put %1 in the middle</source>
        <translation>Videz la bascule et posez %1 au centre</translation>
    </message>
    <message>
        <source>Put %1 in the middle</source>
        <translation>Posez %1 au centre</translation>
    </message>
    <message>
        <source>a file of Steelyard records</source>
        <translation>un fichier de dossiers Steelyard</translation>
    </message>
    <message>
        <source>Added: %1. Brought up to date: %2. Already here, or newer here: %3.</source>
        <translation>Ajoutés : %1. Mis à jour : %2. Déjà présents, ou plus récents ici : %3.</translation>
    </message>
    <message>
        <source>%1 holds a record that is damaged, or from a newer Steelyard.</source>
        <translation>%1 contient un dossier endommagé, ou issu d’un Steelyard plus récent.</translation>
    </message>
    <message>
        <source>A weight needs a mass above 0 and up to 1000 t, and a count from 1 to 10000.</source>
        <translation>Un poids doit avoir une masse supérieure à 0 et d’au plus 1000 t, et de 1 à 10000 pièces.</translation>
    </message>
    <message>
        <source>%1 (%2 × %3 kg, class %4)</source>
        <translation>%1 (%2 × %3 kg, classe %4)</translation>
    </message>
    <message>
        <source>“%1” is no date. Write one like 2027-03-31.</source>
        <translation>« %1 » n’est pas une date. Écrivez-la sous la forme 2027-03-31.</translation>
    </message>
    <message>
        <source>%1 was due for calibration on %2.</source>
        <translation>L’étalonnage de %1 est échu depuis le %2.</translation>
    </message>
    <message>
        <source>%1 is too coarse: its tolerance is over a third of the scale&apos;s limit.</source>
        <translation>%1 n’est pas assez précis : sa tolérance dépasse le tiers de l’EMT de la bascule.</translation>
    </message>
    <message>
        <source>The weights make %1 % of the capacity. To go on by substitution, OIML R 76 asks for half; or a third if the scale repeats within 0.3 e, a fifth within 0.2 e.</source>
        <translation>Les poids font %1 % de la portée maximale. Pour continuer par substitution, OIML R 76 en exige la moitié ; ou le tiers si la bascule est fidèle à 0,3 e près, le cinquième à 0,2 e près.</translation>
    </message>
    <message>
        <source>The noise to reach must be above 0.</source>
        <translation>Le bruit à atteindre doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>The signal is too short for any filter to settle in it.</source>
        <translation>Le signal est trop court pour qu’un filtre s’y stabilise.</translation>
    </message>
    <message>
        <source>It settles to 0.1 % in %1 s.</source>
        <translation>Il se stabilise à 0,1 % en %1 s.</translation>
    </message>
    <message>
        <source>Approximate: the maker publishes only a table of this filter.</source>
        <translation>Approximatif : le fabricant ne publie qu’un tableau pour ce filtre.</translation>
    </message>
    <message>
        <source>The recording has %1 samples a second and the filter works on %2, so faster noise is not in it.</source>
        <translation>L’enregistrement a %1 échantillons par seconde et le filtre en traite %2 : le bruit plus rapide n’y figure donc pas.</translation>
    </message>
    <message>
        <source>Noise: %1 as recorded, %2 through this filter.</source>
        <translation>Bruit : %1 dans l’enregistrement, %2 après ce filtre.</translation>
    </message>
    <message>
        <source>The signal is too short for this filter to settle in it.</source>
        <translation>Le signal est trop court pour que ce filtre s’y stabilise.</translation>
    </message>
    <message>
        <source>This needs at least %1 whole passes of one item, each of 16 samples or more.</source>
        <translation>Il faut au moins %1 passages complets d’un même article, de 16 échantillons ou plus chacun.</translation>
    </message>
    <message>
        <source>The level must lie between the empty belt and the item, and the times must fit a pass.</source>
        <translation>Le niveau doit se situer entre le tapis vide et l’article, et les temps doivent tenir dans un passage.</translation>
    </message>
    <message>
        <source>The measuring would go on past the end of the recording.</source>
        <translation>La mesure dépasserait la fin de l’enregistrement.</translation>
    </message>
    <message>
        <source>No measuring time that the device allows fits these passes.</source>
        <translation>Aucun temps de mesure admis par l’appareil ne convient à ces passages.</translation>
    </message>
    <message>
        <source>This needs at least %1 valid samples in a row.</source>
        <translation>Il faut au moins %1 échantillons valides consécutifs.</translation>
    </message>
    <message>
        <source>±%1 at %2 Hz</source>
        <translation>±%1 à %2 Hz</translation>
    </message>
    <message>
        <source>No vibration stands out.</source>
        <translation>Aucune vibration notable.</translation>
    </message>
    <message>
        <source>Vibration: %1.</source>
        <translation>Vibrations : %1.</translation>
    </message>
    <message>
        <source>Two columns are named “%1”.</source>
        <translation>Deux colonnes s’appellent « %1 ».</translation>
    </message>
    <message>
        <source>The cells&apos; columns are numbered with a gap, so one is missing.</source>
        <translation>La numérotation des colonnes de capteurs a un trou : il en manque donc une.</translation>
    </message>
    <message>
        <source>There is no table here: no line has two numbers.</source>
        <translation>Il n’y a pas de tableau ici : aucune ligne n’a deux nombres.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>Le tableau dépasse la limite de %1 lignes.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>the value is missing.</source>
        <translation>la valeur manque.</translation>
    </message>
    <message>
        <source>it is in %1, and the rest in %2.</source>
        <translation>elle est en %1, et le reste en %2.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” could be the %3. Say which column it is.</source>
        <translation>« %1 » et « %2 » peuvent toutes deux être la colonne %3. Indiquez la bonne.</translation>
    </message>
    <message>
        <source>No column is named “%1”%2. Say which column it is.</source>
        <translation>Aucune colonne ne s’appelle « %1 »%2. Indiquez de quelle colonne il s’agit.</translation>
    </message>
    <message>
        <source>%1 is chosen twice.</source>
        <translation>%1 est choisie deux fois.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 dépasse la limite de %2 Mo.</translation>
    </message>
    <message>
        <source>A line is longer than the limit of 1 MB.</source>
        <translation>Une ligne dépasse la limite de 1 Mo.</translation>
    </message>
    <message>
        <source>The device refuses %1: %2.</source>
        <translation>L’appareil refuse %1 : %2.</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>lecture de %1</translation>
    </message>
    <message>
        <source>write %1</source>
        <translation>écriture de %1</translation>
    </message>
    <message>
        <source>node %1 answers</source>
        <translation>le nœud %1 répond</translation>
    </message>
    <message>
        <source>the transfer timed out</source>
        <translation>le délai de transfert a expiré</translation>
    </message>
    <message>
        <source>it does not know this kind of request</source>
        <translation>il ne connaît pas ce type de requête</translation>
    </message>
    <message>
        <source>it is out of memory</source>
        <translation>sa mémoire est insuffisante</translation>
    </message>
    <message>
        <source>it has no such object</source>
        <translation>il n’a pas cet objet</translation>
    </message>
    <message>
        <source>the value does not go with another setting</source>
        <translation>la valeur est incompatible avec un autre réglage</translation>
    </message>
    <message>
        <source>its hardware failed</source>
        <translation>son matériel est défaillant</translation>
    </message>
    <message>
        <source>the value has the wrong length</source>
        <translation>la longueur de la valeur est incorrecte</translation>
    </message>
    <message>
        <source>the value is too long</source>
        <translation>la valeur est trop longue</translation>
    </message>
    <message>
        <source>the value is too short</source>
        <translation>la valeur est trop courte</translation>
    </message>
    <message>
        <source>the value is out of range</source>
        <translation>la valeur est hors plage</translation>
    </message>
    <message>
        <source>the value is too high</source>
        <translation>la valeur est trop élevée</translation>
    </message>
    <message>
        <source>the value is too low</source>
        <translation>la valeur est trop basse</translation>
    </message>
    <message>
        <source>the maximum would lie below the minimum</source>
        <translation>le maximum serait inférieur au minimum</translation>
    </message>
    <message>
        <source>it cannot take or store the value now</source>
        <translation>il ne peut pas accepter ou mémoriser la valeur pour l’instant</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>il ne donne aucune raison</translation>
    </message>
    <message>
        <source>no error</source>
        <translation>aucune erreur</translation>
    </message>
    <message>
        <source>a PDO was too short</source>
        <translation>un PDO était trop court</translation>
    </message>
    <message>
        <source>a PDO was too long</source>
        <translation>un PDO était trop long</translation>
    </message>
    <message>
        <source>an unlisted emergency</source>
        <translation>une urgence non répertoriée</translation>
    </message>
    <message>
        <source>%1 (abort code %2)</source>
        <translation>%1 (code d’abandon %2)</translation>
    </message>
    <message>
        <source>booting</source>
        <translation>en démarrage</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>arrêté</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>opérationnel</translation>
    </message>
    <message>
        <source>pre-operational</source>
        <translation>préopérationnel</translation>
    </message>
    <message>
        <source>Emergency from node %1: %2</source>
        <translation>Message d’urgence du nœud %1 : %2</translation>
    </message>
    <message>
        <source>node guarding</source>
        <translation>surveillance de nœud</translation>
    </message>
    <message>
        <source>NMT command</source>
        <translation>commande NMT</translation>
    </message>
    <message>
        <source>The device refuses “%1”.</source>
        <translation>L’appareil refuse « %1 ».</translation>
    </message>
    <message>
        <source>The device refuses “%1”. The load may be moving or out of range, or its mode forbids it.</source>
        <translation>L’appareil refuse « %1 ». La charge est peut-être instable ou hors plage, ou son mode l’interdit.</translation>
    </message>
    <message>
        <source>The module that answers is at address %1.</source>
        <translation>Le module qui répond est à l’adresse %1.</translation>
    </message>
    <message>
        <source>or still warming up</source>
        <translation>ou encore en préchauffage</translation>
    </message>
    <message>
        <source>there is none yet</source>
        <translation>il n’y en a pas encore</translation>
    </message>
    <message>
        <source>The cell cannot show these loads: it counts in whole numbers up to %1. Choose another unit.</source>
        <translation>Le capteur ne peut pas indiquer ces charges : il compte en nombres entiers jusqu’à %1. Choisissez une autre unité.</translation>
    </message>
    <message>
        <source>The module will show weights up to %1.</source>
        <translation>Le module indiquera les poids jusqu’à %1.</translation>
    </message>
    <message>
        <source>its converter reports an error</source>
        <translation>son convertisseur signale une erreur</translation>
    </message>
    <message>
        <source>Node %1 is %2.</source>
        <translation>Le nœud %1 est %2.</translation>
    </message>
    <message>
        <source>CANopen node</source>
        <translation>Nœud CANopen</translation>
    </message>
    <message>
        <source>Can only be set from the serial side.</source>
        <translation>Réglable seulement côté série.</translation>
    </message>
    <message>
        <source>CAN bit rate</source>
        <translation>Débit CAN</translation>
    </message>
    <message>
        <source>NMT state</source>
        <translation>État NMT</translation>
    </message>
    <message>
        <source>From its heartbeat, or else from whether it sends PDOs.</source>
        <translation>D’après son heartbeat, sinon selon qu’il envoie ou non des PDO.</translation>
    </message>
    <message>
        <source>Last emergency</source>
        <translation>Dernière urgence</translation>
    </message>
    <message>
        <source>Since Steelyard connected.</source>
        <translation>Depuis la connexion de Steelyard.</translation>
    </message>
    <message>
        <source>Error register</source>
        <translation>Registre d’erreurs</translation>
    </message>
    <message>
        <source>What holds at this moment.</source>
        <translation>L’état à cet instant.</translation>
    </message>
    <message>
        <source>Generic error</source>
        <translation>Erreur générique</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Erreur de communication</translation>
    </message>
    <message>
        <source>Maker&apos;s own error</source>
        <translation>Erreur propre au fabricant</translation>
    </message>
    <message>
        <source>Weight status</source>
        <translation>État du poids</translation>
    </message>
    <message>
        <source>As in the PDOs.</source>
        <translation>Comme dans les PDO.</translation>
    </message>
    <message>
        <source>Under range</source>
        <translation>Sous l’étendue</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>Au-delà de l’étendue</translation>
    </message>
    <message>
        <source>At zero</source>
        <translation>À zéro</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stable</translation>
    </message>
    <message>
        <source>Tared</source>
        <translation>Taré</translation>
    </message>
    <message>
        <source>Converter reports an error</source>
        <translation>Le convertisseur signale une erreur</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Sortie %1</translation>
    </message>
    <message>
        <source>Heartbeat time</source>
        <translation>Période du heartbeat</translation>
    </message>
    <message>
        <source>With 0, node guarding applies instead.</source>
        <translation>À 0, la surveillance de nœud (node guarding) le remplace.</translation>
    </message>
    <message>
        <source>Guard time</source>
        <translation>Temps de garde</translation>
    </message>
    <message>
        <source>How often a master is to guard the node.</source>
        <translation>Période à laquelle un maître doit surveiller le nœud.</translation>
    </message>
    <message>
        <source>Life time factor</source>
        <translation>Facteur de durée de vie</translation>
    </message>
    <message>
        <source>After so many missed guards, the node stops its PDOs.</source>
        <translation>Après ce nombre de surveillances manquées, le nœud arrête ses PDO.</translation>
    </message>
    <message>
        <source>SYNC identifier</source>
        <translation>Identifiant SYNC</translation>
    </message>
    <message>
        <source>The COB-ID.</source>
        <translation>Le COB-ID.</translation>
    </message>
    <message>
        <source>Cycle period</source>
        <translation>Période de cycle</translation>
    </message>
    <message>
        <source>The module does not use it.</source>
        <translation>Le module ne l’utilise pas.</translation>
    </message>
    <message>
        <source>Emergency identifier</source>
        <translation>Identifiant d’urgence</translation>
    </message>
    <message>
        <source>Start the node</source>
        <translation>Démarrer le nœud</translation>
    </message>
    <message>
        <source>It then sends PDOs, up to 1200 a second.</source>
        <translation>Il envoie alors des PDO, jusqu’à 1200 par seconde.</translation>
    </message>
    <message>
        <source>Make it pre-operational</source>
        <translation>Passer en préopérationnel</translation>
    </message>
    <message>
        <source>It then sends no PDOs.</source>
        <translation>Il n’envoie alors aucun PDO.</translation>
    </message>
    <message>
        <source>Reset its communication</source>
        <translation>Réinitialiser sa communication</translation>
    </message>
    <message>
        <source>Back to the stored communication objects.</source>
        <translation>Retour aux objets de communication mémorisés.</translation>
    </message>
    <message>
        <source>Guard it once</source>
        <translation>Surveiller une fois</translation>
    </message>
    <message>
        <source>Asks its state. An operational node stops its PDOs if no more guards follow.</source>
        <translation>Demande son état. Un nœud opérationnel arrête ses PDO si la surveillance ne se poursuit pas.</translation>
    </message>
    <message>
        <source>Store these objects</source>
        <translation>Mémoriser ces objets</translation>
    </message>
    <message>
        <source>Steelyard does this by itself after a change.</source>
        <translation>Steelyard le fait de lui-même après une modification.</translation>
    </message>
    <message>
        <source>Process data</source>
        <translation>Données de processus</translation>
    </message>
    <message>
        <source>Index, sub-index and bits of an object in the frame.</source>
        <translation>Index, sous-index et bits d’un objet de la trame.</translation>
    </message>
    <message>
        <source>%1: identifier</source>
        <translation>%1 : identifiant</translation>
    </message>
    <message>
        <source>%1: transmission type</source>
        <translation>%1 : type de transmission</translation>
    </message>
    <message>
        <source>254 and 255 are asynchronous.</source>
        <translation>254 et 255 sont asynchrones.</translation>
    </message>
    <message>
        <source>%1: inhibit time</source>
        <translation>%1 : temps d’inhibition</translation>
    </message>
    <message>
        <source>The least time between two frames.</source>
        <translation>Le temps minimal entre deux trames.</translation>
    </message>
    <message>
        <source>%1: mapping %2</source>
        <translation>%1 : mappage %2</translation>
    </message>
    <message>
        <source>Only an operational node obeys, and it does not confirm.</source>
        <translation>Seul un nœud opérationnel obéit, et il ne confirme pas.</translation>
    </message>
    <message>
        <source>Send a command by %1</source>
        <translation>Envoyer une commande par %1</translation>
    </message>
    <message>
        <source>Gross weight in TPDO1</source>
        <translation>Poids brut dans TPDO1</translation>
    </message>
    <message>
        <source>Until a restart.</source>
        <translation>Jusqu’au redémarrage.</translation>
    </message>
    <message>
        <source>Net weight in TPDO1</source>
        <translation>Poids net dans TPDO1</translation>
    </message>
    <message>
        <source>As after a restart.</source>
        <translation>Comme après un redémarrage.</translation>
    </message>
    <message>
        <source>Further objects</source>
        <translation>Autres objets</translation>
    </message>
    <message>
        <source>Object %1.</source>
        <translation>Objet %1.</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Type d’appareil</translation>
    </message>
    <message>
        <source>Maker&apos;s status register</source>
        <translation>Registre d’état du fabricant</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Fabricant</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Code produit</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Converter counts at zero</source>
        <translation>Points convertisseur au zéro</translation>
    </message>
    <message>
        <source>Converter counts at the span</source>
        <translation>Points convertisseur pour la pente</translation>
    </message>
    <message>
        <source>Dosed weight</source>
        <translation>Poids dosé</translation>
    </message>
    <message>
        <source>Dosed tare</source>
        <translation>Tare de dosage</translation>
    </message>
    <message>
        <source>Factory&apos;s electrical zero</source>
        <translation>Zéro électrique d’usine</translation>
    </message>
    <message>
        <source>Factory&apos;s electrical gain</source>
        <translation>Gain électrique d’usine</translation>
    </message>
    <message>
        <source>Store the dosing settings</source>
        <translation>Mémoriser les réglages de dosage</translation>
    </message>
    <message>
        <source>The EM100-C documents none.</source>
        <translation>Aucun n’est documenté pour l’EM100-C.</translation>
    </message>
    <message>
        <source>An EM100 with a long reply delay shows only in a thorough scan.</source>
        <translation>Un EM100 à long délai de réponse n’apparaît qu’en recherche approfondie.</translation>
    </message>
    <message>
        <source>Zero and span</source>
        <translation>Zéro et pente</translation>
    </message>
    <message>
        <source>A command such as GG or FL. The module is opened first, and CR is added.</source>
        <translation>Une commande comme GG ou FL. Le module est d’abord ouvert, et CR est ajouté.</translation>
    </message>
    <message>
        <source>An SDO request in hexadecimal, such as 40 18 10 01 for the vendor. It is filled up to eight bytes.</source>
        <translation>Une requête SDO en hexadécimal, comme 40 18 10 01 pour le fabricant. Elle est complétée à huit octets.</translation>
    </message>
    <message>
        <source>AG cannot be 0.</source>
        <translation>AG ne peut pas valoir 0.</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Poids brut</translation>
    </message>
    <message>
        <source>Net weight</source>
        <translation>Poids net</translation>
    </message>
    <message>
        <source>The gross weight less the tare.</source>
        <translation>Le poids brut moins la tare.</translation>
    </message>
    <message>
        <source>Tare weight</source>
        <translation>Valeur de tare</translation>
    </message>
    <message>
        <source>As last taken or preset.</source>
        <translation>La dernière prise ou prédéterminée.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>Peak to valley</source>
        <translation>Crête à creux</translation>
    </message>
    <message>
        <source>Their difference.</source>
        <translation>Leur différence.</translation>
    </message>
    <message>
        <source>Held weight</source>
        <translation>Poids figé</translation>
    </message>
    <message>
        <source>Net weight, checksummed</source>
        <translation>Poids net, avec somme de contrôle</translation>
    </message>
    <message>
        <source>From the string that also carries gross weight and status.</source>
        <translation>Tiré de la chaîne qui porte aussi le poids brut et l’état.</translation>
    </message>
    <message>
        <source>Bridge signal</source>
        <translation>Signal du pont</translation>
    </message>
    <message>
        <source>Converter counts</source>
        <translation>Points convertisseur</translation>
    </message>
    <message>
        <source>Before any calibration.</source>
        <translation>Avant tout étalonnage.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Zeroed</source>
        <translation>Mis à zéro</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>Reset peak and valley</source>
        <translation>Réinitialiser crête et creux</translation>
    </message>
    <message>
        <source>Starts both afresh.</source>
        <translation>Les deux repartent du début.</translation>
    </message>
    <message>
        <source>Hold the weight</source>
        <translation>Figer le poids</translation>
    </message>
    <message>
        <source>Hold the weight of all modules</source>
        <translation>Figer le poids de tous les modules</translation>
    </message>
    <message>
        <source>Every module on the bus does so at one instant.</source>
        <translation>Tous les modules du bus le font au même instant.</translation>
    </message>
    <message>
        <source>Zero and tare</source>
        <translation>Zéro et tare</translation>
    </message>
    <message>
        <source>Needs a stable load within the zero range.</source>
        <translation>Exige une charge stable dans la plage de mise à zéro.</translation>
    </message>
    <message>
        <source>Clear the zero</source>
        <translation>Effacer le zéro</translation>
    </message>
    <message>
        <source>Back to the calibrated zero.</source>
        <translation>Retour au zéro d’étalonnage.</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tare</translation>
    </message>
    <message>
        <source>Needs a stable load.</source>
        <translation>Exige une charge stable.</translation>
    </message>
    <message>
        <source>Clear the tare</source>
        <translation>Effacer la tare</translation>
    </message>
    <message>
        <source>Back to the gross weight.</source>
        <translation>Retour au poids brut.</translation>
    </message>
    <message>
        <source>Preset tare</source>
        <translation>Tare prédéterminée</translation>
    </message>
    <message>
        <source>In counts.</source>
        <translation>En points.</translation>
    </message>
    <message>
        <source>Tare the signal</source>
        <translation>Tarer le signal</translation>
    </message>
    <message>
        <source>Clear the signal&apos;s tare</source>
        <translation>Effacer la tare du signal</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Étalonnage</translation>
    </message>
    <message>
        <source>The module holds it more finely than this shows, and writing it loses that.</source>
        <translation>Le module garde cette valeur plus finement qu’affiché ; l’écrire fait perdre cette finesse.</translation>
    </message>
    <message>
        <source>Seal counter</source>
        <translation>Compteur de scellement</translation>
    </message>
    <message>
        <source>The TAC. Each store of a calibration setting adds 1.</source>
        <translation>Le TAC. Chaque mémorisation d’un réglage d’étalonnage ajoute 1.</translation>
    </message>
    <message>
        <source>Signal at zero</source>
        <translation>Signal au zéro</translation>
    </message>
    <message>
        <source>Signal for the span</source>
        <translation>Signal pour la pente</translation>
    </message>
    <message>
        <source>Counts for the span</source>
        <translation>Points pour la pente</translation>
    </message>
    <message>
        <source>Calibrate the zero</source>
        <translation>Étalonner le zéro</translation>
    </message>
    <message>
        <source>Takes the present load as no load.</source>
        <translation>Prend la charge actuelle comme charge nulle.</translation>
    </message>
    <message>
        <source>Calibrate the span</source>
        <translation>Étalonner la pente</translation>
    </message>
    <message>
        <source>Makes whatever load is there now read as that many counts.</source>
        <translation>Fait correspondre la charge actuelle à ce nombre de points.</translation>
    </message>
    <message>
        <source>Correct the zero</source>
        <translation>Corriger le zéro</translation>
    </message>
    <message>
        <source>Shifts the calibration to read 0 now, and keeps the span.</source>
        <translation>Décale l’étalonnage pour indiquer 0 maintenant, et garde la pente.</translation>
    </message>
    <message>
        <source>Range and display</source>
        <translation>Étendue et affichage</translation>
    </message>
    <message>
        <source>Maximum of range %1</source>
        <translation>Maximum de l’étendue %1</translation>
    </message>
    <message>
        <source>In counts. Above the last range, there is no weight.</source>
        <translation>En points. Au-delà de la dernière étendue, aucun poids n’est indiqué.</translation>
    </message>
    <message>
        <source>In counts, or 0 for no such range.</source>
        <translation>En points, ou 0 si cette étendue n’existe pas.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>In counts. Below it, there is no weight.</source>
        <translation>En points. En dessous, aucun poids n’est indiqué.</translation>
    </message>
    <message>
        <source>Kind of ranges</source>
        <translation>Type d’étendues</translation>
    </message>
    <message>
        <source>Matters only with a second range.</source>
        <translation>Ne compte qu’avec une deuxième étendue.</translation>
    </message>
    <message>
        <source>multi-interval</source>
        <translation>échelons multiples</translation>
    </message>
    <message>
        <source>multi-range</source>
        <translation>étendues multiples</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Décimales</translation>
    </message>
    <message>
        <source>Moves the point, and so changes the weight tenfold for each place.</source>
        <translation>Déplace la virgule : le poids change d’un facteur dix par rang.</translation>
    </message>
    <message>
        <source>Output format</source>
        <translation>Format de sortie</translation>
    </message>
    <message>
        <source>What the weight strings carry besides.</source>
        <translation>Ce que les chaînes de poids portent en plus.</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>simple</translation>
    </message>
    <message>
        <source>range</source>
        <translation>étendue</translation>
    </message>
    <message>
        <source>decimal point</source>
        <translation>point décimal</translation>
    </message>
    <message>
        <source>range and decimal point</source>
        <translation>étendue et point décimal</translation>
    </message>
    <message>
        <source>Warm-up time</source>
        <translation>Temps de chauffage</translation>
    </message>
    <message>
        <source>There is no weight for so long after a start.</source>
        <translation>Aucun poids n’est indiqué pendant ce temps après le démarrage.</translation>
    </message>
    <message>
        <source>Zero and tare rules</source>
        <translation>Règles de zéro et de tare</translation>
    </message>
    <message>
        <source>Zero tracking</source>
        <translation>Maintien du zéro</translation>
    </message>
    <message>
        <source>Its band in half steps, or 0 for off.</source>
        <translation>Sa plage en demi-pas, ou 0 pour désactiver.</translation>
    </message>
    <message>
        <source>Zero range</source>
        <translation>Plage de mise à zéro</translation>
    </message>
    <message>
        <source>In counts, or 0 for 2 % of the maximum.</source>
        <translation>En points, ou 0 pour 2 % du maximum.</translation>
    </message>
    <message>
        <source>Zero at power-up</source>
        <translation>Mise à zéro initiale</translation>
    </message>
    <message>
        <source>Its range in counts, or 0 for off.</source>
        <translation>Sa plage en points, ou 0 pour désactiver.</translation>
    </message>
    <message>
        <source>Keep the zero</source>
        <translation>Conserver le zéro</translation>
    </message>
    <message>
        <source>Stores each zero at once.</source>
        <translation>Mémorise aussitôt chaque zéro.</translation>
    </message>
    <message>
        <source>Keep the tare</source>
        <translation>Conserver la tare</translation>
    </message>
    <message>
        <source>Stores each tare at once.</source>
        <translation>Mémorise aussitôt chaque tare.</translation>
    </message>
    <message>
        <source>Tare mode</source>
        <translation>Mode de tare</translation>
    </message>
    <message>
        <source>OIML R 76 calls for 1.</source>
        <translation>OIML R 76 exige 1.</translation>
    </message>
    <message>
        <source>negative tare; range 1 clears a preset</source>
        <translation>tare négative ; l’étendue 1 efface la tare prédéterminée</translation>
    </message>
    <message>
        <source>range 1 clears a preset</source>
        <translation>l’étendue 1 efface la tare prédéterminée</translation>
    </message>
    <message>
        <source>negative tare</source>
        <translation>tare négative</translation>
    </message>
    <message>
        <source>neither</source>
        <translation>ni l’un ni l’autre</translation>
    </message>
    <message>
        <source>Filter and motion</source>
        <translation>Filtre et stabilité</translation>
    </message>
    <message>
        <source>Filter type</source>
        <translation>Type de filtre</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Averaging</source>
        <translation>Moyennage</translation>
    </message>
    <message>
        <source>Each step halves the rate of readings.</source>
        <translation>Chaque cran divise par deux la cadence des mesures.</translation>
    </message>
    <message>
        <source>No-motion range</source>
        <translation>Plage de stabilité</translation>
    </message>
    <message>
        <source>How far the weight may wander and count as stable.</source>
        <translation>De combien le poids peut varier tout en étant jugé stable.</translation>
    </message>
    <message>
        <source>No-motion time</source>
        <translation>Temps de stabilité</translation>
    </message>
    <message>
        <source>For how long.</source>
        <translation>Pendant combien de temps.</translation>
    </message>
    <message>
        <source>Checkweigher</source>
        <translation>Trieuse pondérale</translation>
    </message>
    <message>
        <source>The mean weight of the last cycle.</source>
        <translation>Le poids moyen du dernier cycle.</translation>
    </message>
    <message>
        <source>Result, checksummed</source>
        <translation>Résultat, avec somme de contrôle</translation>
    </message>
    <message>
        <source>Trigger level</source>
        <translation>Niveau de déclenchement</translation>
    </message>
    <message>
        <source>In counts. 999999 switches it off.</source>
        <translation>En points. 999999 le désactive.</translation>
    </message>
    <message>
        <source>Trigger edge</source>
        <translation>Front de déclenchement</translation>
    </message>
    <message>
        <source>Of input 1.</source>
        <translation>De l’entrée 1.</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>descendant</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>montant</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Temps de stabilisation</translation>
    </message>
    <message>
        <source>From the trigger to the measuring.</source>
        <translation>Du déclenchement à la mesure.</translation>
    </message>
    <message>
        <source>Measuring time</source>
        <translation>Temps de mesure</translation>
    </message>
    <message>
        <source>0 switches the checkweigher off.</source>
        <translation>0 désactive la trieuse pondérale.</translation>
    </message>
    <message>
        <source>Re-trigger window</source>
        <translation>Fenêtre de redéclenchement</translation>
    </message>
    <message>
        <source>The averaging starts again if the weight leaves it.</source>
        <translation>Le moyennage recommence si le poids en sort.</translation>
    </message>
    <message>
        <source>Re-trigger averaging time</source>
        <translation>Temps de moyennage du redéclenchement</translation>
    </message>
    <message>
        <source>0 switches re-triggering off.</source>
        <translation>0 désactive le redéclenchement.</translation>
    </message>
    <message>
        <source>Re-trigger stop</source>
        <translation>Arrêt du redéclenchement</translation>
    </message>
    <message>
        <source>A fall by this much ends the cycle.</source>
        <translation>Une baisse de cette valeur termine le cycle.</translation>
    </message>
    <message>
        <source>Short averaging time</source>
        <translation>Temps de moyennage court</translation>
    </message>
    <message>
        <source>For the values that are held against the window.</source>
        <translation>Pour les valeurs comparées à la fenêtre.</translation>
    </message>
    <message>
        <source>Automatic tare window</source>
        <translation>Fenêtre de tare automatique</translation>
    </message>
    <message>
        <source>0 switches automatic taring off.</source>
        <translation>0 désactive la tare automatique.</translation>
    </message>
    <message>
        <source>Automatic tare time</source>
        <translation>Temps de tare automatique</translation>
    </message>
    <message>
        <source>The tare is the mean over it.</source>
        <translation>La tare est la moyenne sur ce temps.</translation>
    </message>
    <message>
        <source>Start a cycle</source>
        <translation>Lancer un cycle</translation>
    </message>
    <message>
        <source>Refused while one runs.</source>
        <translation>Refusé si un cycle est en cours.</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Entrées et sorties</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Those that are high.</source>
        <translation>Celles qui sont à l’état haut.</translation>
    </message>
    <message>
        <source>Outputs under command</source>
        <translation>Sorties commandées</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Set point hold time</source>
        <translation>Temporisation des seuils</translation>
    </message>
    <message>
        <source>How long the weight must stay beyond a set point.</source>
        <translation>Temps pendant lequel le poids doit rester au-delà d’un seuil.</translation>
    </message>
    <message>
        <source>Output %1: set point</source>
        <translation>Sortie %1 : seuil</translation>
    </message>
    <message>
        <source>Output %1: hysteresis</source>
        <translation>Sortie %1 : hystérésis</translation>
    </message>
    <message>
        <source>In counts. Its sign chooses which way the output switches.</source>
        <translation>En points. Son signe fixe le sens de commutation de la sortie.</translation>
    </message>
    <message>
        <source>Output %1: source</source>
        <translation>Sortie %1 : source</translation>
    </message>
    <message>
        <source>What is held against the set point.</source>
        <translation>Ce qui est comparé au seuil.</translation>
    </message>
    <message>
        <source>gross</source>
        <translation>brut</translation>
    </message>
    <message>
        <source>net</source>
        <translation>net</translation>
    </message>
    <message>
        <source>result</source>
        <translation>résultat</translation>
    </message>
    <message>
        <source>Communications</source>
        <translation>Communication</translation>
    </message>
    <message>
        <source>At 0, the module answers everything, and must be alone on its bus.</source>
        <translation>À 0, le module répond à tout et doit être seul sur son bus.</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Débit en bauds</translation>
    </message>
    <message>
        <source>Of the serial side.</source>
        <translation>Du côté série.</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>Duplex</translation>
    </message>
    <message>
        <source>Full duplex needs four wires, or RS-232.</source>
        <translation>Le duplex intégral exige quatre fils, ou RS-232.</translation>
    </message>
    <message>
        <source>half</source>
        <translation>semi</translation>
    </message>
    <message>
        <source>full</source>
        <translation>intégral</translation>
    </message>
    <message>
        <source>Reply delay</source>
        <translation>Délai de réponse</translation>
    </message>
    <message>
        <source>In half duplex. The module is deaf meanwhile.</source>
        <translation>En semi-duplex. Le module ne reçoit rien pendant ce temps.</translation>
    </message>
    <message>
        <source>RS-485 terminator</source>
        <translation>Terminaison RS-485</translation>
    </message>
    <message>
        <source>For a module at the end of the bus.</source>
        <translation>Pour un module en bout de bus.</translation>
    </message>
    <message>
        <source>RS-485 bias</source>
        <translation>Polarisation RS-485</translation>
    </message>
    <message>
        <source>For one module on the bus.</source>
        <translation>Pour un seul module du bus.</translation>
    </message>
    <message>
        <source>CAN terminator</source>
        <translation>Terminaison CAN</translation>
    </message>
    <message>
        <source>As the module names itself.</source>
        <translation>Le nom que se donne le module.</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>Version du logiciel</translation>
    </message>
    <message>
        <source>Of the whole firmware.</source>
        <translation>De l’ensemble du micrologiciel.</translation>
    </message>
    <message>
        <source>As on the label.</source>
        <translation>Comme sur l’étiquette.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Redémarrer</translation>
    </message>
    <message>
        <source>As a power cycle.</source>
        <translation>Comme une remise sous tension.</translation>
    </message>
    <message>
        <source>Store the setup</source>
        <translation>Mémoriser la configuration</translation>
    </message>
    <message>
        <source>Store the set points</source>
        <translation>Mémoriser les seuils</translation>
    </message>
    <message>
        <source>Store the calibration</source>
        <translation>Mémoriser l’étalonnage</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Réglages d’usine</translation>
    </message>
    <message>
        <source>Wipes the calibration. Only the serial side can give addresses and rates back.</source>
        <translation>Efface l’étalonnage. Seul le côté série peut rétablir les adresses et les débits.</translation>
    </message>
    <message>
        <source>Cannot open the CAN interface %1: %2 %3</source>
        <translation>Impossible d’ouvrir l’interface CAN %1 : %2 %3</translation>
    </message>
    <message>
        <source>Bring it up at the bus&apos;s rate with: sudo ip link set %1 up type can bitrate 500000</source>
        <translation>Activez-la au débit du bus avec : sudo ip link set %1 up type can bitrate 500000</translation>
    </message>
    <message>
        <source>The CAN interface %1 is down or gone: %2 %3</source>
        <translation>L’interface CAN %1 est inactive ou a disparu : %2 %3</translation>
    </message>
    <message>
        <source>There is no CAN plugin “%1”. Installed: %2.</source>
        <translation>Il n’y a pas de greffon CAN « %1 ». Installés : %2.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and look at the list of ports.</source>
        <translation>Il n’y a pas de port %1. Branchez l’adaptateur et consultez la liste des ports.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2</source>
        <translation>%1 ne peut pas servir de port série : %2</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud.</source>
        <translation>%1 ne peut pas fonctionner à %2 bauds.</translation>
    </message>
    <message>
        <source>%1 has gone. Is the adapter unplugged?</source>
        <translation>%1 a disparu. L’adaptateur est-il débranché ?</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open. Close that program. On Linux, ModemManager also holds a new adapter for some seconds.</source>
        <translation>%1 est occupé : un autre programme l’a ouvert. Fermez ce programme. Sous Linux, ModemManager retient aussi un nouvel adaptateur quelques secondes.</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Join its group (on Debian: sudo adduser $USER dialout), then log in again.</source>
        <translation>Vous n’avez pas le droit d’utiliser %1. Rejoignez son groupe (sous Debian : sudo adduser $USER dialout), puis rouvrez votre session.</translation>
    </message>
    <message>
        <source>This SLCAN adapter cannot run at %1 bit/s.</source>
        <translation>Cet adaptateur SLCAN ne peut pas fonctionner à %1 bit/s.</translation>
    </message>
    <message>
        <source>Write a CAN port as can:PLUGIN:INTERFACE, not as “%1”.</source>
        <translation>Écrivez un port CAN sous la forme can:PLUGIN:INTERFACE, et non « %1 ».</translation>
    </message>
    <message>
        <source>CAN interface</source>
        <translation>Interface CAN</translation>
    </message>
    <message>
        <source>The port&apos;s name is missing.</source>
        <translation>Le nom du port manque.</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Port série</translation>
    </message>
    <message>
        <source>SLCAN adapter</source>
        <translation>Adaptateur SLCAN</translation>
    </message>
    <message>
        <source>Cannot reach the serial server %1: %2. Check its address, and that no other program is connected to it.</source>
        <translation>Impossible de joindre le serveur série %1 : %2. Vérifiez son adresse, et qu’aucun autre programme n’y est connecté.</translation>
    </message>
    <message>
        <source>The serial server %1 has closed the connection.</source>
        <translation>Le serveur série %1 a fermé la connexion.</translation>
    </message>
    <message>
        <source>The linearity table no longer fits, and is switched off.</source>
        <translation>La table de linéarité ne convient plus et est désactivée.</translation>
    </message>
    <message>
        <source>the shunt is on</source>
        <translation>le shunt est activé</translation>
    </message>
    <message>
        <source>the bridge is broken or not connected</source>
        <translation>le pont est coupé ou non raccordé</translation>
    </message>
    <message>
        <source>held at CMIN or CMAX</source>
        <translation>limité à CMIN ou CMAX</translation>
    </message>
    <message>
        <source>held at SMIN or SMAX</source>
        <translation>limité à SMIN ou SMAX</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>refusé</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 n’est pas un nombre</translation>
    </message>
    <message>
        <source>no temperature sensor is fitted</source>
        <translation>aucune sonde de température n’est montée</translation>
    </message>
    <message>
        <source>write %1 = %2</source>
        <translation>écrire %1 = %2</translation>
    </message>
    <message>
        <source>A DCell with an identifier above 127 shows only in a sweep, and one with a 29-bit identifier in no scan at all.</source>
        <translation>Un DCell d’identifiant supérieur à 127 n’apparaît que par balayage ; avec un identifiant de 29 bits, aucune recherche ne le trouve.</translation>
    </message>
    <message>
        <source>System: keeps the cell&apos;s own calibration and tables</source>
        <translation>Système : garde l’étalonnage et les tables du capteur</translation>
    </message>
    <message>
        <source>Cell: replaces the cell&apos;s own calibration</source>
        <translation>Capteur : remplace l’étalonnage du capteur</translation>
    </message>
    <message>
        <source>The frame&apos;s data in hexadecimal, such as 01 0A to read SYS. It goes to the device&apos;s identifier.</source>
        <translation>Les données de la trame en hexadécimal, comme 01 0A pour lire SYS. Elle est envoyée à l’identifiant de l’appareil.</translation>
    </message>
    <message>
        <source>Readings a second</source>
        <translation>Mesures par seconde</translation>
    </message>
    <message>
        <source>Weight for 1 mV/V</source>
        <translation>Poids pour 1 mV/V</translation>
    </message>
    <message>
        <source>The device gives 1 to 200 readings a second, and the weight for 1 mV/V must be above 0.</source>
        <translation>L’appareil donne de 1 à 200 mesures par seconde, et le poids pour 1 mV/V doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>That is for changes of up to %1 in the weight. A larger one passes at once.</source>
        <translation>Cela vaut pour des variations de poids jusqu’à %1. Une variation plus grande passe aussitôt.</translation>
    </message>
    <message>
        <source>The value would end at byte %1, but the frame has only %2.</source>
        <translation>La valeur finirait à l’octet %1, mais la trame n’en a que %2.</translation>
    </message>
    <message>
        <source>CANopen: TPDO%1 of node %2, weight as a float</source>
        <translation>CANopen : TPDO%1 du nœud %2, poids en flottant</translation>
    </message>
    <message>
        <source>J1939: proprietary group, weight in hundredths (29 bits)</source>
        <translation>J1939 : groupe propriétaire, poids en centièmes (29 bits)</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Message %1</translation>
    </message>
    <message>
        <source>CANopen: start all nodes</source>
        <translation>CANopen : démarrer tous les nœuds</translation>
    </message>
    <message>
        <source>CANopen: stop all nodes</source>
        <translation>CANopen : arrêter tous les nœuds</translation>
    </message>
    <message>
        <source>Start frame</source>
        <translation>Trame de démarrage</translation>
    </message>
    <message>
        <source>Stop frame</source>
        <translation>Trame d’arrêt</translation>
    </message>
    <message>
        <source>Reset the identifier</source>
        <translation>Réinitialiser l’identifiant</translation>
    </message>
    <message>
        <source>Every Mantracourt device on the bus gets identifier 1, so only the lost one may be connected.</source>
        <translation>Tous les appareils Mantracourt du bus reçoivent l’identifiant 1 : seul l’appareil perdu doit être raccordé.</translation>
    </message>
    <message>
        <source>Switch the device&apos;s power off and on again</source>
        <translation>Coupez puis rétablissez l’alimentation de l’appareil</translation>
    </message>
    <message>
        <source>Identifier %1 belongs to CANopen node %2 on this bus. Choose another.</source>
        <translation>L’identifiant %1 appartient au nœud CANopen %2 de ce bus. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The manual does not make clear that 11-bit identifiers above 1023 work.</source>
        <translation>Le manuel ne dit pas clairement si les identifiants de 11 bits supérieurs à 1023 fonctionnent.</translation>
    </message>
    <message>
        <source>%1 cannot use identifier %2 or %3: the device needs them for its commands.</source>
        <translation>%1 ne peut pas utiliser l’identifiant %2 ou %3 : l’appareil en a besoin pour ses commandes.</translation>
    </message>
    <message>
        <source>beyond the message&apos;s format</source>
        <translation>hors du format du message</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Main output</source>
        <translation>Sortie principale</translation>
    </message>
    <message>
        <source>Selected output</source>
        <translation>Sortie choisie</translation>
    </message>
    <message>
        <source>Output before zero</source>
        <translation>Sortie avant zéro</translation>
    </message>
    <message>
        <source>System gain</source>
        <translation>Gain système</translation>
    </message>
    <message>
        <source>Turns the cell&apos;s force into the installation&apos;s weight.</source>
        <translation>Convertit la force du capteur en poids de l’installation.</translation>
    </message>
    <message>
        <source>System offset</source>
        <translation>Décalage système</translation>
    </message>
    <message>
        <source>Subtracted after the gain: the dead load.</source>
        <translation>Soustrait après le gain : la charge morte.</translation>
    </message>
    <message>
        <source>System lower limit</source>
        <translation>Limite basse système</translation>
    </message>
    <message>
        <source>System upper limit</source>
        <translation>Limite haute système</translation>
    </message>
    <message>
        <source>System zero</source>
        <translation>Zéro système</translation>
    </message>
    <message>
        <source>Subtracted last, as a zero or tare.</source>
        <translation>Soustrait en dernier, comme zéro ou tare.</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Instantané</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Prendre un instantané</translation>
    </message>
    <message>
        <source>Reset peak and trough</source>
        <translation>Réinitialiser crête et creux</translation>
    </message>
    <message>
        <source>Strain gauge</source>
        <translation>Jauge de contrainte</translation>
    </message>
    <message>
        <source>Filtered, with the factory&apos;s electrical calibration.</source>
        <translation>Filtré, avec l’étalonnage électrique d’usine.</translation>
    </message>
    <message>
        <source>Signal in percent</source>
        <translation>Signal en pourcentage</translation>
    </message>
    <message>
        <source>From the optional sensor, every 5 seconds.</source>
        <translation>De la sonde en option, toutes les 5 secondes.</translation>
    </message>
    <message>
        <source>Nominal signal</source>
        <translation>Signal nominal</translation>
    </message>
    <message>
        <source>%1 per second</source>
        <translation>%1 par seconde</translation>
    </message>
    <message>
        <source>Reading rate</source>
        <translation>Cadence de mesure</translation>
    </message>
    <message>
        <source>At 200 per second, the linearity and temperature tables are off.</source>
        <translation>À 200 par seconde, les tables de linéarité et de température sont désactivées.</translation>
    </message>
    <message>
        <source>Filter level</source>
        <translation>Niveau du filtre</translation>
    </message>
    <message>
        <source>A larger step than this restarts the averaging.</source>
        <translation>Un saut plus grand relance le moyennage.</translation>
    </message>
    <message>
        <source>Averaging steps</source>
        <translation>Mesures moyennées</translation>
    </message>
    <message>
        <source>Compensated signal</source>
        <translation>Signal compensé</translation>
    </message>
    <message>
        <source>Force before linearisation</source>
        <translation>Force avant linéarisation</translation>
    </message>
    <message>
        <source>Cell output</source>
        <translation>Sortie capteur</translation>
    </message>
    <message>
        <source>Cell gain</source>
        <translation>Gain capteur</translation>
    </message>
    <message>
        <source>Force for each mV/V.</source>
        <translation>Force par mV/V.</translation>
    </message>
    <message>
        <source>Cell offset</source>
        <translation>Décalage capteur</translation>
    </message>
    <message>
        <source>Subtracted after the gain.</source>
        <translation>Soustrait après le gain.</translation>
    </message>
    <message>
        <source>Cell lower limit</source>
        <translation>Limite basse capteur</translation>
    </message>
    <message>
        <source>Cell upper limit</source>
        <translation>Limite haute capteur</translation>
    </message>
    <message>
        <source>Linearisation</source>
        <translation>Linéarisation</translation>
    </message>
    <message>
        <source>Linearity points in use</source>
        <translation>Points de linéarité utilisés</translation>
    </message>
    <message>
        <source>With fewer than two, the table is off.</source>
        <translation>À moins de deux, la table est désactivée.</translation>
    </message>
    <message>
        <source>Point %1: input</source>
        <translation>Point %1 : entrée</translation>
    </message>
    <message>
        <source>Point %1: correction</source>
        <translation>Point %1 : correction</translation>
    </message>
    <message>
        <source>Temperature compensation</source>
        <translation>Compensation en température</translation>
    </message>
    <message>
        <source>Temperature points in use</source>
        <translation>Points de température utilisés</translation>
    </message>
    <message>
        <source>Point %1: temperature</source>
        <translation>Point %1 : température</translation>
    </message>
    <message>
        <source>The points must rise.</source>
        <translation>Les points doivent être croissants.</translation>
    </message>
    <message>
        <source>Point %1: gain</source>
        <translation>Point %1 : gain</translation>
    </message>
    <message>
        <source>Point %1: offset</source>
        <translation>Point %1 : décalage</translation>
    </message>
    <message>
        <source>Subtracted after the gain there.</source>
        <translation>Soustrait après le gain en ce point.</translation>
    </message>
    <message>
        <source>Colder than −50 °C</source>
        <translation>Moins de −50 °C</translation>
    </message>
    <message>
        <source>Hotter than 90 °C</source>
        <translation>Plus de 90 °C</translation>
    </message>
    <message>
        <source>Bridge signal below its range</source>
        <translation>Signal du pont sous sa plage</translation>
    </message>
    <message>
        <source>Bridge signal above its range</source>
        <translation>Signal du pont au-delà de sa plage</translation>
    </message>
    <message>
        <source>Bridge broken, or shunt on</source>
        <translation>Pont coupé, ou shunt activé</translation>
    </message>
    <message>
        <source>Restarted by its watchdog</source>
        <translation>Redémarré par son chien de garde</translation>
    </message>
    <message>
        <source>Restarted by a dip in its supply</source>
        <translation>Redémarré par un creux de tension</translation>
    </message>
    <message>
        <source>Powered up</source>
        <translation>Mis sous tension</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>Sortie activée</translation>
    </message>
    <message>
        <source>Input closed</source>
        <translation>Entrée fermée</translation>
    </message>
    <message>
        <source>Shunt on</source>
        <translation>Shunt activé</translation>
    </message>
    <message>
        <source>Reading already fetched</source>
        <translation>Mesure déjà lue</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Drapeaux</translation>
    </message>
    <message>
        <source>Latched warnings</source>
        <translation>Alertes mémorisées</translation>
    </message>
    <message>
        <source>They outlast power cuts, until 0 is written.</source>
        <translation>Elles survivent aux coupures, jusqu’à l’écriture de 0.</translation>
    </message>
    <message>
        <source>Present status</source>
        <translation>État actuel</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Shunt off</source>
        <translation>Shunt désactivé</translation>
    </message>
    <message>
        <source>Takes the shunt resistor off the bridge.</source>
        <translation>Retire la résistance de shunt du pont.</translation>
    </message>
    <message>
        <source>Switches the open collector of a DSC on.</source>
        <translation>Active le collecteur ouvert d’un DSC.</translation>
    </message>
    <message>
        <source>Output off</source>
        <translation>Sortie désactivée</translation>
    </message>
    <message>
        <source>Switches the open collector of a DSC off.</source>
        <translation>Désactive le collecteur ouvert d’un DSC.</translation>
    </message>
    <message>
        <source>Takes about two seconds.</source>
        <translation>Prend environ deux secondes.</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>CAN identifier</source>
        <translation>Identifiant CAN</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>Identifier, low word</source>
        <translation>Identifiant, mot bas</translation>
    </message>
    <message>
        <source>All of an 11-bit identifier.</source>
        <translation>La totalité d’un identifiant de 11 bits.</translation>
    </message>
    <message>
        <source>Identifier, high word</source>
        <translation>Identifiant, mot haut</translation>
    </message>
    <message>
        <source>Only for 29-bit identifiers.</source>
        <translation>Seulement pour les identifiants de 29 bits.</translation>
    </message>
    <message>
        <source>Identifier size</source>
        <translation>Taille d’identifiant</translation>
    </message>
    <message>
        <source>For commands and streamed messages alike.</source>
        <translation>Pour les commandes comme pour les messages de flux.</translation>
    </message>
    <message>
        <source>11 bits</source>
        <translation>11 bits</translation>
    </message>
    <message>
        <source>29 bits</source>
        <translation>29 bits</translation>
    </message>
    <message>
        <source>Bit rate code</source>
        <translation>Code de débit</translation>
    </message>
    <message>
        <source>Every device on a bus needs the same.</source>
        <translation>Tous les appareils d’un bus doivent avoir le même.</translation>
    </message>
    <message>
        <source>Failed messages</source>
        <translation>Messages en échec</translation>
    </message>
    <message>
        <source>Counts until 0 is written.</source>
        <translation>Compte jusqu’à l’écriture de 0.</translation>
    </message>
    <message>
        <source>Transmit errors</source>
        <translation>Erreurs d’émission</translation>
    </message>
    <message>
        <source>The CAN controller&apos;s counter.</source>
        <translation>Le compteur du contrôleur CAN.</translation>
    </message>
    <message>
        <source>Receive errors</source>
        <translation>Erreurs de réception</translation>
    </message>
    <message>
        <source>CAN status</source>
        <translation>État CAN</translation>
    </message>
    <message>
        <source>Errors that the CAN controller has seen.</source>
        <translation>Erreurs vues par le contrôleur CAN.</translation>
    </message>
    <message>
        <source>Acknowledgement error</source>
        <translation>Erreur d’acquittement</translation>
    </message>
    <message>
        <source>Form error</source>
        <translation>Erreur de forme</translation>
    </message>
    <message>
        <source>CRC error</source>
        <translation>Erreur de CRC</translation>
    </message>
    <message>
        <source>Stuffing error</source>
        <translation>Erreur de bourrage</translation>
    </message>
    <message>
        <source>Buffer overrun</source>
        <translation>Débordement du tampon</translation>
    </message>
    <message>
        <source>Timer overrun</source>
        <translation>Débordement du temporisateur</translation>
    </message>
    <message>
        <source>Error-passive</source>
        <translation>Erreur passive</translation>
    </message>
    <message>
        <source>Bus-off</source>
        <translation>Bus-off</translation>
    </message>
    <message>
        <source>Clear the CAN status</source>
        <translation>Effacer l’état CAN</translation>
    </message>
    <message>
        <source>Byte %1</source>
        <translation>Octet %1</translation>
    </message>
    <message>
        <source>A fixed byte of the frame.</source>
        <translation>Un octet fixe de la trame.</translation>
    </message>
    <message>
        <source>Stream message %1</source>
        <translation>Message de flux %1</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Whether this message is sent while streaming.</source>
        <translation>Indique si ce message est envoyé dans le flux.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Data bytes in the frame.</source>
        <translation>Octets de données de la trame.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>The command number of the value: 10 is SYS, 8 MVV, 11 TEMP, 6 STAT.</source>
        <translation>Le numéro de commande de la valeur : 10 pour SYS, 8 MVV, 11 TEMP, 6 STAT.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>How the value is coded.</source>
        <translation>Le codage de la valeur.</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>flottant 32 bits</translation>
    </message>
    <message>
        <source>8 bits, unsigned</source>
        <translation>8 bits, non signé</translation>
    </message>
    <message>
        <source>8 bits, two&apos;s complement</source>
        <translation>8 bits, complément à deux</translation>
    </message>
    <message>
        <source>8 bits, sign bit</source>
        <translation>8 bits, bit de signe</translation>
    </message>
    <message>
        <source>16 bits, unsigned</source>
        <translation>16 bits, non signé</translation>
    </message>
    <message>
        <source>16 bits, two&apos;s complement</source>
        <translation>16 bits, complément à deux</translation>
    </message>
    <message>
        <source>16 bits, sign bit</source>
        <translation>16 bits, bit de signe</translation>
    </message>
    <message>
        <source>32 bits, unsigned</source>
        <translation>32 bits, non signé</translation>
    </message>
    <message>
        <source>32 bits, two&apos;s complement</source>
        <translation>32 bits, complément à deux</translation>
    </message>
    <message>
        <source>32 bits, sign bit</source>
        <translation>32 bits, bit de signe</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Ordre des octets</translation>
    </message>
    <message>
        <source>1 stands for the most significant byte.</source>
        <translation>1 désigne l’octet de poids fort.</translation>
    </message>
    <message>
        <source>The byte at which the value begins.</source>
        <translation>L’octet où commence la valeur.</translation>
    </message>
    <message>
        <source>Multiplies the value before it is coded.</source>
        <translation>Multiplie la valeur avant son codage.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Between two frames.</source>
        <translation>Entre deux trames.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Déclenchement</translation>
    </message>
    <message>
        <source>When a frame is sent.</source>
        <translation>Quand une trame est envoyée.</translation>
    </message>
    <message>
        <source>at the interval</source>
        <translation>à chaque intervalle</translation>
    </message>
    <message>
        <source>at the interval, and on change</source>
        <translation>à chaque intervalle, et sur changement</translation>
    </message>
    <message>
        <source>on change</source>
        <translation>sur changement</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Démarré par</translation>
    </message>
    <message>
        <source>What starts and stops the messages.</source>
        <translation>Ce qui démarre et arrête les messages.</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>la mise sous tension</translation>
    </message>
    <message>
        <source>the start and stop frames</source>
        <translation>les trames de démarrage et d’arrêt</translation>
    </message>
    <message>
        <source>Start streaming</source>
        <translation>Démarrer le flux</translation>
    </message>
    <message>
        <source>Stop streaming</source>
        <translation>Arrêter le flux</translation>
    </message>
    <message>
        <source>Stream start frame</source>
        <translation>Trame de démarrage du flux</translation>
    </message>
    <message>
        <source>Stream stop frame</source>
        <translation>Trame d’arrêt du flux</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Informations</translation>
    </message>
    <message>
        <source>256 × major + minor.</source>
        <translation>256 × majeure + mineure.</translation>
    </message>
    <message>
        <source>Serial number, low word</source>
        <translation>Numéro de série, mot bas</translation>
    </message>
    <message>
        <source>The number is 65536 × SERH + SERL.</source>
        <translation>Le numéro vaut 65536 × SERH + SERL.</translation>
    </message>
    <message>
        <source>Serial number, high word</source>
        <translation>Numéro de série, mot haut</translation>
    </message>
    <message>
        <source>User storage</source>
        <translation>Mémoire utilisateur</translation>
    </message>
    <message>
        <source>User value %1</source>
        <translation>Valeur utilisateur %1</translation>
    </message>
    <message>
        <source>Free for your own use, such as a date.</source>
        <translation>À votre disposition, par exemple pour une date.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
    <message>
        <source>The device restarts first, to drop a zero that it has set itself.</source>
        <translation>L’appareil redémarre d’abord, pour annuler un zéro qu’il a fait lui-même.</translation>
    </message>
    <message>
        <source>The device shows whole numbers only. A smaller unit gives a finer reading.</source>
        <translation>L’appareil n’indique que des nombres entiers. Une unité plus petite donne une mesure plus fine.</translation>
    </message>
    <message>
        <source>a legal cell withholds it for 15 seconds after a start, and while it zeroes or tares</source>
        <translation>en usage réglementé, un capteur ne fournit pas cette valeur pendant 15 secondes après le démarrage, ni pendant la mise à zéro ou le tarage</translation>
    </message>
    <message>
        <source>its memory has failed</source>
        <translation>sa mémoire est défaillante</translation>
    </message>
    <message>
        <source>the bridge signal is out of range</source>
        <translation>le signal du pont est hors plage</translation>
    </message>
    <message>
        <source>The device does not know “%1”.</source>
        <translation>L’appareil ne connaît pas « %1 ».</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>non fourni</translation>
    </message>
    <message>
        <source>A Scaime cell that is set to Modbus shows only in a thorough scan.</source>
        <translation>Un capteur Scaime réglé en Modbus n’apparaît qu’en recherche approfondie.</translation>
    </message>
    <message>
        <source>User zero and scale</source>
        <translation>Zéro et échelle utilisateur</translation>
    </message>
    <message>
        <source>Command and value in hexadecimal, such as 10 for the gross weight. Address, CR and check byte are added.</source>
        <translation>Commande et valeur en hexadécimal, comme 10 pour le poids brut. L’adresse, CR et l’octet de contrôle sont ajoutés.</translation>
    </message>
    <message>
        <source>A frequency must lie above 0 and below half the sample rate, not at %1 Hz.</source>
        <translation>Une fréquence doit être supérieure à 0 et inférieure à la moitié de la cadence d’échantillonnage, et non de %1 Hz.</translation>
    </message>
    <message>
        <source>%1 of order %2 at %3 Hz</source>
        <translation>%1 d’ordre %2 à %3 Hz</translation>
    </message>
    <message>
        <source>band-stop at %1 Hz, %2 Hz wide</source>
        <translation>coupe-bande à %1 Hz, largeur %2 Hz</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>Passe-bas</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>Cut-off in Hz</source>
        <translation>Coupure en Hz</translation>
    </message>
    <message>
        <source>Band-stop filter</source>
        <translation>Filtre coupe-bande</translation>
    </message>
    <message>
        <source>Its centre in Hz</source>
        <translation>Son centre en Hz</translation>
    </message>
    <message>
        <source>Its whole width in Hz</source>
        <translation>Sa largeur totale en Hz</translation>
    </message>
    <message>
        <source>Conversions a second</source>
        <translation>Conversions par seconde</translation>
    </message>
    <message>
        <source>The sample rate must be from 1 to a million a second.</source>
        <translation>La cadence d’échantillonnage doit aller de 1 à un million par seconde.</translation>
    </message>
    <message>
        <source>no low-pass</source>
        <translation>sans passe-bas</translation>
    </message>
    <message>
        <source>Steelyard writes nothing to a Modbus cell.</source>
        <translation>Steelyard n’écrit rien dans un capteur Modbus.</translation>
    </message>
    <message>
        <source>The device answers “read %1” with Modbus exception %2.</source>
        <translation>L’appareil répond à « lire %1 » par l’exception Modbus %2.</translation>
    </message>
    <message>
        <source>With this order and these coefficients, the low-pass filter multiplies every weight by %1.</source>
        <translation>Avec cet ordre et ces coefficients, le filtre passe-bas multiplie chaque poids par %1.</translation>
    </message>
    <message>
        <source>The filters&apos; frequencies move with the conversion rate.</source>
        <translation>Les fréquences des filtres varient avec la cadence de conversion.</translation>
    </message>
    <message>
        <source>A stream of %1 readings a second will not fit: the line carries %2.</source>
        <translation>Un flux de %1 mesures par seconde ne passera pas : la ligne en transmet %2.</translation>
    </message>
    <message>
        <source>stream %1</source>
        <translation>flux %1</translation>
    </message>
    <message>
        <source>In the whole units of the calibration.</source>
        <translation>En unités entières de l’étalonnage.</translation>
    </message>
    <message>
        <source>As last taken.</source>
        <translation>La dernière prise.</translation>
    </message>
    <message>
        <source>Converter points</source>
        <translation>Points convertisseur</translation>
    </message>
    <message>
        <source>Before any zero or calibration.</source>
        <translation>Avant tout zéro ou étalonnage.</translation>
    </message>
    <message>
        <source>Comes with every measurement.</source>
        <translation>Accompagne chaque mesure.</translation>
    </message>
    <message>
        <source>Streaming period</source>
        <translation>Période du flux</translation>
    </message>
    <message>
        <source>With 0, every conversion is sent.</source>
        <translation>À 0, chaque conversion est envoyée.</translation>
    </message>
    <message>
        <source>Needs a stable load near zero, and lasts until a restart.</source>
        <translation>Exige une charge stable proche de zéro, et vaut jusqu’au redémarrage.</translation>
    </message>
    <message>
        <source>Clear the peak</source>
        <translation>Effacer la crête</translation>
    </message>
    <message>
        <source>Starts it afresh from the present weight.</source>
        <translation>Elle repart du poids actuel.</translation>
    </message>
    <message>
        <source>Ends a continuous transmission.</source>
        <translation>Met fin à une transmission continue.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>Beyond this gross weight, the cell reports an overload.</source>
        <translation>Au-delà de ce poids brut, le capteur signale une surcharge.</translation>
    </message>
    <message>
        <source>Scale interval</source>
        <translation>Échelon</translation>
    </message>
    <message>
        <source>The step of the weight, d.</source>
        <translation>Le pas du poids, d.</translation>
    </message>
    <message>
        <source>The converter points that read as no load.</source>
        <translation>Les points convertisseur correspondant à la charge nulle.</translation>
    </message>
    <message>
        <source>Scale coefficient</source>
        <translation>Coefficient d’échelle</translation>
    </message>
    <message>
        <source>Weight for each converter point.</source>
        <translation>Poids par point convertisseur.</translation>
    </message>
    <message>
        <source>Span adjustment</source>
        <translation>Ajustage de la pente</translation>
    </message>
    <message>
        <source>Trims the whole curve, as for a corner.</source>
        <translation>Corrige toute la courbe, par exemple pour un angle.</translation>
    </message>
    <message>
        <source>Calibration load</source>
        <translation>Charge d’étalonnage</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Pesanteur</translation>
    </message>
    <message>
        <source>Where the cell is used. The factory&apos;s is that of Annemasse.</source>
        <translation>Au lieu d’utilisation du capteur. La valeur d’usine est celle d’Annemasse.</translation>
    </message>
    <message>
        <source>Span from the capacity</source>
        <translation>Pente d’après la capacité</translation>
    </message>
    <message>
        <source>Makes the cell&apos;s rated load read as the capacity.</source>
        <translation>Fait correspondre la charge nominale du capteur à la capacité.</translation>
    </message>
    <message>
        <source>Ends a calibration by the cell&apos;s own commands.</source>
        <translation>Termine un étalonnage fait avec les commandes propres au capteur.</translation>
    </message>
    <message>
        <source>Abandon the calibration</source>
        <translation>Abandonner l’étalonnage</translation>
    </message>
    <message>
        <source>Leaves a calibration that is under way.</source>
        <translation>Quitte un étalonnage en cours.</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtres</translation>
    </message>
    <message>
        <source>Signal and mains</source>
        <translation>Signal et secteur</translation>
    </message>
    <message>
        <source>With 60 Hz, every rate is a fifth higher.</source>
        <translation>À 60 Hz, chaque cadence est plus élevée d’un cinquième.</translation>
    </message>
    <message>
        <source>bipolar, 60 Hz</source>
        <translation>bipolaire, 60 Hz</translation>
    </message>
    <message>
        <source>bipolar, 50 Hz</source>
        <translation>bipolaire, 50 Hz</translation>
    </message>
    <message>
        <source>unipolar, 50 Hz</source>
        <translation>unipolaire, 50 Hz</translation>
    </message>
    <message>
        <source>Conversion rate</source>
        <translation>Cadence de conversion</translation>
    </message>
    <message>
        <source>The filters&apos; coefficients hold for one rate only.</source>
        <translation>Les coefficients des filtres ne valent que pour une cadence.</translation>
    </message>
    <message>
        <source>Order and coefficients belong together.</source>
        <translation>L’ordre et les coefficients vont ensemble.</translation>
    </message>
    <message>
        <source>Low-pass order</source>
        <translation>Ordre du passe-bas</translation>
    </message>
    <message>
        <source>Low-pass coefficient %1</source>
        <translation>Coefficient passe-bas %1</translation>
    </message>
    <message>
        <source>The factory&apos;s stop 50 ± 10 Hz at 800 conversions a second.</source>
        <translation>Ceux d’usine coupent 50 ± 10 Hz à 800 conversions par seconde.</translation>
    </message>
    <message>
        <source>Takes out one vibration.</source>
        <translation>Élimine une vibration.</translation>
    </message>
    <message>
        <source>Band-stop coefficient %1</source>
        <translation>Coefficient coupe-bande %1</translation>
    </message>
    <message>
        <source>Self-adaptive filter</source>
        <translation>Filtre auto-adaptatif</translation>
    </message>
    <message>
        <source>Averages a load at rest. Not for moving loads.</source>
        <translation>Moyenne une charge au repos. Pas pour les charges en mouvement.</translation>
    </message>
    <message>
        <source>Stability criterion</source>
        <translation>Critère de stabilité</translation>
    </message>
    <message>
        <source>How far the weight may wander and count as stable. Legal mode fixes it.</source>
        <translation>De combien le poids peut varier tout en étant jugé stable. Imposé en mode réglementé.</translation>
    </message>
    <message>
        <source>always stable</source>
        <translation>toujours stable</translation>
    </message>
    <message>
        <source>a quarter of d</source>
        <translation>un quart de d</translation>
    </message>
    <message>
        <source>half of d</source>
        <translation>la moitié de d</translation>
    </message>
    <message>
        <source>Legal for trade</source>
        <translation>Usage réglementé</translation>
    </message>
    <message>
        <source>Legal switch</source>
        <translation>Mode réglementé</translation>
    </message>
    <message>
        <source>While it is on, the counter counts metrological changes.</source>
        <translation>Tant qu’il est activé, le compteur compte les modifications métrologiques.</translation>
    </message>
    <message>
        <source>Legal counter</source>
        <translation>Compteur réglementaire</translation>
    </message>
    <message>
        <source>The electronic seal.</source>
        <translation>Le scellement électronique.</translation>
    </message>
    <message>
        <source>Legal checksum</source>
        <translation>Somme de contrôle réglementaire</translation>
    </message>
    <message>
        <source>Over the metrological settings.</source>
        <translation>Sur les réglages métrologiques.</translation>
    </message>
    <message>
        <source>Follows a slow drift of the empty scale.</source>
        <translation>Suit une dérive lente de la bascule à vide.</translation>
    </message>
    <message>
        <source>Unsuitable for a silo or tank.</source>
        <translation>Ne convient pas à un silo ou à une cuve.</translation>
    </message>
    <message>
        <source>Checkweigher zero correction</source>
        <translation>Correction du zéro de la trieuse</translation>
    </message>
    <message>
        <source>Follows the dirt on a belt.</source>
        <translation>Suit l’encrassement d’une bande.</translation>
    </message>
    <message>
        <source>Zero correction range</source>
        <translation>Plage de correction du zéro</translation>
    </message>
    <message>
        <source>At most 5 d in legal mode.</source>
        <translation>Au plus 5 d en mode réglementé.</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>négative</translation>
    </message>
    <message>
        <source>positive</source>
        <translation>positive</translation>
    </message>
    <message>
        <source>Input %1: function</source>
        <translation>Entrée %1 : fonction</translation>
    </message>
    <message>
        <source>What an edge does.</source>
        <translation>L’effet d’un front.</translation>
    </message>
    <message>
        <source>tare</source>
        <translation>tare</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>zéro</translation>
    </message>
    <message>
        <source>send a measurement, or dynamic zero</source>
        <translation>envoyer une mesure, ou zéro dynamique</translation>
    </message>
    <message>
        <source>send while held</source>
        <translation>envoyer tant que maintenue</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>effacer</translation>
    </message>
    <message>
        <source>start a cycle</source>
        <translation>lancer un cycle</translation>
    </message>
    <message>
        <source>stop the cycle</source>
        <translation>arrêter le cycle</translation>
    </message>
    <message>
        <source>Input %1: logic</source>
        <translation>Entrée %1 : logique</translation>
    </message>
    <message>
        <source>Which level is active.</source>
        <translation>Le niveau qui est actif.</translation>
    </message>
    <message>
        <source>Input %1: measurement</source>
        <translation>Entrée %1 : mesure</translation>
    </message>
    <message>
        <source>What is sent, where the function sends.</source>
        <translation>Ce qui est envoyé, si la fonction envoie.</translation>
    </message>
    <message>
        <source>converter points</source>
        <translation>points convertisseur</translation>
    </message>
    <message>
        <source>Debounce time</source>
        <translation>Temps d’anti-rebond</translation>
    </message>
    <message>
        <source>Shorter pulses are ignored.</source>
        <translation>Les impulsions plus courtes sont ignorées.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>What the output shows.</source>
        <translation>Ce qu’indique la sortie.</translation>
    </message>
    <message>
        <source>its set point</source>
        <translation>son seuil</translation>
    </message>
    <message>
        <source>motion</source>
        <translation>mouvement</translation>
    </message>
    <message>
        <source>result ready</source>
        <translation>résultat prêt</translation>
    </message>
    <message>
        <source>cycle running</source>
        <translation>cycle en cours</translation>
    </message>
    <message>
        <source>faulty measurement</source>
        <translation>défaut de mesure</translation>
    </message>
    <message>
        <source>an input</source>
        <translation>une entrée</translation>
    </message>
    <message>
        <source>on command</source>
        <translation>sur commande</translation>
    </message>
    <message>
        <source>not documented</source>
        <translation>non documenté</translation>
    </message>
    <message>
        <source>Logic</source>
        <translation>Logique</translation>
    </message>
    <message>
        <source>Set point: high</source>
        <translation>Seuil : haut</translation>
    </message>
    <message>
        <source>The upper limit.</source>
        <translation>La limite haute.</translation>
    </message>
    <message>
        <source>Set point: low</source>
        <translation>Seuil : bas</translation>
    </message>
    <message>
        <source>The lower limit.</source>
        <translation>La limite basse.</translation>
    </message>
    <message>
        <source>Set point: source</source>
        <translation>Seuil : source</translation>
    </message>
    <message>
        <source>What is held against the limits.</source>
        <translation>Ce qui est comparé aux limites.</translation>
    </message>
    <message>
        <source>result within the limits</source>
        <translation>résultat dans les limites</translation>
    </message>
    <message>
        <source>running total</source>
        <translation>cumul</translation>
    </message>
    <message>
        <source>result outside the limits</source>
        <translation>résultat hors limites</translation>
    </message>
    <message>
        <source>Set point: switching</source>
        <translation>Seuil : commutation</translation>
    </message>
    <message>
        <source>A result can only have a window.</source>
        <translation>Un résultat n’admet qu’une fenêtre.</translation>
    </message>
    <message>
        <source>window</source>
        <translation>fenêtre</translation>
    </message>
    <message>
        <source>Switch over</source>
        <translation>Commuter</translation>
    </message>
    <message>
        <source>Only where the function is “on command”.</source>
        <translation>Seulement si la fonction est « sur commande ».</translation>
    </message>
    <message>
        <source>A cycle starts when the weight passes it.</source>
        <translation>Un cycle démarre quand le poids le franchit.</translation>
    </message>
    <message>
        <source>The result is the mean over it.</source>
        <translation>Le résultat est la moyenne sur ce temps.</translation>
    </message>
    <message>
        <source>Dynamic zero time</source>
        <translation>Temps du zéro dynamique</translation>
    </message>
    <message>
        <source>At least 1000 in legal mode.</source>
        <translation>Au moins 1000 en mode réglementé.</translation>
    </message>
    <message>
        <source>Result correction</source>
        <translation>Correction du résultat</translation>
    </message>
    <message>
        <source>Multiplies each result.</source>
        <translation>Multiplie chaque résultat.</translation>
    </message>
    <message>
        <source>The net weight of the last cycle.</source>
        <translation>Le poids net du dernier cycle.</translation>
    </message>
    <message>
        <source>Result quality</source>
        <translation>Qualité du résultat</translation>
    </message>
    <message>
        <source>The deviation within the last measuring time.</source>
        <translation>L’écart pendant le dernier temps de mesure.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Since they were cleared.</source>
        <translation>Depuis leur effacement.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Of the results.</source>
        <translation>Des résultats.</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>Only in a checkweigher mode.</source>
        <translation>Seulement en mode trieuse pondérale.</translation>
    </message>
    <message>
        <source>Stop the cycle</source>
        <translation>Arrêter le cycle</translation>
    </message>
    <message>
        <source>It gives no result.</source>
        <translation>Il ne donne aucun résultat.</translation>
    </message>
    <message>
        <source>Dynamic zero</source>
        <translation>Zéro dynamique</translation>
    </message>
    <message>
        <source>Zeroes on the mean of a running belt.</source>
        <translation>Met à zéro sur la moyenne d’une bande en marche.</translation>
    </message>
    <message>
        <source>Clear the results</source>
        <translation>Effacer les résultats</translation>
    </message>
    <message>
        <source>And their statistics.</source>
        <translation>Et leurs statistiques.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>The fast transmitter skips filters and set points.</source>
        <translation>Le transmetteur rapide ignore les filtres et les seuils.</translation>
    </message>
    <message>
        <source>transmitter</source>
        <translation>transmetteur</translation>
    </message>
    <message>
        <source>checkweigher, on request</source>
        <translation>trieuse, sur demande</translation>
    </message>
    <message>
        <source>checkweigher, automatic</source>
        <translation>trieuse, automatique</translation>
    </message>
    <message>
        <source>fast transmitter</source>
        <translation>transmetteur rapide</translation>
    </message>
    <message>
        <source>Steelyard cannot bring a cell back from Modbus.</source>
        <translation>Steelyard ne peut pas faire sortir un capteur du mode Modbus.</translation>
    </message>
    <message>
        <source>SCMbus, fast frames</source>
        <translation>SCMbus, trames rapides</translation>
    </message>
    <message>
        <source>Each cell on a bus needs its own.</source>
        <translation>Chaque capteur d’un bus doit avoir la sienne.</translation>
    </message>
    <message>
        <source>Of the RS-485 side.</source>
        <translation>Du côté RS-485.</translation>
    </message>
    <message>
        <source>The CAN side rests from the first RS-485 frame until a restart.</source>
        <translation>Le côté CAN est inactif de la première trame RS-485 jusqu’au redémarrage.</translation>
    </message>
    <message>
        <source>Metrological version</source>
        <translation>Version métrologique</translation>
    </message>
    <message>
        <source>Of its legally relevant part.</source>
        <translation>De sa partie à caractère légal.</translation>
    </message>
    <message>
        <source>User text</source>
        <translation>Texte utilisateur</translation>
    </message>
    <message>
        <source>Two characters for your own use.</source>
        <translation>Deux caractères à votre disposition.</translation>
    </message>
    <message>
        <source>Store all settings</source>
        <translation>Mémoriser tous les réglages</translation>
    </message>
    <message>
        <source>In legal mode, there is no weight for 15 seconds.</source>
        <translation>En mode réglementé, aucun poids n’est indiqué pendant 15 secondes.</translation>
    </message>
    <message>
        <source>Wipes the calibration. Address and baud rate are then given back.</source>
        <translation>Efface l’étalonnage. L’adresse et le débit sont ensuite rétablis.</translation>
    </message>
    <message>
        <source>Memory fault</source>
        <translation>Défaut de mémoire</translation>
    </message>
    <message>
        <source>Two DCells and an EM100</source>
        <translation>Deux DCell et un EM100</translation>
    </message>
    <message>
        <source>Three 740Ds</source>
        <translation>Trois 740D</translation>
    </message>
    <message>
        <source>Two EM100s and two AXD-Cs</source>
        <translation>Deux EM100 et deux AXD-C</translation>
    </message>
    <message>
        <source>Three new 740Ds, no. 7001 to 7003</source>
        <translation>Trois 740D neufs, n° 7001 à 7003</translation>
    </message>
    <message>
        <source>Two 740Ds at one address, no. 7011 and 7012</source>
        <translation>Deux 740D à la même adresse, n° 7011 et 7012</translation>
    </message>
    <message>
        <source>A DCell with a 29-bit identifier</source>
        <translation>Un DCell à identifiant de 29 bits</translation>
    </message>
    <message>
        <source>An EM100&apos;s CAN side</source>
        <translation>Le côté CAN d’un EM100</translation>
    </message>
    <message>
        <source>That EM100&apos;s serial side</source>
        <translation>Le côté série de cet EM100</translation>
    </message>
    <message>
        <source>An AXD-C under a belt, in grams</source>
        <translation>Un AXD-C sous une bande, en grammes</translation>
    </message>
    <message>
        <source>An EM100 under a belt, in kilograms</source>
        <translation>Un EM100 sous une bande, en kilogrammes</translation>
    </message>
    <message>
        <source>There is no simulated rig “%1”. Choose from: %2.</source>
        <translation>Il n’y a pas de banc simulé « %1 ». Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>Eight DCells in a climatic chamber</source>
        <translation>Huit DCell en enceinte climatique</translation>
    </message>
    <message>
        <source>Adapter echoes</source>
        <translation>Écho de l’adaptateur</translation>
    </message>
    <message>
        <source>Late replies</source>
        <translation>Réponses tardives</translation>
    </message>
    <message>
        <source>USB batches of 16 ms</source>
        <translation>Paquets USB de 16 ms</translation>
    </message>
    <message>
        <source>Old bytes in the port</source>
        <translation>Anciens octets dans le port</translation>
    </message>
    <message>
        <source>Noise on the line</source>
        <translation>Bruit sur la ligne</translation>
    </message>
    <message>
        <source>Another master</source>
        <translation>Un autre maître</translation>
    </message>
    <message>
        <source>Port busy</source>
        <translation>Port occupé</translation>
    </message>
    <message>
        <source>Port forbidden</source>
        <translation>Port interdit</translation>
    </message>
    <message>
        <source>CAN bus-off</source>
        <translation>Bus-off CAN</translation>
    </message>
    <message>
        <source>There is no fault &quot;%1&quot;. The faults are: %2.</source>
        <translation>Il n’y a pas de défaut « %1 ». Les défauts sont : %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write one like 12.5, with a point.</source>
        <translation>« %1 » n’est pas un nombre. Écrivez-le comme 12.5, avec un point.</translation>
    </message>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 n’est pas compris entre %2 et %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2.</source>
        <translation>« %1 » n’est pas un nombre entier de 0 à %2.</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; or &quot;%2&quot;, not &quot;%3&quot;.</source>
        <translation>Écrivez « %1 » ou « %2 », et non « %3 ».</translation>
    </message>
    <message>
        <source>This rig has no spare cell for position %1.</source>
        <translation>Ce banc n’a pas de capteur de rechange pour la position %1.</translation>
    </message>
    <message>
        <source>puts that load on the rig</source>
        <translation>pose cette charge sur le banc</translation>
    </message>
    <message>
        <source>moves the load along and across the deck, each from 0 to 1</source>
        <translation>déplace la charge en long et en travers du tablier, de 0 à 1 dans chaque sens</translation>
    </message>
    <message>
        <source>sets the temperature of the air; the cells follow slowly</source>
        <translation>règle la température de l’air ; les capteurs suivent lentement</translation>
    </message>
    <message>
        <source>switches the supply of all devices</source>
        <translation>commute l’alimentation de tous les appareils</translation>
    </message>
    <message>
        <source>plugs or unplugs the adapters</source>
        <translation>branche ou débranche les adaptateurs</translation>
    </message>
    <message>
        <source>starts or ends a fault</source>
        <translation>déclenche ou arrête un défaut</translation>
    </message>
    <message>
        <source>shakes the load with that peak and frequency</source>
        <translation>fait vibrer la charge avec cette crête et cette fréquence</translation>
    </message>
    <message>
        <source>sets a logic input; devices and inputs count from 0</source>
        <translation>règle une entrée logique ; appareils et entrées sont numérotés à partir de 0</translation>
    </message>
    <message>
        <source>mounts a new cell there; positions count from 1</source>
        <translation>y monte un capteur neuf ; les positions sont numérotées à partir de 1</translation>
    </message>
    <message>
        <source>Write it as: %1</source>
        <translation>Écrivez ainsi : %1</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. The commands are: %2.</source>
        <translation>Il n’y a pas de commande « %1 ». Les commandes sont : %2.</translation>
    </message>
    <message>
        <source>Eight 740Ds of 30 t under a truck scale</source>
        <translation>Huit 740D de 30 t sous un pont-bascule</translation>
    </message>
    <message>
        <source>Three EM100s on cells of 5 t under a silo</source>
        <translation>Trois EM100 sur capteurs de 5 t sous un silo</translation>
    </message>
    <message>
        <source>Four DCells on cells of 1 t under a platform</source>
        <translation>Quatre DCell sur capteurs de 1 t sous une plate-forme</translation>
    </message>
    <message>
        <source>Could not create a pseudo-terminal: %1. Check that /dev/pts is mounted.</source>
        <translation>Impossible de créer un pseudo-terminal : %1. Vérifiez que /dev/pts est monté.</translation>
    </message>
    <message>
        <source>The adapter of %1 was unplugged. Plug its cable back in.</source>
        <translation>L’adaptateur de %1 a été débranché. Rebranchez son câble.</translation>
    </message>
    <message>
        <source>A port cannot run at %1 bit/s.</source>
        <translation>Un port ne peut pas fonctionner à %1 bit/s.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug its cable in.</source>
        <translation>Il n’y a pas de port %1. Branchez son câble.</translation>
    </message>
    <message>
        <source>You have no permission to open %1. Switch off the simulated fault &quot;forbidden&quot;.</source>
        <translation>Vous n’avez pas le droit d’ouvrir %1. Désactivez le défaut simulé « forbidden ».</translation>
    </message>
    <message>
        <source>%1 is in use. Close what has it open, or switch off the simulated fault &quot;busy&quot;.</source>
        <translation>%1 est occupé. Fermez ce qui l’utilise, ou désactivez le défaut simulé « busy ».</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>points</translation>
    </message>
    <message>
        <source>The zero would lie beyond the cell&apos;s capacity.</source>
        <translation>Le zéro dépasserait la capacité du capteur.</translation>
    </message>
    <message>
        <source>The cell keeps losing its checksum setting: it may be restarting. Check its supply.</source>
        <translation>Le capteur perd sans cesse son réglage de somme de contrôle : il redémarre peut-être. Vérifiez son alimentation.</translation>
    </message>
    <message>
        <source>GAI cannot be 0.</source>
        <translation>GAI ne peut pas valoir 0.</translation>
    </message>
    <message>
        <source>A command is three letters and this cell&apos;s address in two digits, such as FIL%1?</source>
        <translation>Une commande comprend trois lettres et l’adresse de ce capteur sur deux chiffres, comme FIL%1?</translation>
    </message>
    <message>
        <source>A new 740D is at address 00, where no scan can see it.</source>
        <translation>Un 740D neuf est à l’adresse 00, où aucune recherche ne le voit.</translation>
    </message>
    <message>
        <source>User gain and zero</source>
        <translation>Gain et zéro utilisateur</translation>
    </message>
    <message>
        <source>A command with the cell&apos;s address, such as FIL01? or VAL01. CR is added.</source>
        <translation>Une commande avec l’adresse du capteur, comme FIL01? ou VAL01. CR est ajouté.</translation>
    </message>
    <message>
        <source>A 740D&apos;s serial number has up to eight digits, and nothing else.</source>
        <translation>Le numéro de série d’un 740D compte au plus huit chiffres, et rien d’autre.</translation>
    </message>
    <message>
        <source>The cell with this serial number gets a new address.</source>
        <translation>Le capteur portant ce numéro de série reçoit une nouvelle adresse.</translation>
    </message>
    <message>
        <source>Every cell at 00 gets the same new address, so only one new cell may be connected.</source>
        <translation>Tous les capteurs à 00 reçoivent la même nouvelle adresse : un seul capteur neuf doit être raccordé.</translation>
    </message>
    <message>
        <source>The cell reports a fault only when it is asked.</source>
        <translation>Le capteur ne signale un défaut que s’il est interrogé.</translation>
    </message>
    <message>
        <source>Memory corrupted</source>
        <translation>Mémoire altérée</translation>
    </message>
    <message>
        <source>Converter does not answer</source>
        <translation>Le convertisseur ne répond pas</translation>
    </message>
    <message>
        <source>Hold the weight of all cells</source>
        <translation>Figer le poids de tous les capteurs</translation>
    </message>
    <message>
        <source>Nominal scaling</source>
        <translation>Échelle nominale</translation>
    </message>
    <message>
        <source>The counts at the cell&apos;s capacity.</source>
        <translation>Les points à la capacité du capteur.</translation>
    </message>
    <message>
        <source>User gain</source>
        <translation>Gain utilisateur</translation>
    </message>
    <message>
        <source>Multiplies the weight, as for a corner. It cannot be 0.</source>
        <translation>Multiplie le poids, par exemple pour un angle. Ne peut pas valoir 0.</translation>
    </message>
    <message>
        <source>User zero</source>
        <translation>Zéro utilisateur</translation>
    </message>
    <message>
        <source>A new cell has 00, at which it answers no question.</source>
        <translation>Un capteur neuf a l’adresse 00, où il ne répond à rien.</translation>
    </message>
    <message>
        <source>Takes effect at once.</source>
        <translation>Prend effet aussitôt.</translation>
    </message>
    <message>
        <source>Checksum on weights</source>
        <translation>Somme de contrôle des poids</translation>
    </message>
    <message>
        <source>As rated by the factory.</source>
        <translation>Valeur nominale d’usine.</translation>
    </message>
    <message>
        <source>Checksums need 01.009 or later.</source>
        <translation>Les sommes de contrôle exigent la version 01.009 ou ultérieure.</translation>
    </message>
    <message>
        <source>Also switches the checksum off.</source>
        <translation>Désactive aussi la somme de contrôle.</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N° %1</translation>
    </message>
    <message>
        <source>Date, and signature of the technician</source>
        <translation>Date et signature du technicien</translation>
    </message>
    <message>
        <source>Date, and signature of the customer</source>
        <translation>Date et signature du client</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>SIMULATED DATA</source>
        <translation>DONNÉES SIMULÉES</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .pdf, .csv or .json.</source>
        <translation>Le nom du fichier doit finir par .pdf, .csv ou .json.</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. PNG and JPEG can.</source>
        <translation>%1 n’est pas une image lisible. Utilisez PNG ou JPEG.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;Calibrate…</source>
        <translation>É&amp;talonner…</translation>
    </message>
    <message>
        <source>Set a device&apos;s zero and span, and check the result.</source>
        <translation>Régler le zéro et la pente d’un appareil, et contrôler le résultat.</translation>
    </message>
    <message>
        <source>&amp;Linearise…</source>
        <translation>&amp;Linéariser…</translation>
    </message>
    <message>
        <source>Measure a cell&apos;s bow, and take it out with a table.</source>
        <translation>Mesurer la courbure d’un capteur, et la corriger par une table.</translation>
    </message>
    <message>
        <source>Compensate &amp;temperature…</source>
        <translation>&amp;Compenser en température…</translation>
    </message>
    <message>
        <source>Take out the drift of zero and span.</source>
        <translation>Corriger la dérive du zéro et de la pente.</translation>
    </message>
    <message>
        <source>&amp;Shunt check…</source>
        <translation>Contrôle &amp;par shunt…</translation>
    </message>
    <message>
        <source>Check bridge and electronics without weights.</source>
        <translation>Contrôler le pont et l’électronique sans poids.</translation>
    </message>
    <message>
        <source>Stream &amp;messages…</source>
        <translation>&amp;Messages de flux…</translation>
    </message>
    <message>
        <source>Lay out the CAN frames that the device sends unasked.</source>
        <translation>Composer les trames CAN que l’appareil envoie de lui-même.</translation>
    </message>
    <message>
        <source>&amp;Commission a scale…</source>
        <translation>Mettre &amp;en service une bascule…</translation>
    </message>
    <message>
        <source>Test and adjust a whole scale, replace a cell, and print the certificate.</source>
        <translation>Contrôler et ajuster une bascule entière, remplacer un capteur et imprimer le certificat.</translation>
    </message>
    <message>
        <source>&amp;Records…</source>
        <translation>&amp;Dossiers…</translation>
    </message>
    <message>
        <source>Search, print, export and import what has been done.</source>
        <translation>Rechercher, imprimer, exporter et importer ce qui a été fait.</translation>
    </message>
    <message>
        <source>&amp;Characterise cells…</source>
        <translation>C&amp;aractériser des capteurs…</translation>
    </message>
    <message>
        <source>Take a batch through a climatic chamber, unattended.</source>
        <translation>Passer un lot en enceinte climatique, sans surveillance.</translation>
    </message>
    <message>
        <source>&amp;Judge a table…</source>
        <translation>Évaluer &amp;un tableau…</translation>
    </message>
    <message>
        <source>Judge readings that were taken elsewhere, by OIML R 60.</source>
        <translation>Évaluer selon OIML R 60 des mesures relevées ailleurs.</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Chart a recording, or a table of samples.</source>
        <translation>Tracer un enregistrement, ou un tableau d’échantillons.</translation>
    </message>
    <message>
        <source>Design a &amp;filter…</source>
        <translation>Concevoir un &amp;filtre…</translation>
    </message>
    <message>
        <source>Find the fastest filter that calms the real signal.</source>
        <translation>Trouver le filtre le plus rapide qui stabilise le signal réel.</translation>
    </message>
    <message>
        <source>Tune a check&amp;weigher…</source>
        <translation>&amp;Régler une trieuse…</translation>
    </message>
    <message>
        <source>Set trigger and measuring time from recorded passes.</source>
        <translation>Régler le déclenchement et le temps de mesure d’après des passages enregistrés.</translation>
    </message>
    <message>
        <source>&amp;Recover a lost device…</source>
        <translation>&amp;Récupérer un appareil perdu…</translation>
    </message>
    <message>
        <source>For one that no search finds. The gentlest step comes first.</source>
        <translation>Pour un appareil qu’aucune recherche ne trouve. L’étape la plus douce vient en premier.</translation>
    </message>
    <message>
        <source>H&amp;ealth…</source>
        <translation>D&amp;iagnostic…</translation>
    </message>
    <message>
        <source>A report in plain words, and a bundle to send to support.</source>
        <translation>Un rapport en clair, et un fichier à envoyer à l’assistance.</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>&amp;Sauvegardes…</translation>
    </message>
    <message>
        <source>Save, compare, restore and clone settings.</source>
        <translation>Sauvegarder, comparer, restaurer et cloner des réglages.</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>&amp;Historique…</translation>
    </message>
    <message>
        <source>See who changed what, and take it back.</source>
        <translation>Voir qui a modifié quoi, et revenir en arrière.</translation>
    </message>
    <message>
        <source>&amp;Number new cells…</source>
        <translation>&amp;Numéroter des capteurs neufs…</translation>
    </message>
    <message>
        <source>Give a bus of new cells their addresses.</source>
        <translation>Donner leurs adresses aux capteurs neufs d’un bus.</translation>
    </message>
    <message>
        <source>&amp;Move a bus to another rate…</source>
        <translation>Changer le débit d’un &amp;bus…</translation>
    </message>
    <message>
        <source>Change the rate of every device on a port.</source>
        <translation>Changer le débit de tous les appareils d’un port.</translation>
    </message>
    <message>
        <source>&amp;Console…</source>
        <translation>&amp;Console…</translation>
    </message>
    <message>
        <source>Send a raw command.</source>
        <translation>Envoyer une commande brute.</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positions</translation>
    </message>
    <message>
        <source>Choose a cell in the list first.</source>
        <translation>Choisissez d’abord un capteur dans la liste.</translation>
    </message>
    <message>
        <source>A cell has moved. Look at its mounting and its cable.</source>
        <translation>Un capteur a dérivé. Examinez son montage et son câble.</translation>
    </message>
    <message>
        <source>No cell has moved.</source>
        <translation>Aucun capteur n’a dérivé.</translation>
    </message>
    <message>
        <source>The seal</source>
        <translation>Le scellement</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>The first row is the empty scale.</source>
        <translation>La première ligne est la bascule à vide.</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Afficher la version</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Arguments</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBLIGATOIRE</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Afficher cette aide</translation>
    </message>
    <message>
        <source>A command is required</source>
        <translation>Une commande est obligatoire</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 est obligatoire</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>%1 n’était pas attendu</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>%1 demande une valeur</translation>
    </message>
    <message>
        <source>%1 was given more than once</source>
        <translation>%1 a été donné plusieurs fois</translation>
    </message>
    <message>
        <source>%1 cells: %2 mV/V.</source>
        <translation>%1 capteurs : %2 mV/V.</translation>
    </message>
    <message>
        <source>Loads: %1.</source>
        <translation>Charges : %1.</translation>
    </message>
    <message>
        <source>In place of the best: a gross weight, in the recording&apos;s unit</source>
        <translation>Au lieu de la meilleure valeur : un poids brut, dans l’unité de l’enregistrement</translation>
    </message>
    <message>
        <source>The recording names no unit.</source>
        <translation>L’enregistrement n’indique aucune unité.</translation>
    </message>
    <message>
        <source>The item&apos;s true mass, in --unit</source>
        <translation>La masse vraie de l’article, en --unit</translation>
    </message>
    <message>
        <source>The interval, in --unit</source>
        <translation>L’échelon, en --unit</translation>
    </message>
    <message>
        <source>How many; 20 if not given. A whole test has 60 up to 1 kg, 30 up to 10 kg, 20 up to 20 kg, and 10 above</source>
        <translation>Combien ; 20 par défaut. Un essai complet en compte 60 jusqu’à 1 kg, 30 jusqu’à 10 kg, 20 jusqu’à 20 kg et 10 au-delà</translation>
    </message>
    <message>
        <source>%1 “undo” takes it back, and “history --dismiss %2” leaves it so.</source>
        <translation>%1 « undo » l’annule et « history --dismiss %2 » la laisse en l’état.</translation>
    </message>
    <message>
        <source>%1 Check the device. “history --dismiss %2” ends this reminder.</source>
        <translation>%1 Vérifiez l’appareil. « history --dismiss %2 » met fin à ce rappel.</translation>
    </message>
    <message>
        <source>The standard deviation to reach, in the recording&apos;s unit</source>
        <translation>L’écart-type à atteindre, dans l’unité de l’enregistrement</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n appareil</numerusform>
            <numerusform>%n appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>The smallest interval, in the unit of the loads</source>
        <translation>L’échelon minimal, dans l’unité des charges</translation>
    </message>
    <message>
        <source>The unit to convert the loads to; that of their column if not given</source>
        <translation>L’unité dans laquelle convertir les charges ; celle de leur colonne par défaut</translation>
    </message>
    <message>
        <source>The greatest load, in --unit</source>
        <translation>La plus grande charge, en --unit</translation>
    </message>
    <message>
        <source>That of the loads and of vmin; kg if not given</source>
        <translation>L’unité des charges et de vmin ; kg par défaut</translation>
    </message>
    <message>
        <source>The command itself ran to its end.</source>
        <translation>La commande elle-même s’est exécutée jusqu’au bout.</translation>
    </message>
    <message>
        <source>Nothing was written, so %1 has its name back.</source>
        <translation>Rien n’a été écrit : %1 a donc retrouvé son nom.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Impossible d’écrire sur la sortie standard : %1.</translation>
    </message>
    <message>
        <source>Dry run: %1 is not written.</source>
        <translation>Essai à blanc : %1 n’est pas écrit.</translation>
    </message>
    <message>
        <source>No sample came, so %1 holds none.</source>
        <translation>Aucun échantillon n’est arrivé : %1 n’en contient donc aucun.</translation>
    </message>
    <message>
        <source>%1 samples would be in %2.</source>
        <translation>%1 échantillons seraient dans %2.</translation>
    </message>
    <message>
        <source>Add the budget of the uncertainty to a certificate</source>
        <translation>Ajouter le bilan d’incertitude à un certificat</translation>
    </message>
    <message>
        <source>The conventional mass of each piece, from its certificate</source>
        <translation>La masse conventionnelle de chaque pièce, d’après son certificat</translation>
    </message>
    <message>
        <source>The expanded uncertainty of that mass, at k = 2</source>
        <translation>L’incertitude élargie de cette masse, pour k = 2</translation>
    </message>
    <message>
        <source>The input ended before the last step.</source>
        <translation>L’entrée a pris fin avant la dernière étape.</translation>
    </message>
    <message>
        <source>Taking back change %1: %2.</source>
        <translation>Annulation de la modification %1 : %2.</translation>
    </message>
    <message>
        <source>Finishing change %1: %2.</source>
        <translation>Achèvement de la modification %1 : %2.</translation>
    </message>
    <message>
        <source>simple; or guard-band, which adds U to each error</source>
        <translation>simple ; ou guard-band, qui ajoute U à chaque erreur</translation>
    </message>
    <message>
        <source>The former store is in %1.</source>
        <translation>L’ancienne base de données est dans %1.</translation>
    </message>
    <message>
        <source>Check the store of history, seal marks and records, and list its copies</source>
        <translation>Vérifier la base de données de l’historique, des marques de scellement et des dossiers, et lister ses copies</translation>
    </message>
    <message>
        <source>The store %1 has not been made yet.</source>
        <translation>La base de données %1 n’a pas encore été créée.</translation>
    </message>
    <message>
        <source>The store %1 is sound.</source>
        <translation>La base de données %1 est intacte.</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>Copie %1</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>endommagée</translation>
    </message>
    <message>
        <source>Set the store aside, and put an automatic copy in its place</source>
        <translation>Mettre la base de données de côté et la remplacer par une copie automatique</translation>
    </message>
    <message>
        <source>Its number; the latest sound one if not given</source>
        <translation>Son numéro ; la dernière copie intacte par défaut</translation>
    </message>
    <message>
        <source>There is no sound copy. “store reset” starts an empty store.</source>
        <translation>Il n’y a aucune copie intacte. « store reset » crée une base de données vide.</translation>
    </message>
    <message>
        <source>There is no sound copy %1. “store check” lists them.</source>
        <translation>Il n’y a pas de copie intacte %1. « store check » liste les copies.</translation>
    </message>
    <message>
        <source>The store is not damaged. %1</source>
        <translation>La base de données n’est pas endommagée. %1</translation>
    </message>
    <message>
        <source>Restored. %1</source>
        <translation>Restauration effectuée. %1</translation>
    </message>
    <message>
        <source>Set the store and its copies aside, and start an empty one</source>
        <translation>Mettre de côté la base de données et ses copies, et en créer une vide</translation>
    </message>
    <message>
        <source>An empty store has no history, no seal marks and no records.</source>
        <translation>Une base de données vide n’a ni historique, ni marques de scellement, ni dossiers.</translation>
    </message>
    <message>
        <source>The store is now empty.</source>
        <translation>La base de données est maintenant vide.</translation>
    </message>
    <message>
        <source>Of --max, --e and the results; that of the table&apos;s loads if not given</source>
        <translation>Pour --max, --e et les résultats ; celle des charges du tableau par défaut</translation>
    </message>
    <message>
        <source>Only these points are judged, not whether they make a whole test.</source>
        <translation>Seuls ces points sont jugés, sans vérifier qu’ils forment un essai complet.</translation>
    </message>
    <message>
        <source>The table names no unit, so its numbers are taken to be in that of --max.</source>
        <translation>Le tableau n’indique aucune unité : ses nombres sont donc pris dans celle de --max.</translation>
    </message>
    <message>
        <source>The first %1 samples, of %2 s, were kept.</source>
        <translation>Les %1 premiers échantillons, soit %2 s, ont été conservés.</translation>
    </message>
    <message>
        <source>%1 is the same file as %2, and cannot be written over itself.</source>
        <translation>%1 est le même fichier que %2 et ne peut pas être écrit sur lui-même.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un répertoire</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>le répertoire %1 n’existe pas</translation>
    </message>
    <message>
        <source>it or its folder is write-protected</source>
        <translation>le fichier ou son répertoire est protégé en écriture</translation>
    </message>
    <message>
        <source>the disk is full or has failed</source>
        <translation>le disque est plein ou défaillant</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. For one number, write %2.%3 without a thousands mark; for two, write “%2;%4”.</source>
        <translation>« %1 » est ambigu. Pour un seul nombre, écrivez %2.%3 sans séparateur de milliers ; pour deux, écrivez « %2;%4 ».</translation>
    </message>
    <message>
        <source>“%1” is ambiguous. Write it without thousands marks, and with decimal points or with semicolons between the numbers.</source>
        <translation>« %1 » est ambigu. Écrivez-le sans séparateur de milliers, et avec des points décimaux ou des points-virgules entre les nombres.</translation>
    </message>
    <message>
        <source>The device answers “%1” with “%2”, which is not the form in its manual.</source>
        <translation>L’appareil répond à « %1 » par « %2 », ce qui n’est pas la forme donnée dans son manuel.</translation>
    </message>
    <message>
        <source>The adapter has seen a bus error. Check the bit rate, the cable and both terminators.</source>
        <translation>L’adaptateur a détecté une erreur de bus. Vérifiez le débit, le câble et les deux terminaisons.</translation>
    </message>
    <message>
        <source>The adapter&apos;s send queue is full, as when no device acknowledges its frames. Check the bit rate, power and both terminators.</source>
        <translation>La file d’émission de l’adaptateur est pleine, comme lorsqu’aucun appareil n’acquitte ses trames. Vérifiez le débit, l’alimentation et les deux terminaisons.</translation>
    </message>
    <message>
        <source>another master</source>
        <translation>un autre maître</translation>
    </message>
    <message>
        <source>The reply to “%1” was garbled: “%2”. Check the baud rate, the termination, and that no two devices share the address.</source>
        <translation>La réponse à « %1 » était altérée : « %2 ». Vérifiez le débit, la terminaison, et que deux appareils n’ont pas la même adresse.</translation>
    </message>
    <message>
        <source>The replies to “%1” keep differing; the last was “%2”. The line is noisy, or two devices share the address.</source>
        <translation>Les réponses à « %1 » ne cessent de différer ; la dernière était « %2 ». La ligne est parasitée, ou deux appareils ont la même adresse.</translation>
    </message>
    <message>
        <source>The device answers other questions, but not “%1”.</source>
        <translation>L’appareil répond aux autres requêtes, mais pas à « %1 ».</translation>
    </message>
    <message>
        <source>The replies to “%1” are garbled (“%2”), although others are not. Two devices may share the address.</source>
        <translation>Les réponses à « %1 » sont altérées (« %2 »), alors que les autres ne le sont pas. Deux appareils ont peut-être la même adresse.</translation>
    </message>
    <message>
        <source>%1 could not be read. %2</source>
        <translation>Impossible de lire %1. %2</translation>
    </message>
    <message>
        <source>not finished, and taken back</source>
        <translation>non terminée, puis annulée</translation>
    </message>
    <message>
        <source>not begun</source>
        <translation>non commencée</translation>
    </message>
    <message>
        <source>happened by accident</source>
        <translation>survenue par accident</translation>
    </message>
    <message>
        <source>The device would go back to %2 bit/s, and it is not known whether %1 runs at that rate. It could be out of reach, so use another adapter.</source>
        <translation>L’appareil reviendrait à %2 bit/s, et on ne sait pas si %1 fonctionne à ce débit. Il pourrait devenir injoignable : utilisez donc un autre adaptateur.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so undo cannot bring it back.</source>
        <translation>Impossible de lire %1 : une annulation ne pourra donc pas rétablir sa valeur.</translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) happened by accident.</source>
        <translation>La modification %1 de %2 (%3, %4) est survenue par accident.</translation>
    </message>
    <message numerus="yes">
        <source>Change %1 to %2 and %n more device(s) (%3, %4) was cut off. They may hold a mixture of old and new settings.</source>
        <translation>
            <numerusform>La modification %1 de %2 et de %n autre appareil (%3, %4) a été interrompue. Ils peuvent contenir un mélange d’anciens et de nouveaux réglages.</numerusform>
            <numerusform>La modification %1 de %2 et de %n autres appareils (%3, %4) a été interrompue. Ils peuvent contenir un mélange d’anciens et de nouveaux réglages.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1 to %2 (%3, %4) was cut off, with no setting altered.</source>
        <translation>La modification %1 de %2 (%3, %4) a été interrompue, sans qu’aucun réglage ait changé.</translation>
    </message>
    <message>
        <source>The seal cannot be read, so this may break it or move its counter.</source>
        <translation>Le scellement ne peut pas être lu : cela risque donc de le briser ou de faire avancer son compteur.</translation>
    </message>
    <message>
        <source>Not compared, and left out: %1</source>
        <translation>Non comparé, et laissé de côté : %1</translation>
    </message>
    <message>
        <source>%1 could not be put back as it was found. %2</source>
        <translation>Impossible de remettre %1 dans son état initial. %2</translation>
    </message>
    <message>
        <source>The question “%1” was damaged on the line, and the device carried it out as a command.</source>
        <translation>La requête « %1 » a été altérée sur la ligne, et l’appareil l’a exécutée comme une commande.</translation>
    </message>
    <message>
        <source>“%1” was taken for a command</source>
        <translation>« %1 » a été pris pour une commande</translation>
    </message>
    <message>
        <source>It is in the history as change %1.</source>
        <translation>Cela figure dans l’historique comme modification %1.</translation>
    </message>
    <message>
        <source>It is in the history as change %1, and undo takes it back.</source>
        <translation>Cela figure dans l’historique comme modification %1, et peut être défait.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: that is so small that the device would hold 0.</source>
        <translation>%1 ne peut pas valoir %2 : c’est si petit que l’appareil retiendrait 0.</translation>
    </message>
    <message>
        <source>The device answers other questions, but not the one for %1.</source>
        <translation>L’appareil répond aux autres requêtes, mais pas à celle de %1.</translation>
    </message>
    <message>
        <source>%1 went from %2 to %3.</source>
        <translation>%1 est passé de %2 à %3.</translation>
    </message>
    <message>
        <source>The command for %1 was damaged on the line. %2 It has been put back.</source>
        <translation>La commande pour %1 a été altérée sur la ligne. %2 Cela a été rétabli.</translation>
    </message>
    <message>
        <source>The command for %1 did not arrive as it was sent.</source>
        <translation>La commande pour %1 n’est pas arrivée telle qu’elle a été envoyée.</translation>
    </message>
    <message>
        <source>Neither %1 nor the device at address %2 tells its rate, so %3 bit/s is assumed.</source>
        <translation>Ni %1 ni l’appareil à l’adresse %2 n’indique son débit : on suppose donc %3 bit/s.</translation>
    </message>
    <message>
        <source>Number the other new devices as before.</source>
        <translation>Numérotez les autres appareils neufs comme précédemment.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” was one change to %n device(s), so all of them are written.</source>
        <translation>
            <numerusform>« %1 » était une seule modification de %n appareil : l’écriture porte donc sur lui.</numerusform>
            <numerusform>« %1 » était une seule modification de %n appareils : l’écriture porte donc sur tous.</numerusform>
        </translation>
    </message>
    <message>
        <source>The scale is then marked as not checked with weights.</source>
        <translation>La bascule est ensuite marquée comme non contrôlée avec des poids.</translation>
    </message>
    <message>
        <source>Take %1 off the bus, since the next device goes back to the same address</source>
        <translation>Retirez %1 du bus, car l’appareil suivant revient à la même adresse</translation>
    </message>
    <message>
        <source>Each numbered device goes back to the address that it had.</source>
        <translation>Chaque appareil numéroté revient à l’adresse qu’il avait.</translation>
    </message>
    <message>
        <source>%1 was last seen on %2, which is not open.</source>
        <translation>%1 a été vu en dernier sur %2, qui n’est pas ouvert.</translation>
    </message>
    <message>
        <source>Change %1 (%2) was made since, so what change %3 measured no longer holds. Undo it or leave it so, and start again.</source>
        <translation>La modification %1 (%2) a été faite depuis : ce que la modification %3 a mesuré n’est donc plus valable. Défaites celle-ci ou laissez-la en l’état, puis recommencez.</translation>
    </message>
    <message>
        <source>The old settings are put back first. The job then goes on from the points that it had taken, and is checked.</source>
        <translation>Les anciens réglages sont d’abord rétablis. La tâche reprend ensuite à partir des points déjà relevés, puis est contrôlée.</translation>
    </message>
    <message>
        <source>The visit to %1 is open. Test the scale as left.</source>
        <translation>La visite de %1 est en cours. Faites l’essai de la bascule après intervention.</translation>
    </message>
    <message>
        <source>This scale is on several ports. Replace the cell again.</source>
        <translation>Cette bascule est sur plusieurs ports. Recommencez le remplacement du capteur.</translation>
    </message>
    <message>
        <source>The scale&apos;s cells are on other ports now. Adjust it again.</source>
        <translation>Les capteurs de la bascule sont maintenant sur d’autres ports. Ajustez-la de nouveau.</translation>
    </message>
    <message>
        <source>The cells that the adjustment had not finished are written and checked. Any load may be on the deck, as long as it is still.</source>
        <translation>Les capteurs que l’ajustage n’avait pas terminés sont écrits et contrôlés. Le tablier peut porter n’importe quelle charge, pourvu qu’elle soit immobile.</translation>
    </message>
    <message>
        <source>The cell left the run before its end.</source>
        <translation>Le capteur a quitté l’essai avant la fin.</translation>
    </message>
    <message>
        <source>The run has not finished.</source>
        <translation>L’essai n’est pas terminé.</translation>
    </message>
    <message>
        <source>The cell was not tested with its new tables.</source>
        <translation>Le capteur n’a pas été essayé avec ses nouvelles tables.</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1 par %2</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>mesure</translation>
    </message>
    <message>
        <source>unit of load</source>
        <translation>unité de charge</translation>
    </message>
    <message>
        <source>Every cell will fail, since vmin is %1 and may not exceed the interval of %2.</source>
        <translation>Tous les capteurs seront non conformes, car vmin vaut %1 et ne doit pas dépasser l’échelon de %2.</translation>
    </message>
    <message>
        <source>non-linearity</source>
        <translation>non-linéarité</translation>
    </message>
    <message>
        <source>span drift</source>
        <translation>dérive de la pente</translation>
    </message>
    <message>
        <source>vmin above v</source>
        <translation>vmin supérieur à v</translation>
    </message>
    <message>
        <source>%1 falling, %2 °C</source>
        <translation>%1 en descente, %2 °C</translation>
    </message>
    <message>
        <source>%1 rising, %2 °C</source>
        <translation>%1 en montée, %2 °C</translation>
    </message>
    <message>
        <source>Error at %1, mainly %2</source>
        <translation>Erreur à %1, surtout %2</translation>
    </message>
    <message>
        <source>Range of the runs at %1</source>
        <translation>Étendue des séries à %1</translation>
    </message>
    <message>
        <source>Creep at %1 °C</source>
        <translation>Fluage à %1 °C</translation>
    </message>
    <message>
        <source>Creep from minute 20 to 30 at %1 °C</source>
        <translation>Fluage de la minute 20 à la minute 30 à %1 °C</translation>
    </message>
    <message>
        <source>Zero return at %1 °C</source>
        <translation>Retour à zéro à %1 °C</translation>
    </message>
    <message>
        <source>%1 in the load&apos;s unit</source>
        <translation>%1 dans l’unité de la charge</translation>
    </message>
    <message>
        <source>Change of the zero over %1 °C</source>
        <translation>Variation du zéro sur %1 °C</translation>
    </message>
    <message>
        <source>vmin, which may not exceed the interval v</source>
        <translation>vmin, qui ne doit pas dépasser l’échelon v</translation>
    </message>
    <message>
        <source>The temperatures must be 20, 40, -10 and 20 °C, in that order, and were %1 °C.</source>
        <translation>Les températures doivent être 20, 40, -10 et 20 °C, dans cet ordre, et ont été %1 °C.</translation>
    </message>
    <message>
        <source>At %1 °C there were not %2 runs up and down through all of at least five loads.</source>
        <translation>À %1 °C, il n’y a pas eu %2 séries en montée et en descente passant par chacune d’au moins cinq charges.</translation>
    </message>
    <message>
        <source>At %1 °C the temperature moved by more than 2 °C.</source>
        <translation>À %1 °C, la température a varié de plus de 2 °C.</translation>
    </message>
    <message>
        <source>Creep was not tested at %1 °C: at least 90 % of the load, read at minutes 0, 20 and 30.</source>
        <translation>L’essai de fluage n’a pas été fait à %1 °C : au moins 90 % de la charge, relevée aux minutes 0, 20 et 30.</translation>
    </message>
    <message>
        <source>Zero return after 30 minutes of load was not tested at %1 °C.</source>
        <translation>L’essai de retour à zéro après 30 minutes de charge n’a pas été fait à %1 °C.</translation>
    </message>
    <message>
        <source>That makes %1 intervals, and this class has at least %2.</source>
        <translation>Cela fait %1 échelons, et cette classe en compte au moins %2.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sans unité</translation>
    </message>
    <message>
        <source>A value in %1 cannot be turned into %2.</source>
        <translation>Une valeur en %1 ne peut pas être convertie en %2.</translation>
    </message>
    <message>
        <source>%1: %2, within the limit of %3 (%4).</source>
        <translation>%1 : %2, dans la limite de %3 (%4).</translation>
    </message>
    <message>
        <source>%1: %2, beyond the limit of %3 (%4).</source>
        <translation>%1 : %2, au-delà de la limite de %3 (%4).</translation>
    </message>
    <message>
        <source>This record was issued as “%1”. A rule has been corrected since, and by today&apos;s rules it is “%2”.</source>
        <translation>Ce dossier a été émis avec le verdict « %1 ». Une règle a été corrigée depuis, et selon les règles actuelles le verdict est « %2 ».</translation>
    </message>
    <message>
        <source>OIML R 51, class XIII(%1), limits in service, for %2 with e = %3</source>
        <translation>OIML R 51, classe XIII(%1), EMT en service, pour %2 avec e = %3</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Erreur moyenne</translation>
    </message>
    <message>
        <source>There were %1 passes, and an item of %2 needs %3.</source>
        <translation>Il y a eu %1 passages, et un article de %2 en exige %3.</translation>
    </message>
    <message>
        <source>The item weighs over %1 intervals, which is beyond class XIII.</source>
        <translation>L’article pèse plus de %1 échelons, ce qui dépasse la classe XIII.</translation>
    </message>
    <message>
        <source>A setting is outside its range: %1</source>
        <translation>Un réglage est hors de sa plage : %1</translation>
    </message>
    <message>
        <source>Its settings do not go together: %1</source>
        <translation>Ses réglages sont incompatibles entre eux : %1</translation>
    </message>
    <message>
        <source>Its settings could not all be checked. %1</source>
        <translation>Ses réglages n’ont pas tous pu être vérifiés. %1</translation>
    </message>
    <message>
        <source>Its calibration has no gain, so the weight ignores the load.</source>
        <translation>Son étalonnage a un gain nul : le poids ne suit donc pas la charge.</translation>
    </message>
    <message>
        <source>No setting was found that clamps or bends the weight.</source>
        <translation>Aucun réglage limitant ou faussant le poids n’a été trouvé.</translation>
    </message>
    <message>
        <source>numbering of new devices</source>
        <translation>numérotation d’appareils neufs</translation>
    </message>
    <message>
        <source>%1 was already there, and has been renamed to %2.</source>
        <translation>%1 existait déjà et a été renommé en %2.</translation>
    </message>
    <message>
        <source>Cannot go on writing %1: %2.</source>
        <translation>Impossible de continuer à écrire %1 : %2.</translation>
    </message>
    <message>
        <source>a record cannot be read</source>
        <translation>une entrée est illisible</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>the file is missing</source>
        <translation>le fichier est absent</translation>
    </message>
    <message>
        <source>The store %1 is damaged: %2.</source>
        <translation>La base de données %1 est endommagée : %2.</translation>
    </message>
    <message>
        <source>There is no copy. “steelyard-cli store reset” sets it aside and starts an empty one.</source>
        <translation>Il n’y a aucune copie. « steelyard-cli store reset » met la base de côté et en crée une vide.</translation>
    </message>
    <message>
        <source>%1 “steelyard-cli store restore” sets the store aside and puts that copy in its place.</source>
        <translation>%1 « steelyard-cli store restore » met la base de côté et la remplace par cette copie.</translation>
    </message>
    <message>
        <source>Cannot write in the data folder %1. Is it write-protected, or the disk full?</source>
        <translation>Impossible d’écrire dans le répertoire de données %1. Est-il protégé en écriture, ou le disque est-il plein ?</translation>
    </message>
    <message>
        <source>Another program keeps the data folder %1 locked.</source>
        <translation>Un autre programme maintient le répertoire de données %1 verrouillé.</translation>
    </message>
    <message>
        <source>Copy %1 is of %2, and lacks whatever was done after that.</source>
        <translation>La copie %1 date du %2 et ne contient rien de ce qui a été fait ensuite.</translation>
    </message>
    <message>
        <source>No copy of the store could be taken. %1</source>
        <translation>Aucune copie de la base de données n’a pu être faite. %1</translation>
    </message>
    <message>
        <source>Cannot move %1 to %2.</source>
        <translation>Impossible de déplacer %1 vers %2.</translation>
    </message>
    <message>
        <source>The loads have no unit, since the table names none.</source>
        <translation>Les charges n’ont pas d’unité, car le tableau n’en indique aucune.</translation>
    </message>
    <message>
        <source>The readings came without a unit.</source>
        <translation>Les mesures sont arrivées sans unité.</translation>
    </message>
    <message>
        <source>Error (v)</source>
        <translation>Erreur (v)</translation>
    </message>
    <message>
        <source>Limit (v)</source>
        <translation>EMT (v)</translation>
    </message>
    <message>
        <source>Errors are in intervals, and one interval v is %1.</source>
        <translation>Les erreurs sont en échelons, et un échelon v vaut %1.</translation>
    </message>
    <message>
        <source>Zero (v)</source>
        <translation>Zéro (v)</translation>
    </message>
    <message>
        <source>Creep (v)</source>
        <translation>Fluage (v)</translation>
    </message>
    <message>
        <source>Minutes 20 to 30 (v)</source>
        <translation>Minutes 20 à 30 (v)</translation>
    </message>
    <message>
        <source>Zero return (v)</source>
        <translation>Retour à zéro (v)</translation>
    </message>
    <message>
        <source>%1 from x = %2</source>
        <translation>%1 d’après x = %2</translation>
    </message>
    <message>
        <source>It is within the limits as rated, but not with every smaller number of intervals.</source>
        <translation>Il respecte les EMT avec ses caractéristiques nominales, mais pas avec tous les nombres d’échelons inférieurs.</translation>
    </message>
    <message>
        <source>No. %1: %2</source>
        <translation>N° %1 : %2</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>%1, in each cell&apos;s own unit</source>
        <translation>%1, dans l’unité propre à chaque capteur</translation>
    </message>
    <message>
        <source>%1 (issued as %2)</source>
        <translation>%1 (émis comme %2)</translation>
    </message>
    <message>
        <source>Certified (kg)</source>
        <translation>Valeur certifiée (kg)</translation>
    </message>
    <message>
        <source>U (kg)</source>
        <translation>U (kg)</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Règle de décision</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty of the error at 95.45 %, by EURAMET cg-18. Weights without a certified value are taken at their nominal one.</source>
        <translation>U est l’incertitude élargie de l’erreur à 95,45 %, selon EURAMET cg-18. Les poids sans valeur certifiée sont pris à leur valeur nominale.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Poussée de l’air</translation>
    </message>
    <message>
        <source>The parts and u are standard uncertainties. k is Student&apos;s factor for 95.45 %.</source>
        <translation>Les composantes et u sont des incertitudes-types. k est le facteur de Student pour 95,45 %.</translation>
    </message>
    <message>
        <source>There is none, since U needs test weights on record, and the eccentricity and repeatability tests.</source>
        <translation>Il n’y en a pas, car U exige des poids étalons répertoriés, ainsi que les essais d’excentration et de fidélité.</translation>
    </message>
    <message>
        <source>Uncertainty budget, as found</source>
        <translation>Bilan d’incertitude, avant intervention</translation>
    </message>
    <message>
        <source>Uncertainty budget, as left</source>
        <translation>Bilan d’incertitude, après intervention</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Paragraphe</translation>
    </message>
    <message>
        <source>new cell at position %1 of %2</source>
        <translation>nouveau capteur à la position %1 de %2</translation>
    </message>
    <message>
        <source>adjustment of %1</source>
        <translation>ajustage de %1</translation>
    </message>
    <message>
        <source>The scale has other cells now. Adjust it again.</source>
        <translation>La bascule a maintenant d’autres capteurs. Ajustez-la de nouveau.</translation>
    </message>
    <message>
        <source>The guard band could not be applied, since U needs test weights on record, and the eccentricity and repeatability tests.</source>
        <translation>La bande de garde n’a pas pu être appliquée, car U exige des poids étalons répertoriés, ainsi que les essais d’excentration et de fidélité.</translation>
    </message>
    <message>
        <source>%1: error plus U at %2</source>
        <translation>%1 : erreur plus U à %2</translation>
    </message>
    <message>
        <source>%1: error at %2</source>
        <translation>%1 : erreur à %2</translation>
    </message>
    <message>
        <source>Eccentricity: range at %1</source>
        <translation>Excentration : étendue à %1</translation>
    </message>
    <message>
        <source>Repeatability: range at %1</source>
        <translation>Fidélité : étendue à %1</translation>
    </message>
    <message>
        <source>The test weights are too coarse: at %1 they may be off by more than a third of the limit.</source>
        <translation>Les poids étalons ne sont pas assez exacts : à %1, leur erreur peut dépasser le tiers de l’EMT.</translation>
    </message>
    <message>
        <source>No load of the weighing test was taken.</source>
        <translation>Aucune charge de l’essai de pesage n’a été relevée.</translation>
    </message>
    <message>
        <source>No load was weighed on the way down.</source>
        <translation>Aucune charge n’a été pesée en descente.</translation>
    </message>
    <message>
        <source>Fewer than five loads were weighed on the way down.</source>
        <translation>Moins de cinq charges ont été pesées en descente.</translation>
    </message>
    <message>
        <source>No load near Min, %1, was weighed.</source>
        <translation>Aucune charge proche de Min, %1, n’a été pesée.</translation>
    </message>
    <message>
        <source>No load was weighed at or just below %1, where the limit changes.</source>
        <translation>Aucune charge n’a été pesée à %1 ou juste en dessous, là où l’EMT change.</translation>
    </message>
    <message>
        <source>Eccentricity was tested at only %1 of %2 positions.</source>
        <translation>L’essai d’excentration n’a porté que sur %1 des %2 positions.</translation>
    </message>
    <message>
        <source>Eccentricity was tested with %1, and not with %2.</source>
        <translation>L’essai d’excentration a été fait avec %1, et non avec %2.</translation>
    </message>
    <message>
        <source>Repeatability was not tested.</source>
        <translation>L’essai de fidélité n’a pas été fait.</translation>
    </message>
    <message>
        <source>Repeatability was tested fewer than %1 times with one load.</source>
        <translation>L’essai de fidélité compte moins de %1 pesées d’une même charge.</translation>
    </message>
    <message>
        <source>Repeatability was tested with %1, and not with about %2.</source>
        <translation>L’essai de fidélité a été fait avec %1, et non avec environ %2.</translation>
    </message>
    <message>
        <source>Simple acceptance: an error passes if it is within its limit.</source>
        <translation>Acceptation simple : une erreur est conforme si elle ne dépasse pas son EMT.</translation>
    </message>
    <message>
        <source>Guard band of U: an error of the weighing test passes only if it is within its limit with U added.</source>
        <translation>Bande de garde U : une erreur de l’essai de pesage n’est conforme que si, augmentée de U, elle ne dépasse pas son EMT.</translation>
    </message>
    <message>
        <source>The standard does not allow this rating. %1</source>
        <translation>La norme n’admet pas ces caractéristiques. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n planned weighing(s) were not taken.</source>
        <translation>
            <numerusform>%n pesée prévue n’a pas été faite.</numerusform>
            <numerusform>%n pesées prévues n’ont pas été faites.</numerusform>
        </translation>
    </message>
    <message>
        <source>An adjustment reached only some of the cells.</source>
        <translation>Un ajustage n’a atteint qu’une partie des capteurs.</translation>
    </message>
    <message>
        <source>The site&apos;s indicator: error at %1</source>
        <translation>Indicateur du site : erreur à %1</translation>
    </message>
    <message>
        <source>Give a certified mass together with its uncertainty, which is above 0.</source>
        <translation>Indiquez une masse certifiée avec son incertitude, qui est supérieure à 0.</translation>
    </message>
    <message>
        <source>A piece of %1 kg in class %2 may be off by %3 kg, and these certified figures are over ten times that. Both are in kg, for one piece.</source>
        <translation>Une pièce de %1 kg de classe %2 peut s’écarter de %3 kg, et ces valeurs certifiées dépassent dix fois cet écart. Toutes deux sont en kg, pour une pièce.</translation>
    </message>
    <message>
        <source>The load is not steady: it steps by about %1, as when items pass. Measure with the machinery running empty, or choose a part of the recording where the load rests.</source>
        <translation>La charge n’est pas stable : elle varie par sauts d’environ %1, comme au passage d’articles. Mesurez avec la machine tournant à vide, ou choisissez une partie de l’enregistrement où la charge est au repos.</translation>
    </message>
    <message>
        <source>The replies to “%1” keep differing. The line to the adapter is noisy, or two devices share the address.</source>
        <translation>Les réponses à « %1 » ne cessent de différer. La ligne vers l’adaptateur est parasitée, ou deux appareils ont la même adresse.</translation>
    </message>
    <message>
        <source>Check the zero and the tare.</source>
        <translation>Vérifiez le zéro et la tare.</translation>
    </message>
    <message>
        <source>The tare went from %1 to %2 counts.</source>
        <translation>La tare est passée de %1 à %2 points.</translation>
    </message>
    <message>
        <source>The load of that moment now reads as zero.</source>
        <translation>La charge présente à cet instant est maintenant lue comme zéro.</translation>
    </message>
    <message>
        <source>The zero that was set is lost: empty the scale and zero it again.</source>
        <translation>La mise à zéro est perdue : videz la bascule et remettez-la à zéro.</translation>
    </message>
    <message>
        <source>The temporary value of %1 may have been stored.</source>
        <translation>La valeur provisoire de %1 a peut-être été mémorisée.</translation>
    </message>
    <message>
        <source>That command is %1.</source>
        <translation>Cette commande est %1.</translation>
    </message>
    <message>
        <source>That command is one of these: %1.</source>
        <translation>Cette commande est l’une de celles-ci : %1.</translation>
    </message>
    <message>
        <source>A restart also loses every temporary setting.</source>
        <translation>Un redémarrage fait aussi perdre tous les réglages provisoires.</translation>
    </message>
    <message>
        <source>It could not be asked what has changed.</source>
        <translation>Il n’a pas été possible de lui demander ce qui a changé.</translation>
    </message>
    <message>
        <source>A continuous transmission was running, and had to be ended. Whatever relies on it must start it again.</source>
        <translation>Une transmission continue était en cours et a dû être arrêtée. Ce qui en dépend doit la relancer.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so a weight beyond that limit may pass as valid.</source>
        <translation>Impossible de lire %1 : un poids au-delà de cette limite peut donc passer pour valide.</translation>
    </message>
    <message>
        <source>The device at address %1 seems to have taken it. Compare that one with its backup.</source>
        <translation>L’appareil à l’adresse %1 semble avoir pris la commande. Comparez-le à sa sauvegarde.</translation>
    </message>
    <message>
        <source>If its settings are gone, restore the last automatic backup.</source>
        <translation>Si ses réglages ont disparu, restaurez la dernière sauvegarde automatique.</translation>
    </message>
    <message>
        <source>The module was restarted, which brings its stored calibration back.</source>
        <translation>Le module a été redémarré, ce qui rétablit son étalonnage mémorisé.</translation>
    </message>
    <message>
        <source>Restart the module, which brings its stored calibration back.</source>
        <translation>Redémarrez le module, ce qui rétablit son étalonnage mémorisé.</translation>
    </message>
    <message>
        <source>The maximum (CM1 to CM3) is %1 counts, so there is no weight above about %2 % of the cell&apos;s capacity.</source>
        <translation>Le maximum (CM1 à CM3) est de %1 points : il n’y a donc pas de poids au-delà d’environ %2 % de la capacité du capteur.</translation>
    </message>
    <message>
        <source>Active tare</source>
        <translation>Tare active</translation>
    </message>
    <message>
        <source>In counts, however it was set. Writing presets a tare, and 0 clears it.</source>
        <translation>En points, quelle que soit son origine. L’écriture prédétermine une tare, et 0 l’efface.</translation>
    </message>
    <message>
        <source>Zero set</source>
        <translation>Mise à zéro active</translation>
    </message>
    <message>
        <source>Writing 1 zeroes the present load, and 0 goes back to the calibrated zero.</source>
        <translation>Écrire 1 met à zéro la charge actuelle, et 0 revient au zéro étalonné.</translation>
    </message>
    <message>
        <source>The serial server %1 does not accept RFC 2217. Switch that on in the server, or set it to raw mode and write tcp:%1.</source>
        <translation>Le serveur série %1 n’accepte pas RFC 2217. Activez-le dans le serveur, ou mettez celui-ci en mode brut et écrivez tcp:%1.</translation>
    </message>
    <message>
        <source>The serial server %1 refuses Telnet&apos;s binary mode, and so would alter the data. Set it to raw mode and write tcp:%1.</source>
        <translation>Le serveur série %1 refuse le mode binaire de Telnet et altérerait donc les données. Mettez-le en mode brut et écrivez tcp:%1.</translation>
    </message>
    <message>
        <source>Write a serial server as %1:HOST:PORT, not as “%2”.</source>
        <translation>Écrivez un serveur série sous la forme %1:HOST:PORT, et non « %2 ».</translation>
    </message>
    <message>
        <source>The serial server %1 speaks Telnet or RFC 2217, and tcp: needs raw mode. Write rfc2217:%1, or set the server to raw mode.</source>
        <translation>Le serveur série %1 parle Telnet ou RFC 2217, et tcp: exige le mode brut. Écrivez rfc2217:%1, ou mettez le serveur en mode brut.</translation>
    </message>
    <message>
        <source>It has been put back.</source>
        <translation>Cela a été rétabli.</translation>
    </message>
    <message>
        <source>Run %1 to put it back.</source>
        <translation>Exécutez %1 pour le rétablir.</translation>
    </message>
    <message>
        <source>It has acknowledged %1 (%2) instead.</source>
        <translation>Il a acquitté %1 (%2) à la place.</translation>
    </message>
    <message>
        <source>it has only just started</source>
        <translation>il vient tout juste de démarrer</translation>
    </message>
    <message>
        <source>%1 is %2, on the wrong side of zero, so an empty scale gives no weight.</source>
        <translation>%1 vaut %2, du mauvais côté de zéro : une bascule vide ne donne donc pas de poids.</translation>
    </message>
    <message>
        <source>%1 is 0, so the weight ignores the load.</source>
        <translation>%1 vaut 0 : le poids ne suit donc pas la charge.</translation>
    </message>
    <message>
        <source>%1 is %2, but %3 does not lie above the point before it, so the table gives wrong readings.</source>
        <translation>%1 vaut %2, mais %3 n’est pas au-dessus du point précédent : la table donne donc des mesures fausses.</translation>
    </message>
    <message>
        <source>Steelyard first listens for up to %1 s, to learn whether the stream runs already.</source>
        <translation>Steelyard écoute d’abord pendant %1 s au plus, pour savoir si le flux est déjà actif.</translation>
    </message>
    <message>
        <source>The cell acknowledged “%1”, but its status does not show it done. It gives up if the load does not rest within five seconds, or is out of range.</source>
        <translation>Le capteur a acquitté « %1 », mais son état n’indique pas que c’est fait. Il abandonne si la charge ne se stabilise pas en cinq secondes ou est hors plage.</translation>
    </message>
    <message>
        <source>the cell answers</source>
        <translation>le capteur répond</translation>
    </message>
    <message>
        <source>%1 So its software version is not known.</source>
        <translation>%1 Sa version logicielle n’est donc pas connue.</translation>
    </message>
    <message>
        <source>%1 So the gross weight is shown, although there is a tare.</source>
        <translation>%1 C’est donc le poids brut qui est affiché, bien qu’il y ait une tare.</translation>
    </message>
    <message>
        <source>%1 So its seal counter is not known.</source>
        <translation>%1 Son compteur de scellement n’est donc pas connu.</translation>
    </message>
    <message>
        <source>Modbus device</source>
        <translation>Appareil Modbus</translation>
    </message>
    <message>
        <source>this Modbus device is no AXD-C</source>
        <translation>cet appareil Modbus n’est pas un AXD-C</translation>
    </message>
    <message>
        <source>It did “%1”.</source>
        <translation>Il a exécuté « %1 ».</translation>
    </message>
    <message>
        <source>Settings have changed in its memory. Until something is stored, a restart should bring them back too.</source>
        <translation>Des réglages ont changé dans sa mémoire vive. Tant que rien n’est mémorisé, un redémarrage devrait aussi les rétablir.</translation>
    </message>
    <message>
        <source>These had not been read yet, so undo leaves them out: %1.</source>
        <translation>Ceux-ci n’avaient pas encore été lus, et l’annulation les laisse donc de côté : %1.</translation>
    </message>
    <message>
        <source>%1 So the change could not be checked in full.</source>
        <translation>%1 La modification n’a donc pas pu être entièrement vérifiée.</translation>
    </message>
    <message>
        <source>Stray byte before each reply</source>
        <translation>Octet parasite avant chaque réponse</translation>
    </message>
    <message>
        <source>Device %1 has no key &quot;%2&quot;. Its keys are: %3.</source>
        <translation>L’appareil %1 n’a pas de clé « %2 ». Ses clés sont : %3.</translation>
    </message>
    <message>
        <source>There is no form &quot;%1&quot;. The forms are: %2.</source>
        <translation>Il n’y a pas de forme « %1 ». Les formes sont : %2.</translation>
    </message>
    <message>
        <source>makes one key of a device answer oddly</source>
        <translation>fait répondre une clé d’un appareil de façon anormale</translation>
    </message>
    <message>
        <source>Could not watch the pseudo-terminal %1: %2.</source>
        <translation>Impossible de surveiller le pseudo-terminal %1 : %2.</translation>
    </message>
    <message>
        <source>“%1” lost its question mark on the line, so the cell now holds a newer weight. Nothing was stored.</source>
        <translation>« %1 » a perdu son point d’interrogation sur la ligne : le capteur retient donc maintenant un poids plus récent. Rien n’a été mémorisé.</translation>
    </message>
    <message>
        <source>It is not known what that changed. Compare the cell with its last backup.</source>
        <translation>On ne sait pas ce que cela a changé. Comparez le capteur à sa dernière sauvegarde.</translation>
    </message>
    <message>
        <source>%1 So its serial number is not known.</source>
        <translation>%1 Son numéro de série n’est donc pas connu.</translation>
    </message>
    <message>
        <source>%1 So a fault of its memory would go unseen.</source>
        <translation>%1 Un défaut de sa mémoire passerait donc inaperçu.</translation>
    </message>
    <message>
        <source>%1 So a saturated converter would go unseen.</source>
        <translation>%1 Une saturation du convertisseur passerait donc inaperçue.</translation>
    </message>
    <message>
        <source>the converter is saturated</source>
        <translation>le convertisseur est saturé</translation>
    </message>
    <message>
        <source>%1 Its weights are taken without a checksum, so noise on the line could alter one unseen.</source>
        <translation>%1 Ses poids sont lus sans somme de contrôle : des parasites sur la ligne pourraient donc en altérer un sans que cela se voie.</translation>
    </message>
    <message>
        <source>The cell does not switch its checksum on.</source>
        <translation>Le capteur n’active pas sa somme de contrôle.</translation>
    </message>
    <message>
        <source>The cell does not switch its checksum off.</source>
        <translation>Le capteur ne désactive pas sa somme de contrôle.</translation>
    </message>
    <message>
        <source>The cell has taken its present load for zero, and has stored that.</source>
        <translation>Le capteur a pris sa charge actuelle pour zéro, et l’a mémorisé.</translation>
    </message>
    <message>
        <source>Before, it showed %1.</source>
        <translation>Auparavant, il indiquait %1.</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Rechercher des appareils</translation>
    </message>
    <message>
        <source>&amp;Try every rate</source>
        <translation>&amp;Essayer tous les débits</translation>
    </message>
    <message>
        <source>The history, seal marks and records cannot be read.</source>
        <translation>Impossible de lire l’historique, les marques de scellement et les dossiers.</translation>
    </message>
    <message>
        <source>There is no sound copy.</source>
        <translation>Il n’y a aucune copie intacte.</translation>
    </message>
    <message>
        <source>Whatever you choose, the damaged file is kept.</source>
        <translation>Quel que soit votre choix, le fichier endommagé est conservé.</translation>
    </message>
    <message>
        <source>&amp;Restore the copy</source>
        <translation>&amp;Restaurer la copie</translation>
    </message>
    <message>
        <source>Start an &amp;empty store</source>
        <translation>Créer une base &amp;vide</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>That the weight is to show, remembered with the device: %1</source>
        <translation>L’unité dans laquelle indiquer le poids, retenue avec l’appareil : %1</translation>
    </message>
    <message>
        <source>The most that it is to weigh, in --unit; about the cell&apos;s capacity if not given</source>
        <translation>La portée maximale, en --unit ; environ la capacité du capteur par défaut</translation>
    </message>
    <message>
        <source>The step in which Steelyard shows the weight, in --unit; about a ten-thousandth of Max if not given</source>
        <translation>Le pas avec lequel Steelyard affiche le poids, en --unit ; environ un dix-millième de Max par défaut</translation>
    </message>
    <message>
        <source>The table&apos;s loads are in %1, and --loads-unit says %2.</source>
        <translation>Les charges du tableau sont en %1, et --loads-unit indique %2.</translation>
    </message>
    <message>
        <source>The loads</source>
        <translation>Les charges</translation>
    </message>
    <message>
        <source>To take at each soak, in the weight&apos;s unit, as 0,500</source>
        <translation>À relever à chaque palier, dans l’unité du poids, sous la forme 0,500</translation>
    </message>
    <message>
        <source>The reading at capacity: in mV/V where the device holds the table, and otherwise in the weight&apos;s unit; that of a 2 mV/V cell if not given</source>
        <translation>La mesure à pleine capacité : en mV/V si l’appareil contient la table, sinon dans l’unité du poids ; celle d’un capteur de 2 mV/V par défaut</translation>
    </message>
    <message>
        <source>The temperature at which nothing is changed, in °C; 20 if not given</source>
        <translation>La température à laquelle rien n’est modifié, en °C ; 20 par défaut</translation>
    </message>
    <message>
        <source>The loads are in %1 and the readings in %2, and only the device&apos;s calibration relates the two. Add its --port and --apply, with --dry-run to write nothing.</source>
        <translation>Les charges sont en %1 et les mesures en %2, et seul l’étalonnage de l’appareil les relie. Ajoutez son --port et --apply, avec --dry-run pour ne rien écrire.</translation>
    </message>
    <message>
        <source>The readings</source>
        <translation>Les mesures</translation>
    </message>
    <message>
        <source>In the weight&apos;s unit, and in the order to take them, as 0,250,500</source>
        <translation>Dans l’unité du poids et dans l’ordre où les relever, sous la forme 0,250,500</translation>
    </message>
    <message>
        <source>%1 is in %2. %3</source>
        <translation>%1 est en %2. %3</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so these are its cells&apos; counts. “scale adjust” calibrates it.</source>
        <translation>La bascule n’est pas étalonnée : ce sont donc les points de ses capteurs. « scale adjust » l’étalonne.</translation>
    </message>
    <message>
        <source>%1, above Max</source>
        <translation>%1, au-dessus de Max</translation>
    </message>
    <message>
        <source>%1 gives %2 in %3 from now on, as a new channel. %4</source>
        <translation>%1 donne désormais %2 en %3, sur une nouvelle voie. %4</translation>
    </message>
    <message>
        <source>its unit has just changed</source>
        <translation>son unité vient de changer</translation>
    </message>
    <message>
        <source>unit unknown</source>
        <translation>unité inconnue</translation>
    </message>
    <message>
        <source>not calibrated</source>
        <translation>non étalonné</translation>
    </message>
    <message>
        <source>Max %1, d = %2</source>
        <translation>Max %1, d = %2</translation>
    </message>
    <message>
        <source>%1 are in %2, and must be in %3.</source>
        <translation>%1 sont en %2, et doivent être en %3.</translation>
    </message>
    <message>
        <source>The range below %1 % of the largest load is not covered. There, the table only goes straight on.</source>
        <translation>La plage sous %1 % de la plus grande charge n’est pas couverte. La table y est seulement prolongée en ligne droite.</translation>
    </message>
    <message>
        <source>load units</source>
        <translation>unités de charge</translation>
    </message>
    <message>
        <source>Readings are in %1.</source>
        <translation>Les mesures sont en %1.</translation>
    </message>
    <message>
        <source>The loads have no named unit.</source>
        <translation>Aucune unité n’est indiquée pour les charges.</translation>
    </message>
    <message>
        <source>Loads are in %1.</source>
        <translation>Les charges sont en %1.</translation>
    </message>
    <message>
        <source>Largest residual: %1</source>
        <translation>Résidu maximal : %1</translation>
    </message>
    <message>
        <source>Max and the division must be above 0.</source>
        <translation>Max et l’échelon doivent être supérieurs à 0.</translation>
    </message>
    <message>
        <source>Max, %1, is below the test load of %2. It is in the unit that the weight is to show.</source>
        <translation>Max, %1, est inférieure à la charge d’essai de %2. Elle s’exprime dans l’unité où le poids doit être indiqué.</translation>
    </message>
    <message>
        <source>A division of %1 does not suit %2: that must be from %3 to %4 divisions.</source>
        <translation>Un échelon de %1 ne convient pas à %2 : cela doit faire de %3 à %4 échelons.</translation>
    </message>
    <message>
        <source>The weight stays in %1, and not calibrated, since this measures no span.</source>
        <translation>Le poids reste en %1, et non étalonné, car aucune pente n’est mesurée ici.</translation>
    </message>
    <message>
        <source>No unit was named, so the weight is in the unit of the loads that were given: %1.</source>
        <translation>Aucune unité n’a été indiquée : le poids est donc dans l’unité des charges données : %1.</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Le poids est en %1 : %2.</translation>
    </message>
    <message>
        <source>No Max was given, so it is about what the cell can bear and the device can show.</source>
        <translation>Max n’a pas été indiquée : elle vaut donc à peu près ce que le capteur peut supporter et l’appareil afficher.</translation>
    </message>
    <message>
        <source>No division was given, so it is the device&apos;s own step.</source>
        <translation>Aucun échelon n’a été indiqué : c’est donc le pas de l’appareil.</translation>
    </message>
    <message>
        <source>No division was given, so it is about a ten-thousandth of Max.</source>
        <translation>Aucun échelon n’a été indiqué : il vaut donc environ un dix-millième de Max.</translation>
    </message>
    <message>
        <source>The device shows steps of %1, so the division cannot be %2.</source>
        <translation>L’appareil affiche des pas de %1 : l’échelon ne peut donc pas être %2.</translation>
    </message>
    <message>
        <source>This measures no span, so the unit does not become %1.</source>
        <translation>Aucune pente n’est mesurée ici : l’unité ne devient donc pas %1.</translation>
    </message>
    <message>
        <source>Max is far above the cell&apos;s capacity, which seems to be about %1.</source>
        <translation>Max dépasse de loin la capacité du capteur, qui semble être d’environ %1.</translation>
    </message>
    <message>
        <source>The device shows no weight above %1, which is below Max.</source>
        <translation>L’appareil n’affiche aucun poids au-delà de %1, ce qui est inférieur à Max.</translation>
    </message>
    <message>
        <source>The weight is above Max.</source>
        <translation>Le poids est supérieur à Max.</translation>
    </message>
    <message>
        <source>Readings are the device&apos;s weight, in %1.</source>
        <translation>Les mesures sont le poids donné par l’appareil, en %1.</translation>
    </message>
    <message>
        <source>Readings are %1, in %2.</source>
        <translation>Les mesures sont %1, en %2.</translation>
    </message>
    <message>
        <source>Loads are in any one unit.</source>
        <translation>Les charges sont dans une même unité, quelle qu’elle soit.</translation>
    </message>
    <message>
        <source>The readings reach %1, where the cell&apos;s capacity gives about %2.</source>
        <translation>Les mesures atteignent %1, alors que la capacité du capteur donne environ %2.</translation>
    </message>
    <message>
        <source>The unit is unknown, because the records cannot be read. %1</source>
        <translation>L’unité est inconnue, car les dossiers ne peuvent pas être lus. %1</translation>
    </message>
    <message>
        <source>The weight is in the unit of the loads that its calibration was given.</source>
        <translation>Le poids est dans l’unité des charges données lors de son étalonnage.</translation>
    </message>
    <message>
        <source>Not calibrated: no calibration of this device is on record.</source>
        <translation>Non étalonné : aucun étalonnage de cet appareil n’est répertorié.</translation>
    </message>
    <message>
        <source>Not calibrated: its scaling (%1) has changed since the calibration of %2, so the weight is no longer in %3.</source>
        <translation>Non étalonné : sa mise à l’échelle (%1) a changé depuis l’étalonnage du %2, et le poids n’est donc plus en %3.</translation>
    </message>
    <message>
        <source>Not calibrated: its calibration has been undone.</source>
        <translation>Non étalonné : son étalonnage a été annulé.</translation>
    </message>
    <message>
        <source>The unit is unknown, because this protocol does not tell how the device is scaled.</source>
        <translation>L’unité est inconnue, car ce protocole n’indique pas la mise à l’échelle de l’appareil.</translation>
    </message>
    <message>
        <source>The unit is unknown, because the device&apos;s scaling could not be read. %1</source>
        <translation>L’unité est inconnue, car la mise à l’échelle de l’appareil n’a pas pu être lue. %1</translation>
    </message>
    <message>
        <source>No unit was recorded. Weights are in the unit of the loads that were given.</source>
        <translation>Aucune unité n’a été consignée. Les poids sont dans l’unité des charges données.</translation>
    </message>
    <message>
        <source>No unit was named. Weights are in the unit of the loads that were given.</source>
        <translation>Aucune unité n’a été indiquée. Les poids sont dans l’unité des charges données.</translation>
    </message>
    <message>
        <source>The device&apos;s span was not calibrated.</source>
        <translation>La pente de l’appareil n’a pas été étalonnée.</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Échelon</translation>
    </message>
    <message>
        <source>not calibrated: adjust it, or say what one count weighs</source>
        <translation>non étalonnée : ajustez-la, ou indiquez ce que pèse un point</translation>
    </message>
    <message>
        <source>Put all channels on one time base, at this rate in Hz</source>
        <translation>Mettre toutes les voies sur une même base de temps, à cette cadence en Hz</translation>
    </message>
    <message>
        <source>Add the local date and time, and its offset from UTC</source>
        <translation>Ajouter la date et l’heure locales, et leur décalage par rapport à UTC</translation>
    </message>
    <message>
        <source>The channels were sampled at different times, so most rows have empty cells. --resample HZ fills them.</source>
        <translation>Les voies ont été échantillonnées à des instants différents : la plupart des lignes ont donc des cellules vides. --resample HZ les remplit.</translation>
    </message>
    <message>
        <source>The file has %1 rows, and a spreadsheet holds only %2. Resample at a lower rate, or export a shorter part.</source>
        <translation>Le fichier a %1 lignes, et un tableur n’en contient que %2. Rééchantillonnez à une cadence plus basse, ou exportez une partie plus courte.</translation>
    </message>
    <message>
        <source>This recording has no start time, so its clock time is not known.</source>
        <translation>Cet enregistrement n’a pas d’heure de début : ses date et heure ne sont donc pas connues.</translation>
    </message>
    <message>
        <source>The rate to resample at must be above 0: from %1 to %2 Hz.</source>
        <translation>La cadence de rééchantillonnage doit être supérieure à 0 : de %1 à %2 Hz.</translation>
    </message>
    <message>
        <source>There are no samples to resample.</source>
        <translation>Il n’y a aucun échantillon à rééchantillonner.</translation>
    </message>
    <message>
        <source>%1 Hz would give %2 values of each channel, and the limit is %3 for all channels together. Choose a lower rate or a shorter part.</source>
        <translation>%1 Hz donnerait %2 valeurs par voie, et la limite est de %3 pour l’ensemble des voies. Choisissez une cadence plus basse ou une partie plus courte.</translation>
    </message>
    <message>
        <source>At %1 Hz, no row falls in the part that was chosen. The channels share the time from %2 s to %3 s.</source>
        <translation>À %1 Hz, aucune ligne ne tombe dans la partie choisie. Les voies ont en commun la période de %2 s à %3 s.</translation>
    </message>
    <message>
        <source>This is a recording, so the options for a table have nothing to act on.</source>
        <translation>C’est un enregistrement : les options propres aux tableaux sont donc sans effet.</translation>
    </message>
    <message>
        <source>%1 kg ± %2 g</source>
        <translation>%1 kg ± %2 g</translation>
    </message>
    <message>
        <source>The device works with its stored settings again.</source>
        <translation>L’appareil fonctionne de nouveau avec ses réglages mémorisés.</translation>
    </message>
    <message>
        <source>Which sheet of a workbook</source>
        <translation>La feuille à prendre dans un classeur</translation>
    </message>
    <message>
        <source>Of a text that is not UTF-8, as windows-1252</source>
        <translation>Pour un texte qui n’est pas en UTF-8, par exemple windows-1252</translation>
    </message>
    <message>
        <source>Where the series are: %1</source>
        <translation>Où se trouvent les séries : %1</translation>
    </message>
    <message>
        <source>The line at which the data begin</source>
        <translation>La ligne où commencent les données</translation>
    </message>
    <message>
        <source>The line at which they end</source>
        <translation>La ligne où elles finissent</translation>
    </message>
    <message>
        <source>Where the header does not say, as %1</source>
        <translation>Si l’en-tête ne les indique pas, sous la forme %1</translation>
    </message>
    <message>
        <source>What stands for no value, as -9999</source>
        <translation>Ce qui représente une valeur absente, par exemple -9999</translation>
    </message>
    <message>
        <source>Rows a second, in place of any column of times</source>
        <translation>Lignes par seconde, à la place de toute colonne de temps</translation>
    </message>
    <message>
        <source>Lines are counted from 1, and the last cannot come before the first.</source>
        <translation>Les lignes sont numérotées à partir de 1, et la dernière ne peut pas précéder la première.</translation>
    </message>
    <message>
        <source>A table, as text, .xlsx or .ods</source>
        <translation>Un tableau, en texte, .xlsx ou .ods</translation>
    </message>
    <message>
        <source>No table is read, so the options for one have nothing to act on.</source>
        <translation>Aucun tableau n’est lu : les options correspondantes sont donc sans effet.</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>The device was calibrated in %1, but its results were taken to be in %2.</source>
        <translation>L’appareil a été étalonné en %1, mais ses résultats ont été considérés comme étant en %2.</translation>
    </message>
    <message>
        <source>A column in %1 cannot be the load.</source>
        <translation>Une colonne en %1 ne peut pas être la charge.</translation>
    </message>
    <message>
        <source>“%1” names no column. Give a heading, or a number from 1 to %2.</source>
        <translation>« %1 » ne désigne aucune colonne. Indiquez un en-tête, ou un numéro de 1 à %2.</translation>
    </message>
    <message>
        <source>There are several tables, from line %1 and from line %2 on. Say which lines to take.</source>
        <translation>Il y a plusieurs tableaux, à partir de la ligne %1 et de la ligne %2. Indiquez les lignes à prendre.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>C’est un ancien classeur .xls, ou un classeur protégé par mot de passe. Enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>%1 is no workbook, so it has no sheet “%2”.</source>
        <translation>%1 n’est pas un classeur et n’a donc pas de feuille « %2 ».</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. Choose from: %2.</source>
        <translation>Il n’y a pas de feuille « %1 ». Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>Most of its lines cannot be read.</source>
        <translation>La plupart de ses lignes sont illisibles.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) could not be read, and are gaps.</source>
        <translation>
            <numerusform>%n ligne n’a pas pu être lue et forme une lacune.</numerusform>
            <numerusform>%n lignes n’ont pas pu être lues et forment des lacunes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) are marked as unstable.</source>
        <translation>
            <numerusform>%n échantillon est marqué comme instable.</numerusform>
            <numerusform>%n échantillons sont marqués comme instables.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 samples over %2 s, with %3.</source>
        <translation>%1 échantillons sur %2 s, avec %3.</translation>
    </message>
    <message>
        <source>its status is not known.</source>
        <translation>son état n’est pas connu.</translation>
    </message>
    <message>
        <source>“%1” is no time.</source>
        <translation>« %1 » n’est pas une indication de temps.</translation>
    </message>
    <message>
        <source>%1 begins another table. Say which lines to take.</source>
        <translation>%1 commence un autre tableau. Indiquez les lignes à prendre.</translation>
    </message>
    <message>
        <source>A sample rate takes the place of the times. Give one or the other.</source>
        <translation>Une cadence d’échantillonnage remplace les temps. Indiquez l’une ou les autres.</translation>
    </message>
    <message>
        <source>The rate that was given takes the place of %1.</source>
        <translation>La cadence indiquée remplace %1.</translation>
    </message>
    <message>
        <source>%1 only counts the rows or the time, and is left out.</source>
        <translation>%1 ne fait que compter les lignes ou le temps, et est laissée de côté.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisée</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Added weights</source>
        <translation>Poids additionnels</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Voie</translation>
    </message>
    <message>
        <source>“%1” names no column. Write ROLE=N, with a column&apos;s number or heading. The roles are: %2.</source>
        <translation>« %1 » ne désigne aucune colonne. Écrivez ROLE=N, avec le numéro ou l’en-tête d’une colonne. Les rôles sont : %2.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: %2</source>
        <translation>La ligne %1 est ignorée : %2</translation>
    </message>
    <message>
        <source>%1 lines from %2 to %3 are skipped: %4</source>
        <translation>%1 lignes de %2 à %3 sont ignorées : %4</translation>
    </message>
    <message>
        <source>%1 more lines are skipped.</source>
        <translation>%1 autres lignes sont ignorées.</translation>
    </message>
    <message>
        <source>above the data.</source>
        <translation>au-dessus des données.</translation>
    </message>
    <message>
        <source>below the data.</source>
        <translation>au-dessous des données.</translation>
    </message>
    <message>
        <source>a comment.</source>
        <translation>un commentaire.</translation>
    </message>
    <message>
        <source>a title that is repeated.</source>
        <translation>un titre répété.</translation>
    </message>
    <message numerus="yes">
        <source>it has %n value(s), and the others have %1.</source>
        <translation>
            <numerusform>elle a %n valeur, et les autres en ont %1.</numerusform>
            <numerusform>elle a %n valeurs, et les autres en ont %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>it has “%1” where the others have “%2”.</source>
        <translation>elle a « %1 » là où les autres ont « %2 ».</translation>
    </message>
    <message>
        <source>a value is marked as missing.</source>
        <translation>une valeur est marquée comme manquante.</translation>
    </message>
    <message>
        <source>“%1” lacks the unit that the others have.</source>
        <translation>« %1 » n’a pas l’unité qu’ont les autres.</translation>
    </message>
    <message>
        <source>Decimal commas or thousands marks may have split a number: save it with semicolons.</source>
        <translation>Des virgules décimales ou des séparateurs de milliers ont peut-être coupé un nombre : enregistrez le fichier avec des points-virgules.</translation>
    </message>
    <message>
        <source>a summary under the data.</source>
        <translation>un récapitulatif sous les données.</translation>
    </message>
    <message>
        <source>a remark under the data.</source>
        <translation>une remarque sous les données.</translation>
    </message>
    <message>
        <source>the title of a run.</source>
        <translation>le titre d’une série.</translation>
    </message>
    <message>
        <source>%1: the time cannot be read.</source>
        <translation>%1 : le temps est illisible.</translation>
    </message>
    <message>
        <source>%1 has a value in only %2 of %3 rows.</source>
        <translation>%1 n’a de valeur que dans %2 lignes sur %3.</translation>
    </message>
    <message>
        <source>it is not one of the series.</source>
        <translation>elle ne fait pas partie des séries.</translation>
    </message>
    <message>
        <source>The rows have more values than the header has names. If decimal commas have split the numbers, save it with semicolons. If not, say which column is which.</source>
        <translation>Les lignes ont plus de valeurs que l’en-tête n’a de noms. Si des virgules décimales ont coupé les nombres, enregistrez le fichier avec des points-virgules. Sinon, indiquez le rôle de chaque colonne.</translation>
    </message>
    <message>
        <source>Several sheets hold numbers: %1. Say which.</source>
        <translation>Plusieurs feuilles contiennent des nombres : %1. Indiquez laquelle prendre.</translation>
    </message>
    <message>
        <source>Some letters are not in the expected encoding. For a file from an older Windows program, name the encoding windows-1252.</source>
        <translation>Certaines lettres ne sont pas dans l’encodage attendu. Pour un fichier d’un ancien programme Windows, indiquez l’encodage windows-1252.</translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows are taken from the last to the first.</source>
        <translation>La ligne la plus récente vient en premier : les lignes sont donc prises de la dernière à la première.</translation>
    </message>
    <message>
        <source>Each row is taken as a series.</source>
        <translation>Chaque ligne est prise comme une série.</translation>
    </message>
    <message>
        <source>All its numbers are taken as one series, line after line.</source>
        <translation>Tous ses nombres sont pris comme une seule série, ligne après ligne.</translation>
    </message>
    <message>
        <source>“%1” could be one number or two. Say which the decimal mark is.</source>
        <translation>« %1 » peut être un nombre ou deux. Indiquez le séparateur décimal.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Le tableau</translation>
    </message>
    <message>
        <source>The rows are taken to come at %1 a second.</source>
        <translation>Les lignes sont supposées arriver à raison de %1 par seconde.</translation>
    </message>
    <message>
        <source>The times are elapsed time in %1.</source>
        <translation>Les temps sont des durées écoulées en %1.</translation>
    </message>
    <message>
        <source>The times are dates in the order %1.</source>
        <translation>Les temps sont des dates dans l’ordre %1.</translation>
    </message>
    <message>
        <source>The times are read from a clock.</source>
        <translation>Les temps sont des heures d’horloge.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>The readings were taken at several temperatures. Say which column to take.</source>
        <translation>Les mesures ont été relevées à plusieurs températures. Indiquez la colonne à prendre.</translation>
    </message>
    <message>
        <source>Both a column and the headings give loads. Say which column to take.</source>
        <translation>Une colonne et les en-têtes donnent tous deux des charges. Indiquez la colonne à prendre.</translation>
    </message>
    <message>
        <source>The times are not used. %1</source>
        <translation>Les temps ne sont pas utilisés. %1</translation>
    </message>
    <message>
        <source>No header was found, so the columns are taken in their order.</source>
        <translation>Aucun en-tête n’a été trouvé : les colonnes sont donc prises dans leur ordre.</translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try utf-8, utf-16le or windows-1252.</source>
        <translation>Il n’y a pas d’encodage « %1 ». Essayez utf-8, utf-16le ou windows-1252.</translation>
    </message>
    <message>
        <source>The times could be hours and minutes, or minutes and seconds. Give the unit of their last part: min or s.</source>
        <translation>Les temps peuvent être des heures et minutes, ou des minutes et secondes. Indiquez l’unité de leur dernière partie : min ou s.</translation>
    </message>
    <message>
        <source>The dates show their own order, which is not the one that was given.</source>
        <translation>Les dates montrent leur propre ordre, qui n’est pas celui indiqué.</translation>
    </message>
    <message>
        <source>“%1” is no known unit of time. Give the unit of the times.</source>
        <translation>« %1 » n’est pas une unité de temps connue. Indiquez l’unité des temps.</translation>
    </message>
    <message>
        <source>%1 goes up by %2 a row, and nothing says in what unit. Give the unit of the times.</source>
        <translation>%1 augmente de %2 par ligne, et rien ne dit dans quelle unité. Indiquez l’unité des temps.</translation>
    </message>
    <message>
        <source>%1 has no unit, and is taken for the time in seconds.</source>
        <translation>%1 n’a pas d’unité et est prise pour le temps en secondes.</translation>
    </message>
    <message>
        <source>Its times are all the same, so it needs a sample rate.</source>
        <translation>Ses temps sont tous identiques : il faut donc une cadence d’échantillonnage.</translation>
    </message>
    <message>
        <source>%1: the date “%2” can be read in more than one order. Say which.</source>
        <translation>%1 : la date « %2 » peut se lire dans plus d’un ordre. Indiquez lequel.</translation>
    </message>
    <message numerus="yes">
        <source>The time steps back %n time(s), first at line %1. Such a row is given the time of the one before it.</source>
        <translation>
            <numerusform>Le temps recule %n fois, à la ligne %1. Une telle ligne reçoit le temps de la précédente.</numerusform>
            <numerusform>Le temps recule %n fois, d’abord à la ligne %1. Une telle ligne reçoit le temps de la précédente.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has more than the limit of %1 cells.</source>
        <translation>Il dépasse la limite de %1 cellules.</translation>
    </message>
    <message>
        <source>The workbook cannot be read: %1</source>
        <translation>Impossible de lire le classeur : %1</translation>
    </message>
    <message>
        <source>This archive is damaged, or is no .xlsx or .ods workbook.</source>
        <translation>Cette archive est endommagée, ou n’est pas un classeur .xlsx ou .ods.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB. Save the sheet as CSV.</source>
        <translation>Une fois décompressé, le classeur dépasse la limite de %1 Mo. Enregistrez la feuille en CSV.</translation>
    </message>
    <message>
        <source>Tables and logs (%1)</source>
        <translation>Tableaux et journaux (%1)</translation>
    </message>
    <message>
        <source>Recordings and logs (*.syrec %1)</source>
        <translation>Enregistrements et journaux (*.syrec %1)</translation>
    </message>
    <message>
        <source>This shows only the first %1 lines.</source>
        <translation>Seules les %1 premières lignes sont affichées.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texte collé</translation>
    </message>
    <message>
        <source>The input ended before the last load.</source>
        <translation>L’entrée s’est terminée avant la dernière charge.</translation>
    </message>
    <message>
        <source>%1 It can be kept all the same.</source>
        <translation>%1 Le relevé peut tout de même être conservé.</translation>
    </message>
    <message>
        <source>With --standard process, in place of a class: the limit in % of Max</source>
        <translation>Avec --standard process, au lieu d’une classe : la tolérance en % de Max</translation>
    </message>
    <message>
        <source>--standard process needs --tolerance, and takes no --class.</source>
        <translation>--standard process exige --tolerance, et n’admet pas --class.</translation>
    </message>
    <message>
        <source>--standard %1 needs --class, and takes no --tolerance.</source>
        <translation>--standard %1 exige --class, et n’admet pas --tolerance.</translation>
    </message>
    <message>
        <source>Go on to Max with substitution loads, where the weights end</source>
        <translation>Au-delà des poids, continuer jusqu’à Max avec des charges de substitution</translation>
    </message>
    <message>
        <source>A table cannot hold substitution loads.</source>
        <translation>Un tableau ne peut pas contenir de charges de substitution.</translation>
    </message>
    <message>
        <source>In that test, go on to Max with substitution loads</source>
        <translation>Dans cet essai, continuer jusqu’à Max avec des charges de substitution</translation>
    </message>
    <message>
        <source>--substitution needs --then-test.</source>
        <translation>--substitution exige --then-test.</translation>
    </message>
    <message>
        <source>Show the verdict, and leave the visit open to correction</source>
        <translation>Afficher le verdict, et laisser la visite ouverte aux corrections</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>From baseline</source>
        <translation>Écart à la réf.</translation>
    </message>
    <message>
        <source>Sections: %1</source>
        <translation>Sections : %1</translation>
    </message>
    <message>
        <source>Total: %1, stable</source>
        <translation>Total : %1, stable</translation>
    </message>
    <message>
        <source>Total: %1, moving</source>
        <translation>Total : %1, instable</translation>
    </message>
    <message>
        <source>The total is above Max.</source>
        <translation>Le total dépasse Max.</translation>
    </message>
    <message>
        <source>Watch a scale, and name its likely faults</source>
        <translation>Surveiller une bascule, et indiquer ses défauts probables</translation>
    </message>
    <message>
        <source>The deck is empty at the start: count from there. No cell is changed</source>
        <translation>Le tablier est vide au départ : compter à partir de là. Aucun capteur n’est modifié</translation>
    </message>
    <message>
        <source>On a sim: port, what happens to the rig and when</source>
        <translation>Sur un port sim:, ce qui arrive au banc, et quand</translation>
    </message>
    <message>
        <source>--seconds must be above 0, and below 100000000.</source>
        <translation>--seconds doit être supérieur à 0 et inférieur à 100000000.</translation>
    </message>
    <message>
        <source>--script needs a sim: port.</source>
        <translation>--script exige un port sim:.</translation>
    </message>
    <message>
        <source>Zeroed. The deck can be loaded now.</source>
        <translation>Zéro fait. Le tablier peut maintenant être chargé.</translation>
    </message>
    <message>
        <source>The total was never stable, so it was not zeroed.</source>
        <translation>Le total n’a jamais été stable : il n’a donc pas été mis à zéro.</translation>
    </message>
    <message>
        <source>Calibrate a scale as a whole, with or without weights</source>
        <translation>Étalonner une bascule dans son ensemble, avec ou sans poids</translation>
    </message>
    <message>
        <source>From data sheets: each cell&apos;s output in mV/V, by position</source>
        <translation>D’après les fiches techniques : la sensibilité de chaque capteur en mV/V, par position</translation>
    </message>
    <message>
        <source>Each cell&apos;s output without a load, in mV/V; 0 if not given</source>
        <translation>Le signal à vide de chaque capteur, en mV/V ; 0 par défaut</translation>
    </message>
    <message>
        <source>From the cells&apos; factory adjustment</source>
        <translation>D’après l’ajustage d’usine des capteurs</translation>
    </message>
    <message>
        <source>Of one cell, in the scale&apos;s unit</source>
        <translation>D’un capteur, dans l’unité de la bascule</translation>
    </message>
    <message>
        <source>And its height above the sea, in metres</source>
        <translation>Et son altitude, en mètres</translation>
    </message>
    <message>
        <source>Under which the cells were rated; 9.80665 if not given</source>
        <translation>Celle pour laquelle les capteurs sont spécifiés ; 9.80665 par défaut</translation>
    </message>
    <message>
        <source>By weighed-in material: each amount, negative if it is taken out</source>
        <translation>Par apport de produit pesé : chaque quantité, négative si elle est retirée</translation>
    </message>
    <message>
        <source>In %: of the weights (0.01 if not given), or of the ticket or meter (0.5)</source>
        <translation>En % : des poids (0.01 par défaut), ou du ticket ou du compteur (0.5)</translation>
    </message>
    <message>
        <source>Set the zero, and keep the span</source>
        <translation>Régler le zéro, et garder la pente</translation>
    </message>
    <message>
        <source>What is known to be on a scale that cannot be emptied</source>
        <translation>Le contenu connu d’une bascule qui ne peut pas être vidée</translation>
    </message>
    <message>
        <source>On a sim: port, let the rig set each load</source>
        <translation>Sur un port sim:, laisser le banc appliquer chaque charge</translation>
    </message>
    <message>
        <source>Give exactly one of --mvv, --rated, --substitution, --material and --zero-only.</source>
        <translation>Indiquez une seule option parmi --mvv, --rated, --substitution, --material et --zero-only.</translation>
    </message>
    <message>
        <source>%1 does not go with the other options. See --help.</source>
        <translation>%1 est incompatible avec les autres options. Voir --help.</translation>
    </message>
    <message>
        <source>Change the span of one corner by hand</source>
        <translation>Modifier à la main la pente d’un angle</translation>
    </message>
    <message>
        <source>Of the cell, from 1</source>
        <translation>Du capteur, à partir de 1</translation>
    </message>
    <message>
        <source>In %; above 0, the cell reads more</source>
        <translation>En % ; au-dessus de 0, le capteur indique davantage</translation>
    </message>
    <message>
        <source>Make the cells&apos; addresses follow the deck</source>
        <translation>Mettre les adresses des capteurs dans l’ordre du tablier</translation>
    </message>
    <message>
        <source>An earlier renumbering of this scale was cut off. This finishes that one.</source>
        <translation>Une renumérotation de cette bascule a été interrompue. C’est elle qui va être terminée.</translation>
    </message>
    <message>
        <source>Say what a file of bus traffic holds, and what is wrong on that bus</source>
        <translation>Dire ce que contient un fichier de trafic, et ce qui ne va pas sur ce bus</translation>
    </message>
    <message>
        <source>A trace, a bundle, a candump log, ASC, TRC, or serial bytes, raw or in hexadecimal</source>
        <translation>Une trace, un fichier d’assistance, un journal candump, ASC, TRC, ou des octets série, bruts ou en hexadécimal</translation>
    </message>
    <message>
        <source>Take every device for one of this protocol, and try no other</source>
        <translation>Supposer ce protocole pour tous les appareils, sans en essayer d’autre</translation>
    </message>
    <message>
        <source>The bus&apos;s rate in bit/s, for its load, where the file does not say</source>
        <translation>Le débit du bus en bit/s, pour calculer sa charge, si le fichier ne l’indique pas</translation>
    </message>
    <message>
        <source>Leave the messages out</source>
        <translation>Omettre les messages</translation>
    </message>
    <message>
        <source>Also save it as a trace, or as a candump log if the name ends in .log</source>
        <translation>L’enregistrer aussi comme trace, ou comme journal candump si le nom finit par .log</translation>
    </message>
    <message>
        <source>--baud is in bit/s, such as 9600 or 500000.</source>
        <translation>--baud est en bit/s, par exemple 9600 ou 500000.</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Altérées</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>Temps de réponse</translation>
    </message>
    <message>
        <source>Last weight</source>
        <translation>Dernier poids</translation>
    </message>
    <message>
        <source>%1 ms, at most %2</source>
        <translation>%1 ms, au plus %2</translation>
    </message>
    <message>
        <source>No device was heard.</source>
        <translation>Aucun appareil n’a été entendu.</translation>
    </message>
    <message>
        <source>Bus load: %1 %, at most %2 %.</source>
        <translation>Charge du bus : %1 %, au plus %2 %.</translation>
    </message>
    <message>
        <source>No fault was seen in this traffic.</source>
        <translation>Aucun défaut n’a été vu dans ce trafic.</translation>
    </message>
    <message>
        <source>Steelyard cannot design such a filter for %1.</source>
        <translation>Steelyard ne peut pas concevoir un tel filtre pour %1.</translation>
    </message>
    <message>
        <source>Work out the coefficients of a low-pass filter</source>
        <translation>Calculer les coefficients d’un filtre passe-bas</translation>
    </message>
    <message>
        <source>Work out the coefficients of a band-stop filter</source>
        <translation>Calculer les coefficients d’un filtre coupe-bande</translation>
    </message>
    <message>
        <source>This simulated cell bears up to 1000 kg. Type 500 as the test load. At each load, press “Load the rig”, and then capture it.</source>
        <translation>Ce capteur simulé supporte jusqu’à 1000 kg. Saisissez 500 comme charge d’essai. À chaque charge, appuyez sur « Charger le banc », puis relevez-la.</translation>
    </message>
    <message>
        <source>This simulated silo stands on three cells of 5000 kg. Their data sheets give 2.0006, 2.0000 and 1.9992 mV/V. At the end, load the rig and compare.</source>
        <translation>Ce silo simulé repose sur trois capteurs de 5000 kg. Leurs fiches techniques donnent 2,0006, 2,0000 et 1,9992 mV/V. À la fin, chargez le banc et comparez.</translation>
    </message>
    <message>
        <source>Keep the plan, and add the cells on the port that is offered. On the fast clock, the night takes seconds. Three of the eight cells will fail.</source>
        <translation>Gardez le plan, et ajoutez les capteurs du port proposé. En temps accéléré, la nuit dure quelques secondes. Trois des huit capteurs seront non conformes.</translation>
    </message>
    <message>
        <source>A motor shakes this cell. Measure, type 1 as the noise to reach, and press Enter for a suggestion.</source>
        <translation>Un moteur fait vibrer ce capteur. Mesurez, saisissez 1 comme bruit visé, et appuyez sur Entrée pour obtenir une proposition.</translation>
    </message>
    <message>
        <source>An item of 2000 g rides over this cell. Measure, write the settings that are offered, and run the test in g with an interval of 1.</source>
        <translation>Un article de 2000 g passe sur ce capteur. Mesurez, écrivez les réglages proposés, et lancez l’essai en g avec un échelon de 1.</translation>
    </message>
    <message>
        <source>No search finds a new Utilcell 740D. Choose that family, and type the serial number 7002. The DCell on sim:lost/hidden needs a power cycle from the rig&apos;s panel.</source>
        <translation>Aucune recherche ne trouve un Utilcell 740D neuf. Choisissez cette famille, et saisissez le numéro de série 7002. Le DCell sur sim:lost/hidden doit être remis sous tension depuis le panneau du banc.</translation>
    </message>
    <message>
        <source>The point cannot be taken, because the reading is out of range or invalid (%1).</source>
        <translation>Le point ne peut pas être relevé, car la mesure est hors plage ou non valide (%1).</translation>
    </message>
    <message>
        <source>%1 is read by asking each time, since sending it continuously would leave no room for the other readings.</source>
        <translation>%1 est lu par interrogation, car son émission en continu ne laisserait pas de place aux autres mesures.</translation>
    </message>
    <message>
        <source>The device sends its readings at %1 bit/s, but %2 runs at only %3 bit/s. Samples will be lost. Choose a higher baud rate, or fewer readings a second.</source>
        <translation>L’appareil émet ses mesures à %1 bit/s, mais %2 ne fonctionne qu’à %3 bit/s. Des échantillons seront perdus. Choisissez un débit plus élevé, ou moins de mesures par seconde.</translation>
    </message>
    <message>
        <source>%1 arrives less often than the %2 times a second that the device is set to, so lost samples cannot be counted.</source>
        <translation>%1 arrive moins souvent que les %2 fois par seconde réglées dans l’appareil : les échantillons perdus ne peuvent pas être comptés.</translation>
    </message>
    <message>
        <source>%3 can be read only about %2 times a second on %1, not %4 times. The readings are right, but there are fewer of them.</source>
        <translation>%3 ne peut être lu qu’environ %2 fois par seconde sur %1, et non %4 fois. Les mesures sont justes, mais moins nombreuses.</translation>
    </message>
    <message>
        <source>No device on the CAN bus confirms the adapter&apos;s messages (it is error-passive). Check the bit rate, power and both terminators.</source>
        <translation>Aucun appareil du bus CAN n’acquitte les messages de l’adaptateur (il est en erreur passive). Vérifiez le débit, l’alimentation et les deux terminaisons.</translation>
    </message>
    <message>
        <source>The adapter has left the CAN bus after too many errors (bus-off). Check the bit rate, and that CAN H and CAN L are neither swapped nor shorted.</source>
        <translation>L’adaptateur a quitté le bus CAN après trop d’erreurs (bus-off). Vérifiez le débit, et que CAN H et CAN L ne sont ni inversés ni en court-circuit.</translation>
    </message>
    <message>
        <source>The automatic backup is incomplete: %1</source>
        <translation>La sauvegarde automatique est incomplète : %1</translation>
    </message>
    <message>
        <source>Change %1 does not need finishing.</source>
        <translation>La modification %1 n’a pas besoin d’être terminée.</translation>
    </message>
    <message>
        <source>Change %1 was cut off too early to be finished now. Undo it, and start again.</source>
        <translation>La modification %1 a été interrompue trop tôt pour être terminée. Défaites-la, et recommencez.</translation>
    </message>
    <message>
        <source>%1 has been changed again since, to %2. That later value is lost too.</source>
        <translation>%1 a encore été modifié depuis, et vaut %2. Cette valeur plus récente sera perdue aussi.</translation>
    </message>
    <message>
        <source>The device cannot store %1: the new value lasts until the next restart.</source>
        <translation>L’appareil ne peut pas mémoriser %1 : la nouvelle valeur dure jusqu’au prochain redémarrage.</translation>
    </message>
    <message>
        <source>The device holds its own calibration more finely than these numbers can, so writing them loses a little accuracy: %1.</source>
        <translation>L’appareil garde son étalonnage plus finement que ces nombres ne le permettent : les écrire fait perdre un peu d’exactitude : %1.</translation>
    </message>
    <message>
        <source>One of %1 and %2 is a simulated port, and the other is real. A change can only be finished or undone on the same kind.</source>
        <translation>De %1 et %2, l’un est un port simulé et l’autre un port réel. Une modification ne peut être terminée ou défaite que sur un port du même type.</translation>
    </message>
    <message>
        <source>changes the device&apos;s address or rate</source>
        <translation>change l’adresse ou le débit de l’appareil</translation>
    </message>
    <message>
        <source>a calibration that may be another cell&apos;s</source>
        <translation>un étalonnage qui est peut-être celui d’un autre capteur</translation>
    </message>
    <message>
        <source>The device cannot send %1 continuously, so it is read by asking each time.</source>
        <translation>L’appareil ne peut pas émettre %1 en continu : la lecture se fait donc par interrogation.</translation>
    </message>
    <message>
        <source>%1 If Steelyard is cut off now, a temporary change to the device (%2) is not put back.</source>
        <translation>%1 Si Steelyard est interrompu maintenant, une modification temporaire de l’appareil (%2) ne sera pas annulée.</translation>
    </message>
    <message>
        <source>Steelyard was cut off earlier, and had left a temporary change in the device (%1). That is now put back.</source>
        <translation>Steelyard avait été interrompu en laissant une modification temporaire dans l’appareil (%1). Elle est maintenant annulée.</translation>
    </message>
    <message>
        <source>any number, kept to about seven digits</source>
        <translation>tout nombre, conservé avec environ sept chiffres</translation>
    </message>
    <message>
        <source>Serial number %1 answers where %2 was expected. Connect to it again.</source>
        <translation>Le numéro de série %1 répond là où %2 était attendu. Reconnectez l’appareil.</translation>
    </message>
    <message>
        <source>The device no longer tells its serial number, so it may not be %1. Connect to it again.</source>
        <translation>L’appareil ne donne plus son numéro de série : ce n’est peut-être pas %1. Reconnectez-le.</translation>
    </message>
    <message>
        <source>The job “%1” is working with this device. Finish or close it first.</source>
        <translation>La tâche « %1 » utilise cet appareil. Terminez-la ou fermez-la d’abord.</translation>
    </message>
    <message>
        <source>The adapter %1 cannot listen without joining the bus, so each wrong rate that it tries disturbs the equipment on that bus. To avoid that, give the bus&apos;s rate.</source>
        <translation>L’adaptateur %1 ne peut pas écouter sans participer au bus : chaque mauvais débit essayé perturbe donc les équipements de ce bus. Pour l’éviter, indiquez le débit du bus.</translation>
    </message>
    <message>
        <source>A %1 was transmitting continuously. It had to be stopped before it could be identified.</source>
        <translation>Un %1 émettait en continu. Il a fallu l’arrêter pour l’identifier.</translation>
    </message>
    <message>
        <source>Two or more devices (%1) share %2, and their replies collide. Each needs an address of its own.</source>
        <translation>Plusieurs appareils (%1) partagent %2, et leurs réponses entrent en collision. Chacun doit avoir sa propre adresse.</translation>
    </message>
    <message>
        <source>A sweep sends a message to every CAN identifier. It avoids those that it sees in use, but other equipment on the bus could take one for a command.</source>
        <translation>Un balayage envoie un message à chaque identifiant CAN. Il évite ceux qu’il voit utilisés, mais un autre équipement du bus pourrait en prendre un pour une commande.</translation>
    </message>
    <message>
        <source>Amended certificate</source>
        <translation>Certificat rectificatif</translation>
    </message>
    <message>
        <source>Scale calibration record</source>
        <translation>Dossier d’étalonnage de bascule</translation>
    </message>
    <message>
        <source>The present calibration weighs these loads at %1 times as much as was given. Check the loads.</source>
        <translation>Avec l’étalonnage actuel, ces charges pèsent %1 fois la valeur indiquée. Vérifiez les charges.</translation>
    </message>
    <message>
        <source>Say how it is to be done.</source>
        <translation>Indiquez comment procéder.</translation>
    </message>
    <message>
        <source>This was taken as %1. Keep it only if it really was %2.</source>
        <translation>Ce point a été relevé comme %1. Ne le conservez que s’il s’agissait bien de %2.</translation>
    </message>
    <message>
        <source>That job is finished. The history shows what it changed.</source>
        <translation>Cette tâche est terminée. L’historique montre ce qu’elle a modifié.</translation>
    </message>
    <message>
        <source>That job was begun on another device.</source>
        <translation>Cette tâche a été commencée sur un autre appareil.</translation>
    </message>
    <message>
        <source>This was taken earlier, and the device has no serial number. Keep it only if this is the same cell.</source>
        <translation>Ce point a été relevé plus tôt, et l’appareil n’a pas de numéro de série. Ne le conservez que s’il s’agit du même capteur.</translation>
    </message>
    <message>
        <source>Choose the thermometer again. The loads that were taken are kept.</source>
        <translation>Choisissez à nouveau le thermomètre. Les charges déjà relevées sont conservées.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>à l’adresse %1</translation>
    </message>
    <message>
        <source>Calibrate %1</source>
        <translation>Étalonner %1</translation>
    </message>
    <message>
        <source>Linearise %1</source>
        <translation>Linéariser %1</translation>
    </message>
    <message>
        <source>Compensate %1</source>
        <translation>Compenser %1</translation>
    </message>
    <message>
        <source>Set up</source>
        <translation>Préparation</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Read this before any weight is moved.</source>
        <translation>À lire avant de déplacer un poids.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Capture again</source>
        <translation>Relever à nouveau</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Relever</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Read what will change, and leave the load as it is.</source>
        <translation>Lisez ce qui va changer, et ne touchez pas à la charge.</translation>
    </message>
    <message>
        <source>This is what was changed.</source>
        <translation>Voici ce qui a été modifié.</translation>
    </message>
    <message>
        <source>The settings cannot be worked out yet. Go back to the step that is wrong.</source>
        <translation>Les réglages ne peuvent pas encore être calculés. Revenez à l’étape en cause.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Nothing has been written yet.</source>
        <translation>Rien n’a encore été écrit.</translation>
    </message>
    <message>
        <source>The settings are stored in the device, and have been read back.</source>
        <translation>Les réglages sont mémorisés dans l’appareil, et ont été relus.</translation>
    </message>
    <message>
        <source>The correction is kept on this computer. It is not in the device.</source>
        <translation>La correction est conservée sur cet ordinateur. Elle n’est pas dans l’appareil.</translation>
    </message>
    <message>
        <source>Stored and checked</source>
        <translation>Mémorisé et contrôlé</translation>
    </message>
    <message>
        <source>Kept on this computer</source>
        <translation>Conservé sur cet ordinateur</translation>
    </message>
    <message>
        <source>This reads like the empty cell, not like %1.</source>
        <translation>La mesure correspond au capteur à vide, et non à %1.</translation>
    </message>
    <message>
        <source>By the other points, this reads like %1, not like %2.</source>
        <translation>D’après les autres points, la mesure correspond à %1, et non à %2.</translation>
    </message>
    <message>
        <source>The reading has not changed, although the load should have.</source>
        <translation>La mesure n’a pas changé, alors que la charge aurait dû changer.</translation>
    </message>
    <message>
        <source>Shunt check</source>
        <translation>Contrôle par shunt</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesurer</translation>
    </message>
    <message>
        <source>Leave the load as it is.</source>
        <translation>Ne touchez pas à la charge.</translation>
    </message>
    <message>
        <source>The shunt is off again.</source>
        <translation>Le shunt est de nouveau désactivé.</translation>
    </message>
    <message>
        <source>The steps before “%1” must be done first.</source>
        <translation>Les étapes qui précèdent « %1 » doivent être faites d’abord.</translation>
    </message>
    <message>
        <source>That cannot be done with the step “%1”.</source>
        <translation>Ce n’est pas possible à l’étape « %1 ».</translation>
    </message>
    <message>
        <source>This job has no step “%1”.</source>
        <translation>Cette tâche n’a pas d’étape « %1 ».</translation>
    </message>
    <message>
        <source>That job cannot be reopened.</source>
        <translation>Cette tâche ne peut pas être rouverte.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Ensuite : %1</translation>
    </message>
    <message>
        <source>Choose a test plan.</source>
        <translation>Choisissez un plan d’essai.</translation>
    </message>
    <message>
        <source>The port %1 is not open.</source>
        <translation>Le port %1 n’est pas ouvert.</translation>
    </message>
    <message>
        <source>Something has changed since the cells were checked. Read what the run will do again.</source>
        <translation>Quelque chose a changé depuis le contrôle des capteurs. Relisez ce que l’essai va faire.</translation>
    </message>
    <message>
        <source>%1. It will take about %2.</source>
        <translation>%1. Durée prévue : environ %2.</translation>
    </message>
    <message>
        <source>No step needs a person.</source>
        <translation>Aucune étape n’exige d’opérateur.</translation>
    </message>
    <message>
        <source>During the run, temperature and linearity tables are written to the cells without asking again. That changes how they weigh.</source>
        <translation>Pendant l’essai, des tables de température et de linéarité sont écrites dans les capteurs sans nouvelle confirmation. Cela modifie leur pesage.</translation>
    </message>
    <message>
        <source>Characterise cells</source>
        <translation>Caractériser des capteurs</translation>
    </message>
    <message>
        <source>Check the cells</source>
        <translation>Contrôler les capteurs</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Contrôler</translation>
    </message>
    <message>
        <source>This run was interrupted %1. Check the cells, and it can go on from there.</source>
        <translation>Cet essai a été interrompu %1. Contrôlez les capteurs, et il pourra reprendre là.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Essai</translation>
    </message>
    <message>
        <source>Read what the run will do, and start it.</source>
        <translation>Lisez ce que l’essai va faire, et démarrez-le.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>The run has finished.</source>
        <translation>L’essai est terminé.</translation>
    </message>
    <message>
        <source>Run, step %1 of %2</source>
        <translation>Essai, étape %1 sur %2</translation>
    </message>
    <message>
        <source>The run is stopped. It goes on with a new soak at its present step.</source>
        <translation>L’essai est arrêté. Il reprendra à l’étape en cours, par un nouveau palier.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>The run has finished. Choose a cell to see its report.</source>
        <translation>L’essai est terminé. Choisissez un capteur pour voir son rapport.</translation>
    </message>
    <message>
        <source>The run has not finished. These are the results so far.</source>
        <translation>L’essai n’est pas terminé. Voici les résultats obtenus jusqu’ici.</translation>
    </message>
    <message>
        <source>This cannot be changed, because the run has begun.</source>
        <translation>Ceci ne peut plus être modifié, car l’essai a commencé.</translation>
    </message>
    <message>
        <source>Test plan</source>
        <translation>Plan d’essai</translation>
    </message>
    <message>
        <source>Take a template or a saved plan, and adapt it to the cells.</source>
        <translation>Prenez un modèle ou un plan enregistré, et adaptez-le aux capteurs.</translation>
    </message>
    <message>
        <source>Add the cells of each port, and untick any that is not under test.</source>
        <translation>Ajoutez les capteurs de chaque port, et décochez ceux qui ne sont pas à l’essai.</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programmes</translation>
    </message>
    <message>
        <source>Allow these programs only if you know what they do.</source>
        <translation>N’autorisez ces programmes que si vous savez ce qu’ils font.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Autoriser</translation>
    </message>
    <message>
        <source>That job is no longer stored.</source>
        <translation>Cette tâche n’est plus conservée.</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Révision %1</translation>
    </message>
    <message>
        <source>It replaces certificate %1. Reason: %2</source>
        <translation>Annule et remplace le certificat %1. Motif : %2</translation>
    </message>
    <message>
        <source>Make and type</source>
        <translation>Marque et type</translation>
    </message>
    <message>
        <source>Approval number</source>
        <translation>N° d’approbation</translation>
    </message>
    <message>
        <source>Not for trade</source>
        <translation>Hors usage réglementé</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Indicator&apos;s serial number</source>
        <translation>N° de série de l’indicateur</translation>
    </message>
    <message>
        <source>Remarks: %1</source>
        <translation>Observations : %1</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visite</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Date d’émission</translation>
    </message>
    <message>
        <source>Seals before</source>
        <translation>Scellements avant</translation>
    </message>
    <message>
        <source>Seals after</source>
        <translation>Scellements après</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Prochaine visite</translation>
    </message>
    <message>
        <source>Calibrated by</source>
        <translation>Étalonné par</translation>
    </message>
    <message>
        <source>Traceability is not shown for these weights, which have no certificate on record: %1.</source>
        <translation>La traçabilité n’est pas établie pour les poids suivants, dont aucun certificat n’est répertorié : %1.</translation>
    </message>
    <message>
        <source>The weights are traceable through the certificates named above.</source>
        <translation>La traçabilité des poids est assurée par les certificats cités ci-dessus.</translation>
    </message>
    <message>
        <source>“%1…” is too long for the certificate, which has room for %2 characters there.</source>
        <translation>« %1… » est trop long pour le certificat, qui n’admet ici que %2 caractères.</translation>
    </message>
    <message>
        <source>Min must be above 0 and below Max.</source>
        <translation>Min doit être supérieure à 0 et inférieure à Max.</translation>
    </message>
    <message>
        <source>The temperature must be from −60 to 80 °C.</source>
        <translation>La température doit être comprise entre −60 et 80 °C.</translation>
    </message>
    <message>
        <source>An issued certificate is damaged.</source>
        <translation>Un certificat émis est endommagé.</translation>
    </message>
    <message>
        <source>“%1” cannot number certificates. A pattern has up to 40 characters and one running number, such as {NNNN}. It may also hold {YYYY}, {YY} and {MM}.</source>
        <translation>« %1 » ne peut pas servir à numéroter les certificats. Un modèle a au plus 40 caractères et un seul numéro d’ordre, comme {NNNN}. Il peut aussi contenir {YYYY}, {YY} et {MM}.</translation>
    </message>
    <message>
        <source>The time between visits must be from 1 to 120 months.</source>
        <translation>L’intervalle entre les visites doit être de 1 à 120 mois.</translation>
    </message>
    <message>
        <source>The next running number must be at least %1, since none is given twice.</source>
        <translation>Le prochain numéro d’ordre doit être au moins %1, car aucun n’est attribué deux fois.</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Limit as left</source>
        <translation>EMT après intervention</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Erreur la plus forte</translation>
    </message>
    <message>
        <source>%1 before; %2 after, as computed</source>
        <translation>%1 avant ; %2 après, par calcul</translation>
    </message>
    <message>
        <source>The next visit cannot be due before this one, which was on %1.</source>
        <translation>La prochaine visite ne peut pas précéder celle-ci, qui date du %1.</translation>
    </message>
    <message>
        <source>An amendment needs a reason, of up to 500 characters.</source>
        <translation>Un rectificatif exige un motif, de 500 caractères au plus.</translation>
    </message>
    <message>
        <source>Certificate %1 has been replaced by %2. Amend that one instead.</source>
        <translation>Le certificat %1 a été remplacé par %2. Rectifiez plutôt ce dernier.</translation>
    </message>
    <message>
        <source>Several computers gave the number %1. Give one of these ids: %2.</source>
        <translation>Plusieurs ordinateurs ont attribué le numéro %1. Indiquez l’un de ces identifiants : %2.</translation>
    </message>
    <message>
        <source>This visit is still a draft, so it can be corrected as it is.</source>
        <translation>Cette visite est encore un brouillon : elle peut donc être corrigée directement.</translation>
    </message>
    <message>
        <source>The cells were written to during this visit, and its draft is the record of that. Finish it and issue it instead.</source>
        <translation>Les capteurs ont été modifiés pendant cette visite, et son brouillon en est la trace. Terminez-le et émettez-le plutôt.</translation>
    </message>
    <message>
        <source>Certificate %1 was issued in another language, and never changes. Amend it to choose a new one.</source>
        <translation>Le certificat %1 a été émis dans une autre langue, et ne change plus. Rectifiez-le pour en choisir une autre.</translation>
    </message>
    <message>
        <source>Cell %1 stood still while the load on all the others changed. If that load was the content, the cell is dead or the vessel rests on something beside it, and the total is wrong.</source>
        <translation>Le capteur %1 n’a pas bougé alors que la charge a changé sur tous les autres. Si cette charge était le contenu, le capteur est hors service ou la cuve s’appuie sur autre chose à côté de lui, et le total est faux.</translation>
    </message>
    <message>
        <source>Cell %1 answers, but does not feel the load: going by the cells around it, it should have taken about %2. It is dead, or the deck rests on something beside it.</source>
        <translation>Le capteur %1 répond, mais ne sent pas la charge : d’après ses voisins, il aurait dû prendre environ %2. Il est hors service, ou le tablier s’appuie sur autre chose à côté de lui.</translation>
    </message>
    <message>
        <source>Cell %1 drifts: it moved steadily by %2 in %3 s while the others stood still. Unless something trickles onto the deck right over it, suspect moisture in the cell or its cable.</source>
        <translation>Le capteur %1 dérive : il a varié régulièrement de %2 en %3 s alors que les autres ne bougeaient pas. Si rien ne coule sur le tablier juste au-dessus, suspectez de l’humidité dans le capteur ou son câble.</translation>
    </message>
    <message>
        <source>Cell %1 kept %2 after a load of %3. It may not return to zero, the deck may bind there, or something was left on the deck. To tell which, wait a minute, then load and empty it again.</source>
        <translation>Le capteur %1 a gardé %2 après une charge de %3. Soit il ne revient pas à zéro, soit le tablier est bridé à cet endroit, soit quelque chose est resté dessus. Pour le savoir, attendez une minute, puis chargez et videz à nouveau.</translation>
    </message>
    <message>
        <source>Cell %1 has moved from its baseline under the empty deck, and the others have not. Its zero has drifted or was changed, or something touches the deck there.</source>
        <translation>Tablier vide, le capteur %1 s’est écarté de son état de référence, mais pas les autres. Son zéro a dérivé ou a été modifié, ou quelque chose touche le tablier à cet endroit.</translation>
    </message>
    <message>
        <source>drift, binding and return to zero (there is no other cell to compare with)</source>
        <translation>dérive, bridage et retour à zéro (aucun autre capteur pour comparer)</translation>
    </message>
    <message>
        <source>drift (leave the deck at rest for 40 s)</source>
        <translation>dérive (laissez le tablier au repos pendant 40 s)</translation>
    </message>
    <message>
        <source>binding and return to zero (put on over %1, and take it off)</source>
        <translation>bridage et retour à zéro (posez plus de %1, puis déchargez)</translation>
    </message>
    <message>
        <source>binding and return to zero (zero the empty deck first)</source>
        <translation>bridage et retour à zéro (faites d’abord le zéro, tablier vide)</translation>
    </message>
    <message>
        <source>rocking (empty the deck)</source>
        <translation>calage (videz le tablier)</translation>
    </message>
    <message>
        <source>rocking (the scale has no baseline)</source>
        <translation>calage (la bascule n’a pas d’état de référence)</translation>
    </message>
    <message>
        <source>This reads like the empty deck.</source>
        <translation>La mesure correspond au tablier vide.</translation>
    </message>
    <message>
        <source>This reads like %1, and not like the empty deck.</source>
        <translation>La mesure correspond à %1, et non au tablier vide.</translation>
    </message>
    <message>
        <source>This reads like %1, not %2.</source>
        <translation>La mesure correspond à %1, et non à %2.</translation>
    </message>
    <message>
        <source>The load is over cell %1, not %2.</source>
        <translation>La charge est sur le capteur %1, et non sur le %2.</translation>
    </message>
    <message>
        <source>The load is on section %1, not %2.</source>
        <translation>La charge est sur la section %1, et non sur la %2.</translation>
    </message>
    <message>
        <source>The deck does not seem empty: it bears %1 more than when the scale was last adjusted.</source>
        <translation>Le tablier ne semble pas vide : il porte %1 de plus qu’au dernier ajustage de la bascule.</translation>
    </message>
    <message>
        <source>Renumber %1</source>
        <translation>Renuméroter %1</translation>
    </message>
    <message>
        <source>Renumber a scale</source>
        <translation>Renuméroter une bascule</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adresses</translation>
    </message>
    <message>
        <source>The addresses will rise with the positions. Check that the positions are right.</source>
        <translation>Les adresses suivront l’ordre des positions. Vérifiez que les positions sont justes.</translation>
    </message>
    <message>
        <source>Renumber</source>
        <translation>Renuméroter</translation>
    </message>
    <message>
        <source>The addresses already follow the deck.</source>
        <translation>Les adresses suivent déjà l’ordre du tablier.</translation>
    </message>
    <message>
        <source>Check the new addresses.</source>
        <translation>Vérifiez les nouvelles adresses.</translation>
    </message>
    <message>
        <source>The addresses follow the deck, and each cell answers at its own.</source>
        <translation>Les adresses suivent l’ordre du tablier, et chaque capteur répond à la sienne.</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>Dans l’ordre</translation>
    </message>
    <message>
        <source>The scale&apos;s cells or their addresses have changed since. Renumber it anew instead.</source>
        <translation>Les capteurs de la bascule ou leurs adresses ont changé depuis. Recommencez plutôt la renumérotation.</translation>
    </message>
    <message>
        <source>Cell %1 moves to address %2…</source>
        <translation>Le capteur %1 passe à l’adresse %2…</translation>
    </message>
    <message>
        <source>No two cells share an address.</source>
        <translation>Chaque capteur a sa propre adresse.</translation>
    </message>
    <message>
        <source>renumbering of %1</source>
        <translation>renumérotation de %1</translation>
    </message>
    <message>
        <source>The first address must be %1 or higher.</source>
        <translation>La première adresse doit être au moins %1.</translation>
    </message>
    <message>
        <source>Cells can only change places by way of a free address, and %1 has none.</source>
        <translation>Les capteurs ne peuvent permuter qu’en passant par une adresse libre, et %1 n’en a aucune.</translation>
    </message>
    <message>
        <source>A device that is not part of the scale is in the way of address %1.</source>
        <translation>Un appareil étranger à la bascule empêche d’utiliser l’adresse %1.</translation>
    </message>
    <message>
        <source>The site&apos;s indicator, and whatever else reads the cells, must be told the new addresses.</source>
        <translation>Les nouvelles adresses doivent être reportées dans l’indicateur du site, et dans tout ce qui lit les capteurs.</translation>
    </message>
    <message>
        <source>The cells move one at a time, and may restart. Their calibration stays as it is.</source>
        <translation>Les capteurs changent d’adresse un par un, et peuvent redémarrer. Leur étalonnage ne change pas.</translation>
    </message>
    <message>
        <source>Cell %1 gives no weight (%2). If it is not overloaded or lifted, it is dead, or a wire to its bridge is broken.</source>
        <translation>Le capteur %1 ne donne pas de poids (%2). S’il n’est ni surchargé ni soulevé, il est hors service, ou un fil de son pont est coupé.</translation>
    </message>
    <message>
        <source>No cell gives a weight. Check the supply, the adapter and the main cable, and that the site&apos;s indicator is off the bus.</source>
        <translation>Aucun capteur ne donne de poids. Vérifiez l’alimentation, l’adaptateur et le câble principal, et que l’indicateur du site est débranché du bus.</translation>
    </message>
    <message>
        <source>Cells %1 do not answer, and the others do. Look first at the cable or the junction box that they share.</source>
        <translation>Les capteurs %1 ne répondent pas, contrairement aux autres. Examinez d’abord le câble ou la boîte de jonction qu’ils partagent.</translation>
    </message>
    <message>
        <source>Cell %1 is dead or cut off: it does not answer, and the others do. Check its plug and cable, and replace it if they are sound.</source>
        <translation>Le capteur %1 est hors service ou débranché : il ne répond pas, contrairement aux autres. Vérifiez son connecteur et son câble et, s’ils sont bons, remplacez le capteur.</translation>
    </message>
    <message>
        <source>Cells %1 drop out now and then. Since it is not one cell, look at what they share: the cable, its termination and screen, and the supply.</source>
        <translation>Les capteurs %1 décrochent par moments. Comme ils sont plusieurs, examinez ce qu’ils partagent : le câble, sa terminaison et son blindage, et l’alimentation.</translation>
    </message>
    <message>
        <source>Cell %1 keeps dropping out and coming back, so its cable or plug is probably intermittent. Move the cable while you watch, and look for damage and water.</source>
        <translation>Le capteur %1 décroche et revient sans cesse : son câble ou son connecteur a probablement un faux contact. Remuez le câble en surveillant l’écran, et cherchez des dégâts ou de l’eau.</translation>
    </message>
    <message>
        <source>Cell %1 has dropped out twice. That may be a loose cable, but it is too early to say.</source>
        <translation>Le capteur %1 a décroché deux fois. C’est peut-être un faux contact, mais il est trop tôt pour le dire.</translation>
    </message>
    <message>
        <source>Trim %1</source>
        <translation>Corriger un angle de %1</translation>
    </message>
    <message>
        <source>Trim a corner</source>
        <translation>Corriger un angle</translation>
    </message>
    <message>
        <source>Calibrate a scale</source>
        <translation>Étalonner une bascule</translation>
    </message>
    <message>
        <source>The cells or their scaling have changed, so the loads must be taken again.</source>
        <translation>Les capteurs ou leur échelle ont changé : les charges doivent être relevées à nouveau.</translation>
    </message>
    <message>
        <source>Say which cell to trim, and by how much.</source>
        <translation>Indiquez quel capteur corriger, et de combien.</translation>
    </message>
    <message>
        <source>The seals</source>
        <translation>Les scellements</translation>
    </message>
    <message>
        <source>Read this before any load is moved.</source>
        <translation>À lire avant de déplacer une charge.</translation>
    </message>
    <message>
        <source>taken</source>
        <translation>relevé</translation>
    </message>
    <message>
        <source>This calibration has no such amount.</source>
        <translation>Cet étalonnage ne comporte pas cette quantité.</translation>
    </message>
    <message>
        <source>“%1” was kept in spite of this doubt: %2</source>
        <translation>« %1 » a été conservé malgré ce doute : %2</translation>
    </message>
    <message>
        <source>Check what will change. Leave the load as it is, since the result is checked against it.</source>
        <translation>Vérifiez ce qui va changer. Ne touchez pas à la charge, car elle sert à contrôler le résultat.</translation>
    </message>
    <message>
        <source>This has been undone, and is no longer in the cells.</source>
        <translation>Ceci a été défait, et n’est plus dans les capteurs.</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Défait</translation>
    </message>
    <message>
        <source>The settings are stored in the cells, and have been read back.</source>
        <translation>Les réglages sont mémorisés dans les capteurs, et ont été relus.</translation>
    </message>
    <message>
        <source>The settings are stored in the cells, but their total is not confirmed.</source>
        <translation>Les réglages sont mémorisés dans les capteurs, mais leur total n’est pas confirmé.</translation>
    </message>
    <message>
        <source>Stored, not confirmed</source>
        <translation>Mémorisé, non confirmé</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Recontrôler</translation>
    </message>
    <message>
        <source>If the load was moved, put it back as it was, and check again.</source>
        <translation>Si la charge a été déplacée, remettez-la comme avant, et recontrôlez.</translation>
    </message>
    <message>
        <source>Capacity of one cell</source>
        <translation>Capacité d’un capteur</translation>
    </message>
    <message>
        <source>Gravity at the scale</source>
        <translation>Pesanteur au lieu d’utilisation</translation>
    </message>
    <message>
        <source>Overruled: %1</source>
        <translation>Passé outre : %1</translation>
    </message>
    <message>
        <source>This records a calibration. It is not a test of the scale.</source>
        <translation>Ce document consigne un ajustage. Il ne constitue pas un essai de la bascule.</translation>
    </message>
    <message>
        <source>Span multiplied by</source>
        <translation>Pente multipliée par</translation>
    </message>
    <message>
        <source>Output (mV/V)</source>
        <translation>Sensibilité (mV/V)</translation>
    </message>
    <message>
        <source>Total before</source>
        <translation>Total avant</translation>
    </message>
    <message>
        <source>Total after, computed</source>
        <translation>Total après, calculé</translation>
    </message>
    <message>
        <source>Each cell was written and checked, but their total could not be read afterwards. Check it with a known load.</source>
        <translation>Chaque capteur a été écrit et contrôlé, mais leur total n’a pas pu être lu ensuite. Contrôlez-le avec une charge connue.</translation>
    </message>
    <message>
        <source>Check: the cells&apos; total is %1, where %2 ± %3 was expected.</source>
        <translation>Contrôle : le total des capteurs est de %1, pour %2 ± %3 attendus.</translation>
    </message>
    <message>
        <source>The load may have moved meanwhile. Check the scale with a known load.</source>
        <translation>La charge a peut-être bougé entre-temps. Contrôlez la bascule avec une charge connue.</translation>
    </message>
    <message>
        <source>%1 (undone)</source>
        <translation>%1 (défait)</translation>
    </message>
    <message>
        <source>process tolerance</source>
        <translation>tolérance de procédé</translation>
    </message>
    <message numerus="yes">
        <source>The scale has %n cell(s). Give one figure for each, in the order of their positions.</source>
        <translation>
            <numerusform>La bascule a %n capteur. Indiquez une valeur par capteur, dans l’ordre des positions.</numerusform>
            <numerusform>La bascule a %n capteurs. Indiquez une valeur par capteur, dans l’ordre des positions.</numerusform>
        </translation>
    </message>
    <message>
        <source>The output of cell %1 must lie from %2 to %3 mV/V.</source>
        <translation>La sensibilité du capteur %1 doit être comprise entre %2 et %3 mV/V.</translation>
    </message>
    <message>
        <source>The zero balance of cell %1 is over a fifth of its output. Give it in mV/V.</source>
        <translation>Le signal à vide du capteur %1 dépasse le cinquième de sa sensibilité. Indiquez-le en mV/V.</translation>
    </message>
    <message>
        <source>Give the capacity of one cell.</source>
        <translation>Indiquez la capacité d’un capteur.</translation>
    </message>
    <message>
        <source>Cells of %1 could not together bear the scale&apos;s Max of %2. Give one cell&apos;s capacity, in %3.</source>
        <translation>Des capteurs de %1 ne pourraient pas supporter ensemble la portée maximale de %2. Indiquez la capacité d’un capteur, en %3.</translation>
    </message>
    <message>
        <source>Give either a dead load, which cannot be below 0, or what is on the scale now.</source>
        <translation>Indiquez soit une charge morte, qui ne peut pas être négative, soit ce que porte actuellement la bascule.</translation>
    </message>
    <message>
        <source>To correct for gravity, also say where the scale stands.</source>
        <translation>Pour corriger de la pesanteur, indiquez aussi où se trouve la bascule.</translation>
    </message>
    <message>
        <source>Give from 1 to %1 amounts of material, none of them 0.</source>
        <translation>Indiquez de 1 à %1 quantités de produit, toutes différentes de 0.</translation>
    </message>
    <message>
        <source>The accuracy of the weights, ticket or meter must be above 0 and at most %1 %.</source>
        <translation>L’exactitude des poids, du ticket ou du compteur doit être supérieure à 0 et d’au plus %1 %.</translation>
    </message>
    <message>
        <source>A trim is up to %1 % either way, and not 0.</source>
        <translation>Une correction est d’au plus %1 % dans un sens ou dans l’autre, et différente de 0.</translation>
    </message>
    <message>
        <source>From each cell&apos;s data sheet</source>
        <translation>D’après la fiche technique de chaque capteur</translation>
    </message>
    <message>
        <source>By substitution</source>
        <translation>Par substitution</translation>
    </message>
    <message>
        <source>By weighed-in material</source>
        <translation>Par apport de produit pesé</translation>
    </message>
    <message>
        <source>Zero only</source>
        <translation>Le zéro seul</translation>
    </message>
    <message>
        <source>Corner trim</source>
        <translation>Correction d’angle</translation>
    </message>
    <message>
        <source>It needs no weights. With the site&apos;s gravity, it gives about 0.1 % on a structure that stands freely. It replaces an earlier corner adjustment.</source>
        <translation>Aucun poids n’est nécessaire. Avec la pesanteur du site, on obtient environ 0,1 % sur une structure libre de tout bridage. Un réglage des angles antérieur est remplacé.</translation>
    </message>
    <message>
        <source>For few weights: put them on, replace them with material, and put them on again. It is as good as the scale repeats, and keeps a corner adjustment.</source>
        <translation>Avec peu de poids : posez-les, remplacez-les par du produit, puis reposez-les. Le résultat vaut ce que vaut la fidélité de la bascule, et le réglage des angles est conservé.</translation>
    </message>
    <message>
        <source>The span and the corners stay as they are.</source>
        <translation>La pente et les angles ne changent pas.</translation>
    </message>
    <message>
        <source>If a weight over one cell reads 0.2 % too low, trim that cell by 0.2. Its zero and the other cells stay as they are.</source>
        <translation>Si un poids posé sur un capteur indique 0,2 % de moins, corrigez ce capteur de 0,2. Son zéro et les autres capteurs ne changent pas.</translation>
    </message>
    <message>
        <source>An earlier change reached only some of the cells, so the span is wrong too. Finish or undo it in the history, or calibrate the span.</source>
        <translation>Une modification antérieure n’a atteint qu’une partie des capteurs : la pente est donc fausse aussi. Terminez-la ou défaites-la dans l’historique, ou étalonnez la pente.</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so it cannot be made to show a content. Calibrate its span.</source>
        <translation>La bascule n’est pas étalonnée : on ne peut donc pas lui faire indiquer un contenu. Étalonnez sa pente.</translation>
    </message>
    <message>
        <source>At the step “%1” the scale would bear %2. That must lie from 0 to its Max of %3.</source>
        <translation>À l’étape « %1 », la bascule porterait %2. Il faut rester entre 0 et sa portée maximale de %3.</translation>
    </message>
    <message>
        <source>Empty the scale.</source>
        <translation>Videz la bascule.</translation>
    </message>
    <message>
        <source>Known content</source>
        <translation>Contenu connu</translation>
    </message>
    <message>
        <source>Leave just the known content of %1 on the scale.</source>
        <translation>Ne laissez sur la bascule que le contenu connu de %1.</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Produit %1</translation>
    </message>
    <message>
        <source>Weights %1</source>
        <translation>Poids %1</translation>
    </message>
    <message>
        <source>Put on the weights of %1, spread evenly.</source>
        <translation>Posez les %1 de poids, répartis uniformément.</translation>
    </message>
    <message>
        <source>Amount %1</source>
        <translation>Quantité %1</translation>
    </message>
    <message>
        <source>Take out the weighed %1.</source>
        <translation>Retirez la quantité pesée de %1.</translation>
    </message>
    <message>
        <source>There is no valid total. %1</source>
        <translation>Il n’y a pas de total valide. %1</translation>
    </message>
    <message>
        <source>The weight is still moving. Wait until it is stable.</source>
        <translation>Le poids bouge encore. Attendez qu’il soit stable.</translation>
    </message>
    <message>
        <source>The scale is %1 from its empty weight, and Zero takes off at most %2. Empty the deck, or use Tare.</source>
        <translation>La bascule est à %1 de son poids à vide, et Zéro retire au plus %2. Videz le tablier, ou utilisez Tare.</translation>
    </message>
    <message>
        <source>Tare needs a load above zero, and not above Max.</source>
        <translation>La tare exige une charge supérieure à zéro, sans dépasser Max.</translation>
    </message>
    <message>
        <source>drift, binding, rocking and return to zero (the scale is not calibrated)</source>
        <translation>dérive, bridage, calage et retour à zéro (la bascule n’est pas étalonnée)</translation>
    </message>
    <message>
        <source>The logo of an issued certificate is damaged or missing.</source>
        <translation>Le logo d’un certificat émis est endommagé ou absent.</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>brouillon</translation>
    </message>
    <message>
        <source>The scale has no cells yet. Commission it first.</source>
        <translation>La bascule n’a pas encore de capteurs. Mettez-la d’abord en service.</translation>
    </message>
    <message>
        <source>Some of the scale&apos;s cells are on %1, which is not open.</source>
        <translation>Certains capteurs de la bascule sont sur %1, qui n’est pas ouvert.</translation>
    </message>
    <message>
        <source>The scale has other cells now. Calibrate it again.</source>
        <translation>La bascule a maintenant d’autres capteurs. Étalonnez-la à nouveau.</translation>
    </message>
    <message>
        <source>Writing and checking the cells. On a slow bus this takes a minute or more.</source>
        <translation>Écriture et contrôle des capteurs. Sur un bus lent, cela prend une minute ou plus.</translation>
    </message>
    <message>
        <source>The scale is as it was.</source>
        <translation>La bascule est inchangée.</translation>
    </message>
    <message>
        <source>Not every cell is written, so the scale must not be used.</source>
        <translation>Les capteurs ne sont pas tous écrits : la bascule ne doit pas être utilisée.</translation>
    </message>
    <message>
        <source>corner trim of %1</source>
        <translation>correction d’angle de %1</translation>
    </message>
    <message>
        <source>calibration of %1</source>
        <translation>étalonnage de %1</translation>
    </message>
    <message>
        <source>Cell %1 gives no signal in mV/V. Calibrate from its factory adjustment instead.</source>
        <translation>Le capteur %1 ne donne pas de signal en mV/V. Étalonnez plutôt d’après son ajustage d’usine.</translation>
    </message>
    <message>
        <source>Cell %1 has no factory adjustment. Calibrate from its data sheet instead.</source>
        <translation>Le capteur %1 n’a pas d’ajustage d’usine. Étalonnez plutôt d’après sa fiche technique.</translation>
    </message>
    <message>
        <source>Cell %1 does not know its capacity. Give the one on its label.</source>
        <translation>Le capteur %1 ne connaît pas sa capacité. Indiquez celle de son étiquette.</translation>
    </message>
    <message>
        <source>The span of cell %1 is 0. Calibrate the scale&apos;s span first.</source>
        <translation>La pente du capteur %1 est 0. Étalonnez d’abord la pente de la bascule.</translation>
    </message>
    <message>
        <source>The corners move by up to %1 % against each other, so an earlier corner adjustment is lost.</source>
        <translation>Les angles varient entre eux de %1 % au plus : un réglage des angles antérieur est donc perdu.</translation>
    </message>
    <message>
        <source>The output of cell %1, %2 mV/V, is far from the others&apos;. Check the figure.</source>
        <translation>La sensibilité du capteur %1, %2 mV/V, est loin de celle des autres. Vérifiez la valeur.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load, since gravity is not corrected.</source>
        <translation>Exactitude : environ %1 % de la charge, faute de correction de la pesanteur.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load.</source>
        <translation>Exactitude : environ %1 % de la charge.</translation>
    </message>
    <message>
        <source>Stiff pipes and tilted mountings stay unseen, and can add 1 % or more.</source>
        <translation>Les tuyaux rigides et les montages inclinés passent inaperçus, et peuvent ajouter 1 % ou plus.</translation>
    </message>
    <message>
        <source>Gravity changes the span by %1 %.</source>
        <translation>La pesanteur change la pente de %1 %.</translation>
    </message>
    <message>
        <source>The empty structure weighs about %1.</source>
        <translation>La structure vide pèse environ %1.</translation>
    </message>
    <message>
        <source>No dead load is taken off, so the total includes the empty structure.</source>
        <translation>Aucune charge morte n’est déduite : le total comprend donc la structure vide.</translation>
    </message>
    <message>
        <source>The zero is not measured. It is as good as the dead load of %1 and the cells&apos; zero balance.</source>
        <translation>Le zéro n’est pas mesuré. Il vaut ce que valent la charge morte de %1 et le signal à vide des capteurs.</translation>
    </message>
    <message>
        <source>At Max, the cells bear more than their capacity.</source>
        <translation>À Max, les capteurs portent plus que leur capacité.</translation>
    </message>
    <message>
        <source>The cells did not feel the load of “%1”, so it cannot give a span. Take it again.</source>
        <translation>Les capteurs n’ont pas senti la charge de « %1 » : elle ne peut donc pas donner de pente. Relevez-la à nouveau.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load up to %2, if the weights are good to %3 % and rest on the cells as the material does.</source>
        <translation>Exactitude : environ %1 % de la charge jusqu’à %2, si les poids sont exacts à %3 % et portent sur les capteurs comme le produit.</translation>
    </message>
    <message>
        <source>Accuracy: about %1 % of the load up to %2, if the ticket or meter is good to %3 % and nothing was lost on the way.</source>
        <translation>Exactitude : environ %1 % de la charge jusqu’à %2, si le ticket ou le compteur est exact à %3 % et que rien n’a été perdu en route.</translation>
    </message>
    <message>
        <source>The loads cover less than a fifth of Max, so they say little about the full scale.</source>
        <translation>Les charges couvrent moins du cinquième de Max : elles renseignent peu sur la bascule pleine.</translation>
    </message>
    <message>
        <source>Every cell&apos;s span changes alike, so the corners stay as they are.</source>
        <translation>La pente de tous les capteurs change dans le même rapport : les angles ne changent donc pas.</translation>
    </message>
    <message>
        <source>The cells&apos; present spans do not fit together, so all are taken to be equally sensitive. Adjust the corners afterwards.</source>
        <translation>Les pentes actuelles des capteurs ne concordent pas : tous sont donc supposés de même sensibilité. Réglez ensuite les angles.</translation>
    </message>
    <message>
        <source>The span and the corners stay as they are, and so does the accuracy.</source>
        <translation>La pente et les angles ne changent pas, l’exactitude non plus.</translation>
    </message>
    <message>
        <source>The span of cell %1 changes by %2 %. Nothing has measured that this is right, so test the corners.</source>
        <translation>La pente du capteur %1 change de %2 %. Aucune mesure ne le confirme : faites donc un essai d’excentration.</translation>
    </message>
    <message>
        <source>An error in the content of %1 is in every weight, until the empty scale is zeroed.</source>
        <translation>Une erreur sur le contenu de %1 se retrouve dans chaque poids, jusqu’à la mise à zéro de la bascule vide.</translation>
    </message>
    <message>
        <source>At the last load, the total goes from %1 to %2.</source>
        <translation>À la dernière charge, le total passe de %1 à %2.</translation>
    </message>
    <message>
        <source>At the last load, the total becomes %1.</source>
        <translation>À la dernière charge, le total devient %1.</translation>
    </message>
    <message>
        <source>The scale no longer counts as checked with weights, until it passes a test.</source>
        <translation>La bascule n’est plus considérée comme contrôlée avec des poids, jusqu’à un essai conforme.</translation>
    </message>
    <message>
        <source>The scale shows %1, and would be made to show %2. Is that really all that is on it?</source>
        <translation>La bascule indique %1, et serait réglée pour indiquer %2. Est-ce vraiment tout ce qu’elle porte ?</translation>
    </message>
    <message>
        <source>Cell %1 seems to bear %2, which lies outside its range. Check its wiring and its mounting.</source>
        <translation>Le capteur %1 semble porter %2, ce qui sort de sa plage. Vérifiez son câblage et son montage.</translation>
    </message>
    <message>
        <source>The cells bear only %1, which is less than the content of %2. Check it, and their capacity.</source>
        <translation>Les capteurs ne portent que %1, soit moins que le contenu de %2. Vérifiez ce contenu, et leur capacité.</translation>
    </message>
    <message>
        <source>The empty structure would weigh %1, over half of what the cells can bear. Is there something in it or on it?</source>
        <translation>La structure vide pèserait %1, plus de la moitié de ce que les capteurs peuvent porter. Y a-t-il quelque chose dedans ou dessus ?</translation>
    </message>
    <message>
        <source>This reads like %1 of material, and not about %2. Are the weights still on?</source>
        <translation>La mesure correspond à %1 de produit, et non à environ %2. Les poids sont-ils encore posés ?</translation>
    </message>
    <message>
        <source>This reads like %1 of material, and not about %2. Has it been filled in?</source>
        <translation>La mesure correspond à %1 de produit, et non à environ %2. Le produit a-t-il été versé ?</translation>
    </message>
    <message>
        <source>This reads like the step before: the cells did not feel the %1.</source>
        <translation>La mesure est celle de l’étape précédente : les capteurs n’ont pas senti les %1.</translation>
    </message>
    <message>
        <source>Cell %1 felt almost none of the load. Is the load on one side, or does that leg bind?</source>
        <translation>Le capteur %1 n’a presque rien senti de la charge. Est-elle d’un seul côté, ou ce pied est-il bridé ?</translation>
    </message>
    <message>
        <source>Going by “%1”, the load changed by %2 and not by %3. Take again whichever was wrong.</source>
        <translation>D’après « %1 », la charge a changé de %2 et non de %3. Refaites le relevé qui était faux.</translation>
    </message>
    <message>
        <source>The load changed the wrong way. Check the order of the steps, and the cells&apos; wiring.</source>
        <translation>La charge a changé dans le mauvais sens. Vérifiez l’ordre des étapes, et le câblage des capteurs.</translation>
    </message>
    <message>
        <source>By the present calibration, the load changed by %1 and not by %2.</source>
        <translation>D’après l’étalonnage actuel, la charge a changé de %1 et non de %2.</translation>
    </message>
    <message>
        <source>This would make them cells of about %1, which does not suit a Max of %2. Check the amount and its unit.</source>
        <translation>Cela en ferait des capteurs d’environ %1, ce qui ne convient pas à une portée maximale de %2. Vérifiez la quantité et son unité.</translation>
    </message>
    <message>
        <source>no valid total</source>
        <translation>pas de total valide</translation>
    </message>
    <message>
        <source>%1 NET</source>
        <translation>%1 NET</translation>
    </message>
    <message>
        <source>Zero %1 and tare %2, in this view only.</source>
        <translation>Zéro de %1 et tare de %2, dans cette vue seulement.</translation>
    </message>
    <message>
        <source>Tare %1, in this view only.</source>
        <translation>Tare de %1, dans cette vue seulement.</translation>
    </message>
    <message>
        <source>Zero takes off %1, in this view only.</source>
        <translation>Le zéro retire %1, dans cette vue seulement.</translation>
    </message>
    <message>
        <source>No fault has shown so far.</source>
        <translation>Aucun défaut n’est apparu jusqu’ici.</translation>
    </message>
    <message>
        <source>Not checked yet: %1.</source>
        <translation>Pas encore contrôlé : %1.</translation>
    </message>
    <message>
        <source>The weighing test has fewer than three loads.</source>
        <translation>L’essai de pesage comporte moins de trois charges.</translation>
    </message>
    <message>
        <source>Repeatability, with substitute</source>
        <translation>Fidélité, avec lest</translation>
    </message>
    <message>
        <source>Substitution, down</source>
        <translation>Substitution, descente</translation>
    </message>
    <message>
        <source>Substitution, up</source>
        <translation>Substitution, montée</translation>
    </message>
    <message>
        <source>Down, with substitute</source>
        <translation>Descente, avec lest</translation>
    </message>
    <message>
        <source>Up, with substitute</source>
        <translation>Montée, avec lest</translation>
    </message>
    <message>
        <source>Trial %1</source>
        <translation>Démo %1</translation>
    </message>
    <message>
        <source>The history shows what was changed.</source>
        <translation>L’historique montre ce qui a été modifié.</translation>
    </message>
    <message>
        <source>Writing was cut off. Mend the cause and finish it, or undo it in the history.</source>
        <translation>L’écriture a été interrompue. Supprimez la cause et terminez-la, ou défaites-la dans l’historique.</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Terminer l’écriture</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and choose the scale.</source>
        <translation>Débranchez l’indicateur du site du bus, et choisissez la bascule.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Not every cell of the rig answers.</source>
        <translation>Les capteurs du banc ne répondent pas tous.</translation>
    </message>
    <message>
        <source>Choose a scale.</source>
        <translation>Choisissez une bascule.</translation>
    </message>
    <message>
        <source>Reading the cells&apos; settings…</source>
        <translation>Lecture des réglages des capteurs…</translation>
    </message>
    <message>
        <source>Substitution needs test weights of at least a fifth of Max, and these make %1 %.</source>
        <translation>La substitution exige des poids étalons d’au moins un cinquième de Max, et ceux-ci en font %1 %.</translation>
    </message>
    <message>
        <source>Empty the scale, and put any load of about %1 in the middle, the same one each time</source>
        <translation>Videz la bascule, et posez au centre une charge quelconque d’environ %1, la même à chaque fois</translation>
    </message>
    <message>
        <source>Take the weights off, and leave the substitute as it is</source>
        <translation>Retirez les poids, et laissez le lest en place</translation>
    </message>
    <message>
        <source>Leave the substitute as it is, with %1 of weights beside it</source>
        <translation>Laissez le lest en place, avec %1 de poids à côté</translation>
    </message>
    <message>
        <source>Take the weights off, and add substitute until the scale shows what it did, about %1</source>
        <translation>Retirez les poids, et ajoutez du lest jusqu’à retrouver l’indication précédente, environ %1</translation>
    </message>
    <message>
        <source>Take all the substitute off, and put %1 of weights in the middle</source>
        <translation>Retirez tout le lest, et posez %1 de poids au centre</translation>
    </message>
    <message>
        <source>The substitute is weighed against the loads before it, so take those first.</source>
        <translation>Le lest est pesé par comparaison aux charges précédentes : relevez-les d’abord.</translation>
    </message>
    <message>
        <source>The substitute has been changed since. Go back to the substitution at %1, and go on from there.</source>
        <translation>Le lest a été modifié depuis. Revenez à la substitution à %1, et reprenez de là.</translation>
    </message>
    <message>
        <source>A substitution is compared with the load before it, so capture both or type both.</source>
        <translation>Une substitution est comparée à la charge précédente : relevez les deux, ou saisissez les deux.</translation>
    </message>
    <message>
        <source>The scale should show %1, give or take %2. Add about %3.</source>
        <translation>La bascule doit indiquer %1, à %2 près. Ajoutez environ %3.</translation>
    </message>
    <message>
        <source>The scale should show %1, give or take %2. Take about %3 off.</source>
        <translation>La bascule doit indiquer %1, à %2 près. Retirez environ %3.</translation>
    </message>
    <message>
        <source>Some loads could not be judged, since their substitute was not weighed.</source>
        <translation>Certaines charges n’ont pas pu être évaluées, car leur charge de substitution n’a pas été pesée.</translation>
    </message>
    <message>
        <source>Loads above %1 of test weights were built up by substitution. Weighed against the load that it replaced, the substitute came to %2.</source>
        <translation>Au-delà de %1 de poids étalons, les charges ont été constituées par substitution. Pesée par comparaison à la charge qu’elle remplaçait, la charge de substitution (lest) s’élevait à %2.</translation>
    </message>
    <message>
        <source>Substitution with so few weights needs three repeats with %1, read to a fifth of an interval or finer.</source>
        <translation>Avec si peu de poids, la substitution exige trois pesées répétées de %1, lues au cinquième d’échelon ou mieux.</translation>
    </message>
    <message>
        <source>The repeats with %1 lay within %2, and substitution with so few weights allows %3.</source>
        <translation>Les pesées répétées de %1 présentent une étendue de %2 ; avec si peu de poids, la substitution admet %3.</translation>
    </message>
    <message>
        <source>The repeats with a substitute are compared with the first of them.</source>
        <translation>Les pesées répétées avec lest sont comparées à la première d’entre elles.</translation>
    </message>
    <message>
        <source>Two computers gave the number %1. Both certificates are kept. Give each computer a pattern of its own.</source>
        <translation>Deux ordinateurs ont attribué le numéro %1. Les deux certificats sont conservés. Donnez à chaque ordinateur son propre modèle de numéro.</translation>
    </message>
    <message>
        <source>A visit that was issued on the other computer was changed here afterwards. Those changes are kept as a draft of their own: %1.</source>
        <translation>Une visite émise sur l’autre ordinateur a ensuite été modifiée ici. Ces modifications sont conservées dans un brouillon distinct : %1.</translation>
    </message>
    <message>
        <source>One visit was issued on both computers. Both certificates are kept: %1.</source>
        <translation>Une même visite a été émise sur les deux ordinateurs. Les deux certificats sont conservés : %1.</translation>
    </message>
    <message>
        <source>Certificate %1 has been issued, and never changes. Amend it instead.</source>
        <translation>Le certificat %1 a été émis, et ne change plus. Rectifiez-le plutôt.</translation>
    </message>
    <message>
        <source>Commission a scale</source>
        <translation>Mettre en service une bascule</translation>
    </message>
    <message>
        <source>Commission %1</source>
        <translation>Mettre en service %1</translation>
    </message>
    <message>
        <source>There is no visit “%1”.</source>
        <translation>Il n’y a pas de visite « %1 ».</translation>
    </message>
    <message>
        <source>The certificate of this visit has been issued, so it no longer changes.</source>
        <translation>Le certificat de cette visite a été émis : elle ne change donc plus.</translation>
    </message>
    <message>
        <source>“%1, %2” is still in doubt. Take it again, or keep it.</source>
        <translation>« %1, %2 » est encore douteux. Refaites ce relevé, ou conservez-le.</translation>
    </message>
    <message>
        <source>The visit has begun. Close the job to go on with it later.</source>
        <translation>La visite a commencé. Fermez la tâche pour la reprendre plus tard.</translation>
    </message>
    <message>
        <source>Connect the cells first.</source>
        <translation>Connectez d’abord les capteurs.</translation>
    </message>
    <message>
        <source>Choose the scale, or describe a new one.</source>
        <translation>Choisissez la bascule, ou décrivez-en une nouvelle.</translation>
    </message>
    <message>
        <source>Tick the test weights that are at hand.</source>
        <translation>Cochez les poids étalons disponibles.</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and connect the cells.</source>
        <translation>Débranchez l’indicateur du site du bus, et connectez les capteurs.</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus, and search the port of the cells.</source>
        <translation>Débranchez l’indicateur du site du bus, et lancez la recherche sur le port des capteurs.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) connected</source>
        <translation>
            <numerusform>%n capteur connecté</numerusform>
            <numerusform>%n capteurs connectés</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace cell %1</source>
        <translation>Remplacer le capteur %1</translation>
    </message>
    <message>
        <source>Mount the new cell at position %1, take the old one off the bus, and empty the deck.</source>
        <translation>Montez le capteur neuf en position %1, retirez l’ancien du bus, et videz le tablier.</translation>
    </message>
    <message>
        <source>The new cell has taken the old one&apos;s place.</source>
        <translation>Le capteur neuf a pris la place de l’ancien.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Dead load</source>
        <translation>Charge morte</translation>
    </message>
    <message>
        <source>Empty the scale, to compare each cell with its baseline.</source>
        <translation>Videz la bascule, pour comparer chaque capteur à son état de référence.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Comparer à nouveau</translation>
    </message>
    <message>
        <source>The scale has been tested or adjusted in %1, so its unit stays.</source>
        <translation>La bascule a été essayée ou ajustée en %1 : son unité ne change donc plus.</translation>
    </message>
    <message>
        <source>Cell %1 gives no weight: %2</source>
        <translation>Le capteur %1 ne donne pas de poids : %2</translation>
    </message>
    <message>
        <source>If only its cable was loose, go back and connect the cells again.</source>
        <translation>Si seul son câble était mal branché, revenez en arrière et reconnectez les capteurs.</translation>
    </message>
    <message>
        <source>Find which cell is where. Leave this out if the plan is already right.</source>
        <translation>Repérez la place de chaque capteur. Omettez cette étape si le plan est déjà juste.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Round the deck, the cells have the addresses %1.</source>
        <translation>En faisant le tour du tablier, les capteurs ont les adresses %1.</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Ajustage</translation>
    </message>
    <message>
        <source>Say how to adjust the scale, or leave this out.</source>
        <translation>Indiquez comment ajuster la bascule, ou omettez cette étape.</translation>
    </message>
    <message>
        <source>The factors are stored in the cells, and have been read back.</source>
        <translation>Les facteurs sont mémorisés dans les capteurs, et ont été relus.</translation>
    </message>
    <message>
        <source>The factors cannot be worked out. Go back to the step that is wrong.</source>
        <translation>Les facteurs ne peuvent pas être calculés. Revenez à l’étape en cause.</translation>
    </message>
    <message>
        <source>All placements are taken. Connect the cells to see what would change.</source>
        <translation>Toutes les positions de charge sont relevées. Connectez les capteurs pour voir ce qui changerait.</translation>
    </message>
    <message>
        <source>The scale has been changed since this pass was begun. Start it again.</source>
        <translation>La bascule a été modifiée depuis le début de ce passage. Recommencez-le.</translation>
    </message>
    <message>
        <source>A cell&apos;s calibration has changed since the other placements were taken. Take them again.</source>
        <translation>L’étalonnage d’un capteur a changé depuis le relevé des autres positions de charge. Relevez-les à nouveau.</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Repeat %1</source>
        <translation>Répétition %1</translation>
    </message>
    <message>
        <source>reads %1; the error of %2 is within the limit of %3.</source>
        <translation>indique %1 ; l’erreur de %2 respecte l’EMT de %3.</translation>
    </message>
    <message>
        <source>reads %1; the error of %2 is BEYOND the limit of %3.</source>
        <translation>indique %1 ; l’erreur de %2 DÉPASSE l’EMT de %3.</translation>
    </message>
    <message>
        <source>The scale is not calibrated, so one count is taken to weigh %1. The test counts from the empty deck.</source>
        <translation>La bascule n’est pas étalonnée : un point est donc supposé peser %1. L’essai compte à partir du tablier vide.</translation>
    </message>
    <message>
        <source>The cells show %1 under the empty deck, which is its own weight or what lies on it. An indicator zeroes that away, and so do this test and the weight shown here.</source>
        <translation>Tablier vide, les capteurs indiquent %1 : c’est son poids propre, ou ce qui se trouve dessus. Un indicateur l’annule par sa mise à zéro, tout comme cet essai et le poids affiché ici.</translation>
    </message>
    <message>
        <source>The substitution depends on this load, so it cannot be changed to that.</source>
        <translation>La substitution dépend de cette charge : elle ne peut donc pas prendre cette valeur.</translation>
    </message>
    <message>
        <source>Take again</source>
        <translation>Refaire</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Test the scale as it is, before anything is changed.</source>
        <translation>Faites l’essai de la bascule en l’état, avant toute modification.</translation>
    </message>
    <message>
        <source>Test the scale as you will leave it.</source>
        <translation>Faites l’essai de la bascule telle que vous la laisserez.</translation>
    </message>
    <message>
        <source>This is the result so far.</source>
        <translation>Voici le résultat provisoire.</translation>
    </message>
    <message>
        <source>This is the result.</source>
        <translation>Voici le résultat.</translation>
    </message>
    <message>
        <source>End the test here</source>
        <translation>Arrêter l’essai ici</translation>
    </message>
    <message>
        <source>The test has begun. Start it afresh to take up or give up substitution.</source>
        <translation>L’essai a commencé. Recommencez-le pour ajouter ou abandonner la substitution.</translation>
    </message>
    <message>
        <source>The zero may have moved since the cells were last connected. Take the first row again, with the scale empty.</source>
        <translation>Le zéro a pu bouger depuis la dernière connexion des capteurs. Refaites la première ligne, bascule vide.</translation>
    </message>
    <message>
        <source>The scale has been changed since this test was begun. Start it again.</source>
        <translation>La bascule a été modifiée depuis le début de cet essai. Recommencez-le.</translation>
    </message>
    <message>
        <source>Type what the indicator shows.</source>
        <translation>Saisissez ce qu’affiche l’indicateur.</translation>
    </message>
    <message>
        <source>Connect the site&apos;s indicator, zero it, and type what it shows for a known load.</source>
        <translation>Branchez l’indicateur du site, mettez-le à zéro, et saisissez ce qu’il affiche pour une charge connue.</translation>
    </message>
    <message>
        <source>Let go of the cells, so that the site&apos;s indicator can have them back.</source>
        <translation>Libérez les capteurs, pour les rendre à l’indicateur du site.</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Give the load and the indication.</source>
        <translation>Indiquez la charge et l’indication.</translation>
    </message>
    <message>
        <source>The indicator shows %1 for %2. That is %3 off, and the limit is %4, so the scale would fail. If this is a typing slip, correct it.</source>
        <translation>L’indicateur affiche %1 pour %2. L’écart est de %3 et l’EMT de %4 : la bascule serait donc non conforme. S’il s’agit d’une faute de frappe, corrigez-la.</translation>
    </message>
    <message>
        <source>The certificate has been issued.</source>
        <translation>Le certificat a été émis.</translation>
    </message>
    <message>
        <source>The scale is on record.</source>
        <translation>La bascule est répertoriée.</translation>
    </message>
    <message>
        <source>Check the draft, and issue the certificate.</source>
        <translation>Vérifiez le brouillon, et émettez le certificat.</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>Émettre</translation>
    </message>
    <message>
        <source>Move a bus to another rate</source>
        <translation>Passer un bus à un autre débit</translation>
    </message>
    <message>
        <source>Move %1 to another rate</source>
        <translation>Passer %1 à un autre débit</translation>
    </message>
    <message>
        <source>Which bus</source>
        <translation>Choix du bus</translation>
    </message>
    <message>
        <source>Say which bus it is. It is scanned, so that no device is left behind.</source>
        <translation>Indiquez de quel bus il s’agit. Il est exploré, pour n’oublier aucun appareil.</translation>
    </message>
    <message>
        <source>devices found: %1</source>
        <translation>appareils trouvés : %1</translation>
    </message>
    <message>
        <source>New rate</source>
        <translation>Nouveau débit</translation>
    </message>
    <message>
        <source>Check that every device of the bus is listed, and choose the new rate.</source>
        <translation>Vérifiez que tous les appareils du bus sont dans la liste, et choisissez le nouveau débit.</translation>
    </message>
    <message>
        <source>Check what will change, and write it.</source>
        <translation>Vérifiez ce qui va changer, et écrivez-le.</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>Every device listed is at %1 bit/s. Set the site&apos;s indicator to that rate too.</source>
        <translation>Tous les appareils de la liste sont à %1 bit/s. Réglez aussi l’indicateur du site sur ce débit.</translation>
    </message>
    <message>
        <source>Choose the new rate.</source>
        <translation>Choisissez le nouveau débit.</translation>
    </message>
    <message>
        <source>Choose the port that the cells are on.</source>
        <translation>Choisissez le port des capteurs.</translation>
    </message>
    <message>
        <source>Several new devices were connected, and now share address %1. Give each its own by its serial number.</source>
        <translation>Plusieurs appareils neufs étaient branchés, et partagent maintenant l’adresse %1. Donnez à chacun la sienne, par son numéro de série.</translation>
    </message>
    <message>
        <source>No cell with the serial number %1 answers. Compare it with the label, and check that the cell is connected and has power.</source>
        <translation>Aucun capteur de numéro de série %1 ne répond. Comparez avec l’étiquette, et vérifiez que le capteur est branché et alimenté.</translation>
    </message>
    <message>
        <source>Number new cells</source>
        <translation>Numéroter des capteurs neufs</translation>
    </message>
    <message>
        <source>Number new cells on %1</source>
        <translation>Numéroter des capteurs neufs sur %1</translation>
    </message>
    <message>
        <source>Address %1 belongs to %2.</source>
        <translation>L’adresse %1 appartient à %2.</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>n° %1</translation>
    </message>
    <message>
        <source>If that is the wrong cell, scan or type the right one.</source>
        <translation>Si ce n’est pas le bon capteur, scannez ou saisissez le bon numéro.</translation>
    </message>
    <message>
        <source>Give it address %1</source>
        <translation>Lui donner l’adresse %1</translation>
    </message>
    <message>
        <source>it answers at its address</source>
        <translation>il répond à son adresse</translation>
    </message>
    <message>
        <source>Scan or type the serial number of the cell for address %1.</source>
        <translation>Scannez ou saisissez le numéro de série du capteur destiné à l’adresse %1.</translation>
    </message>
    <message>
        <source>Connect the new device for address %1, and give it power. Those that have their address can stay.</source>
        <translation>Branchez l’appareil neuf destiné à l’adresse %1, et alimentez-le. Ceux qui ont leur adresse peuvent rester.</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Finish when every cell has its address.</source>
        <translation>Terminez quand chaque capteur a son adresse.</translation>
    </message>
    <message>
        <source>No address is left on this bus.</source>
        <translation>Il ne reste aucune adresse sur ce bus.</translation>
    </message>
    <message>
        <source>Cells that got an address: %1</source>
        <translation>Capteurs ayant reçu une adresse : %1</translation>
    </message>
    <message>
        <source>Say which bus it is. It is first scanned for the addresses that are taken.</source>
        <translation>Indiquez de quel bus il s’agit. Les adresses occupées y sont d’abord recherchées.</translation>
    </message>
    <message>
        <source>Scan or type the serial number from the cell&apos;s label.</source>
        <translation>Scannez ou saisissez le numéro de série figurant sur l’étiquette du capteur.</translation>
    </message>
    <message>
        <source>The list has the same serial number twice.</source>
        <translation>La liste contient deux fois le même numéro de série.</translation>
    </message>
    <message>
        <source>No. %1 already has address %2. Take the next cell.</source>
        <translation>Le n° %1 a déjà l’adresse %2. Passez au capteur suivant.</translation>
    </message>
    <message>
        <source>Try every usual address and rate. Nothing is changed.</source>
        <translation>Essayer toutes les adresses et tous les débits usuels. Rien n’est modifié.</translation>
    </message>
    <message>
        <source>Try the addresses and rates at which this computer has known such a device. Nothing is changed.</source>
        <translation>Essayer les adresses et les débits auxquels cet ordinateur a connu un tel appareil. Rien n’est modifié.</translation>
    </message>
    <message>
        <source>Every identifier</source>
        <translation>Tous les identifiants</translation>
    </message>
    <message>
        <source>Try every 11-bit CAN identifier. The device is not changed.</source>
        <translation>Essayer tous les identifiants CAN de 11 bits. L’appareil n’est pas modifié.</translation>
    </message>
    <message>
        <source>Find the device on its serial port, and read its CAN settings there. Nothing is changed.</source>
        <translation>Trouver l’appareil sur son port série, et y lire ses réglages CAN. Rien n’est modifié.</translation>
    </message>
    <message numerus="yes">
        <source>It would also change the %n other device(s) on this bus. Take them off first.</source>
        <translation>
            <numerusform>Cela modifierait aussi %n autre appareil de ce bus. Débranchez-le d’abord.</numerusform>
            <numerusform>Cela modifierait aussi les %n autres appareils de ce bus. Débranchez-les d’abord.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recover a lost device</source>
        <translation>Récupérer un appareil perdu</translation>
    </message>
    <message>
        <source>Recover a device on %1</source>
        <translation>Récupérer un appareil sur %1</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Power off and on</source>
        <translation>Remise sous tension</translation>
    </message>
    <message>
        <source>I have done that</source>
        <translation>C’est fait</translation>
    </message>
    <message>
        <source>The device answers again. Its calibration is as it was.</source>
        <translation>L’appareil répond de nouveau. Son étalonnage est inchangé.</translation>
    </message>
    <message>
        <source>The device was not found. Check the wiring, the family and the serial number, and try again.</source>
        <translation>L’appareil n’a pas été trouvé. Vérifiez le câblage, la famille et le numéro de série, et réessayez.</translation>
    </message>
    <message>
        <source>Which device</source>
        <translation>Choix de l’appareil</translation>
    </message>
    <message>
        <source>Say which device is lost, and where it is plugged in.</source>
        <translation>Indiquez quel appareil est perdu, et où il est branché.</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse et débit</translation>
    </message>
    <message>
        <source>Found. Give it the address and rate that you want, or keep them.</source>
        <translation>Trouvé. Donnez-lui l’adresse et le débit voulus, ou gardez les siens.</translation>
    </message>
    <message>
        <source>The device has its address and rate.</source>
        <translation>L’appareil a son adresse et son débit.</translation>
    </message>
    <message>
        <source>The device stays where it is.</source>
        <translation>L’appareil reste où il est.</translation>
    </message>
    <message>
        <source>Choose the port that the device is on.</source>
        <translation>Choisissez le port de l’appareil.</translation>
    </message>
    <message>
        <source>%1 devices answer</source>
        <translation>%1 appareils répondent</translation>
    </message>
    <message>
        <source>not found this way</source>
        <translation>introuvable de cette façon</translation>
    </message>
    <message>
        <source>only the devices that were already connected answer</source>
        <translation>seuls les appareils déjà connectés répondent</translation>
    </message>
    <message>
        <source>Choose which of the devices is meant.</source>
        <translation>Choisissez l’appareil dont il s’agit.</translation>
    </message>
    <message>
        <source>Nothing was moved, because no device answers.</source>
        <translation>Rien n’a été modifié, car aucun appareil ne répond.</translation>
    </message>
    <message>
        <source>Nothing was moved, because replies collide.</source>
        <translation>Rien n’a été modifié, car des réponses entrent en collision.</translation>
    </message>
    <message>
        <source>The cells that were not finished are written and checked. Any load may be on the scale, as long as it is still.</source>
        <translation>Les capteurs restants sont écrits et contrôlés. La bascule peut porter n’importe quelle charge, pourvu qu’elle soit immobile.</translation>
    </message>
    <message>
        <source>%1 cannot weigh passing items by itself.</source>
        <translation>%1 ne peut pas peser seul des articles en mouvement.</translation>
    </message>
    <message>
        <source>Send an item of known mass over the belt again and again, to test the device&apos;s own results.</source>
        <translation>Faites passer plusieurs fois sur la bande un article de masse connue, pour contrôler les résultats de l’appareil lui-même.</translation>
    </message>
    <message>
        <source>Run the test</source>
        <translation>Lancer l’essai</translation>
    </message>
    <message>
        <source>The new settings are not written yet, so this would test the old ones.</source>
        <translation>Les nouveaux réglages ne sont pas encore écrits : l’essai porterait sur les anciens.</translation>
    </message>
    <message>
        <source>These are the settings. No device was changed.</source>
        <translation>Voici les réglages. Aucun appareil n’a été modifié.</translation>
    </message>
    <message>
        <source>The device has been tested, with the settings below.</source>
        <translation>L’appareil a été essayé avec les réglages ci-dessous.</translation>
    </message>
    <message>
        <source>The device has the settings below. It has not been tested.</source>
        <translation>L’appareil a les réglages ci-dessous. Il n’a pas été essayé.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Non essayé</translation>
    </message>
    <message>
        <source>Send one item over the belt again and again, and measure at least three passes.</source>
        <translation>Faites passer plusieurs fois un même article sur la bande, et mesurez au moins trois passages.</translation>
    </message>
    <message>
        <source>Open a recording of at least three passes of one item.</source>
        <translation>Ouvrez un enregistrement d’au moins trois passages d’un même article.</translation>
    </message>
    <message>
        <source>When to weigh</source>
        <translation>Quand peser</translation>
    </message>
    <message>
        <source>Set the trigger level, and the time in which the item rests on the belt.</source>
        <translation>Réglez le niveau de déclenchement, et le temps pendant lequel l’article repose sur la bande.</translation>
    </message>
    <message>
        <source>Take these settings</source>
        <translation>Adopter ces réglages</translation>
    </message>
    <message>
        <source>Type the item&apos;s true mass and the interval.</source>
        <translation>Saisissez la masse vraie de l’article et l’échelon.</translation>
    </message>
    <message>
        <source>Pass %1 of %2: %3</source>
        <translation>Passage %1 sur %2 : %3</translation>
    </message>
    <message>
        <source>Waiting for the first pass…</source>
        <translation>Attente du premier passage…</translation>
    </message>
    <message>
        <source>The device&apos;s filter is now: %1.</source>
        <translation>Le filtre de l’appareil est maintenant : %1.</translation>
    </message>
    <message>
        <source>The device holds a filter that was not designed here. The nearest one is offered.</source>
        <translation>L’appareil contient un filtre qui n’a pas été conçu ici. Le plus proche est proposé.</translation>
    </message>
    <message>
        <source>A suggestion needs a signal. Go back, and measure or open one.</source>
        <translation>Une proposition exige un signal. Revenez en arrière pour en mesurer ou en ouvrir un.</translation>
    </message>
    <message>
        <source>Leave a steady load on, with the machinery running, and measure it.</source>
        <translation>Laissez une charge stable en place, machines en marche, et mesurez-la.</translation>
    </message>
    <message>
        <source>Open a recording of a steady load, taken with the machinery running.</source>
        <translation>Ouvrez l’enregistrement d’une charge stable, pris machines en marche.</translation>
    </message>
    <message>
        <source>Change the filter, or type the noise to reach and let one be suggested.</source>
        <translation>Modifiez le filtre, ou saisissez le bruit visé pour obtenir une proposition.</translation>
    </message>
    <message>
        <source>Take this filter</source>
        <translation>Adopter ce filtre</translation>
    </message>
    <message>
        <source>The device has this filter.</source>
        <translation>L’appareil a ce filtre.</translation>
    </message>
    <message>
        <source>These are the filter&apos;s settings. No device was changed.</source>
        <translation>Voici les réglages du filtre. Aucun appareil n’a été modifié.</translation>
    </message>
    <message>
        <source>It damps what is faster than %1 Hz (−3 dB).</source>
        <translation>Il atténue ce qui dépasse %1 Hz (−3 dB).</translation>
    </message>
    <message>
        <source>%1 s of signal, at %2 samples a second.</source>
        <translation>%1 s de signal, à %2 échantillons par seconde.</translation>
    </message>
    <message>
        <source>Its unit is %1.</source>
        <translation>Son unité est %1.</translation>
    </message>
    <message>
        <source>It came without a unit.</source>
        <translation>Il n’a pas d’unité.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>The settings are stored in the device, and were read back.</source>
        <translation>Les réglages sont mémorisés dans l’appareil, et ont été relus.</translation>
    </message>
    <message>
        <source>stored and read back</source>
        <translation>mémorisé et relu</translation>
    </message>
    <message>
        <source>Measuring: %1 s left</source>
        <translation>Mesure : encore %1 s</translation>
    </message>
    <message>
        <source>Measure a signal, or open a recording.</source>
        <translation>Mesurez un signal, ou ouvrez un enregistrement.</translation>
    </message>
    <message>
        <source>Only this first part of the signal was kept.</source>
        <translation>Seule cette première partie du signal a été conservée.</translation>
    </message>
    <message>
        <source>A process tolerance must lie above 0 and below 100 % of Max.</source>
        <translation>Une tolérance de procédé doit être supérieure à 0 et inférieure à 100 % de Max.</translation>
    </message>
    <message>
        <source>Process tolerance of ±%1 % of Max, not for trade</source>
        <translation>Tolérance de procédé de ±%1 % de Max, hors usage réglementé</translation>
    </message>
    <message>
        <source>Draft, not issued</source>
        <translation>Brouillon, non émis</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Sens de passage</translation>
    </message>
    <message>
        <source>This job needs no column of “%1”, so %2 is left out.</source>
        <translation>Cette tâche n’a pas besoin d’une colonne « %1 » : %2 est donc laissée de côté.</translation>
    </message>
    <message>
        <source>This is not a text file. If it was saved as Unicode text on Windows, name its encoding, such as utf-16le. (--encoding)</source>
        <translation>Ce n’est pas un fichier texte. S’il a été enregistré en texte Unicode sous Windows, indiquez son encodage, par exemple utf-16le. (--encoding)</translation>
    </message>
    <message>
        <source>Its dates could be in more than one order, so its start is not known. The times between its rows are not affected.</source>
        <translation>Ses dates peuvent se lire dans plus d’un ordre : son début n’est donc pas connu. Les durées entre ses lignes n’en sont pas affectées.</translation>
    </message>
    <message>
        <source>the file ends in the middle of this line, and its value is cut short.</source>
        <translation>le fichier s’arrête au milieu de cette ligne, et sa valeur est tronquée.</translation>
    </message>
    <message>
        <source>The file ends in the middle of a line, so its last value may be cut short.</source>
        <translation>Le fichier s’arrête au milieu d’une ligne : sa dernière valeur est peut-être tronquée.</translation>
    </message>
    <message>
        <source>Its title names two rates, %1 and %2 a second. Say which the sample rate is.</source>
        <translation>Son titre cite deux cadences, %1 et %2 par seconde. Indiquez laquelle est celle de l’échantillonnage.</translation>
    </message>
    <message>
        <source>Only a log of samples can be read as one long series of numbers.</source>
        <translation>Seul un journal d’échantillons peut être lu comme une longue suite de nombres.</translation>
    </message>
    <message>
        <source>No column of times is used, so the unit of time that was given is ignored.</source>
        <translation>Aucune colonne de temps n’est utilisée : l’unité de temps indiquée est ignorée.</translation>
    </message>
    <message>
        <source>No dates are used, so the order of day and month that was given is ignored.</source>
        <translation>Aucune date n’est utilisée : l’ordre indiqué pour le jour et le mois est ignoré.</translation>
    </message>
    <message>
        <source>A workbook has no separator and no encoding, so those that were given are ignored.</source>
        <translation>Un classeur n’a ni séparateur ni encodage : ceux qui ont été indiqués sont ignorés.</translation>
    </message>
    <message>
        <source>The times are Unix time, counted from 1970 in %1.</source>
        <translation>Les temps sont en temps Unix, comptés depuis 1970 en %1.</translation>
    </message>
    <message>
        <source>The times are dates or times of day, so the unit of time that was given is ignored.</source>
        <translation>Les temps sont des dates ou des heures : l’unité de temps indiquée est ignorée.</translation>
    </message>
    <message>
        <source>Several rows share each time stamp, so they are spread evenly between one stamp and the next.</source>
        <translation>Plusieurs lignes partagent chaque horodatage : elles sont donc réparties uniformément jusqu’au suivant.</translation>
    </message>
    <message numerus="yes">
        <source>The clock starts anew %n time(s). The rows after that are given later times, so that they follow the others.</source>
        <translation>
            <numerusform>L’horloge repart de zéro %n fois. Les lignes suivantes reçoivent des temps décalés, pour venir à la suite des autres.</numerusform>
            <numerusform>L’horloge repart de zéro %n fois. Les lignes suivantes reçoivent des temps décalés, pour venir à la suite des autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a whole line of this format</source>
        <translation>« %1 » n’est pas une ligne complète de ce format</translation>
    </message>
    <message>
        <source>the limit is %1 messages, or %2 MB of serial bytes</source>
        <translation>la limite est de %1 messages, ou %2 Mo d’octets série</translation>
    </message>
    <message>
        <source>the limit is %1 buses</source>
        <translation>la limite est de %1 bus</translation>
    </message>
    <message>
        <source>%1 holds no traffic: it is not a support bundle, or an empty one.</source>
        <translation>%1 ne contient aucun trafic : ce n’est pas un fichier d’assistance, ou il est vide.</translation>
    </message>
    <message>
        <source>%1 is an archive, a document or a binary log. Unpack it, or save it as a candump log, ASC or TRC.</source>
        <translation>%1 est une archive, un document ou un journal binaire. Décompressez-le, ou enregistrez-le en journal candump, ASC ou TRC.</translation>
    </message>
    <message>
        <source>%1 is no log of a known format, and the limit for raw serial bytes is %2 MB.</source>
        <translation>%1 n’est pas un journal d’un format connu, et la limite pour des octets série bruts est de %2 Mo.</translation>
    </message>
    <message>
        <source>%1 is not a trace, a bundle, a candump log, ASC, TRC, or serial bytes of a protocol that was asked for or is known.</source>
        <translation>%1 n’est ni une trace, ni un fichier d’assistance, ni un journal candump, ASC ou TRC, ni des octets série d’un protocole demandé ou connu.</translation>
    </message>
    <message>
        <source>%1 holds CAN frames, but %2 is a serial protocol.</source>
        <translation>%1 contient des trames CAN, mais %2 est un protocole série.</translation>
    </message>
    <message>
        <source>%1 holds serial bytes, but %2 is a CAN protocol.</source>
        <translation>%1 contient des octets série, mais %2 est un protocole CAN.</translation>
    </message>
    <message>
        <source>Steelyard trace</source>
        <translation>Trace Steelyard</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Fichier d’assistance</translation>
    </message>
    <message>
        <source>candump log</source>
        <translation>Journal candump</translation>
    </message>
    <message>
        <source>Serial bytes in hexadecimal</source>
        <translation>Octets série en hexadécimal</translation>
    </message>
    <message>
        <source>Raw serial bytes</source>
        <translation>Octets série bruts</translation>
    </message>
    <message>
        <source>the rest is damaged</source>
        <translation>le reste est endommagé</translation>
    </message>
    <message>
        <source>Reading stopped at line %1: %2.</source>
        <translation>La lecture s’est arrêtée à la ligne %1 : %2.</translation>
    </message>
    <message>
        <source>Lines that could not be read: %1. The first is line %2: %3.</source>
        <translation>Lignes illisibles : %1. La première est la ligne %2 : %3.</translation>
    </message>
    <message>
        <source>The file&apos;s times run backwards, so reply times and bus load may be wrong.</source>
        <translation>Les temps du fichier reculent : les temps de réponse et la charge du bus peuvent être faux.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>Protocol: %1.</source>
        <translation>Protocole : %1.</translation>
    </message>
    <message>
        <source>The traffic fits more than one protocol: %1. Name the one that the devices speak.</source>
        <translation>Le trafic correspond à plusieurs protocoles : %1. Indiquez celui des appareils.</translation>
    </message>
    <message>
        <source>The traffic looks like %1, but nothing in it proves that. Name the protocol if you know it.</source>
        <translation>Le trafic ressemble à %1, mais rien ne le prouve. Indiquez le protocole si vous le connaissez.</translation>
    </message>
    <message>
        <source>Nothing was heard.</source>
        <translation>Rien n’a été entendu.</translation>
    </message>
    <message>
        <source>The traffic is not %1. Check the protocol and the rate.</source>
        <translation>Le trafic n’est pas du %1. Vérifiez le protocole et le débit.</translation>
    </message>
    <message>
        <source>The traffic fits no protocol that Steelyard knows. On a serial line, check the rate, and whether A and B are swapped.</source>
        <translation>Le trafic ne correspond à aucun protocole connu de Steelyard. Sur une ligne série, vérifiez le débit, et que A et B ne sont pas inversés.</translation>
    </message>
    <message>
        <source>%1 does not answer (requests without a reply: %2).</source>
        <translation>%1 ne répond pas (requêtes sans réponse : %2).</translation>
    </message>
    <message>
        <source>Check its supply, its cable and its address.</source>
        <translation>Vérifiez son alimentation, son câble et son adresse.</translation>
    </message>
    <message>
        <source>No reply at all was heard. On a four-wire line, the adapter may hear only the master&apos;s pair. Otherwise check the supply and the cable.</source>
        <translation>Aucune réponse n’a été entendue. Sur une ligne à quatre fils, l’adaptateur n’entend peut-être que la paire du maître. Sinon, vérifiez l’alimentation et le câble.</translation>
    </message>
    <message>
        <source>The master polls too fast for %1: %2 times in %3 it asked again before the reply had come. Give it a longer time-out or a pause between requests.</source>
        <translation>Le maître interroge %1 trop vite : %2 fois sur %3, il a redemandé avant l’arrivée de la réponse. Allongez son délai d’attente, ou ajoutez une pause entre les requêtes.</translation>
    </message>
    <message>
        <source>%1 does not answer any more: the last %2 requests got no reply. Check its supply and its cable.</source>
        <translation>%1 ne répond plus : les %2 dernières requêtes sont restées sans réponse. Vérifiez son alimentation et son câble.</translation>
    </message>
    <message>
        <source>%1 does not answer every time: %2 of %3 requests got no reply. Look for a loose contact or noise.</source>
        <translation>%1 ne répond pas à chaque fois : %2 requêtes sur %3 sont restées sans réponse. Cherchez un faux contact ou des parasites.</translation>
    </message>
    <message>
        <source>%1 is slow to reply: %2 ms on average, and up to %3 ms.</source>
        <translation>%1 est lent à répondre : %2 ms en moyenne, et jusqu’à %3 ms.</translation>
    </message>
    <message>
        <source>%1 refuses %2 of %3 requests.</source>
        <translation>%1 refuse %2 requêtes sur %3.</translation>
    </message>
    <message>
        <source>Nothing proves that the device at address %1 is a %2, so its values are not shown as weights. If it is one, name the protocol %3.</source>
        <translation>Rien ne prouve que l’appareil à l’adresse %1 est un %2 : ses valeurs ne sont donc pas affichées comme des poids. Si c’en est un, indiquez le protocole %3.</translation>
    </message>
    <message>
        <source>Two devices share one address: %1 answered twice to %2 of %3 requests. Connect them one at a time, and give each its own address.</source>
        <translation>Deux appareils partagent une adresse : %1 a répondu deux fois à %2 requêtes sur %3. Branchez-les un par un, et donnez à chacun sa propre adresse.</translation>
    </message>
    <message>
        <source>Two devices may share one address: %2 of %3 replies of %1 are damaged or have a wrong checksum, as when two answer at once. If there is only one, check its cable.</source>
        <translation>Deux appareils partagent peut-être une adresse : %2 réponses sur %3 de %1 sont altérées ou ont une somme de contrôle fausse, comme lorsque deux répondent à la fois. S’il n’y en a qu’un, vérifiez son câble.</translation>
    </message>
    <message>
        <source>%2 of %3 frames from %1 are damaged (checksum errors: %4). Check its cable, the shield and the termination.</source>
        <translation>%2 trames sur %3 venant de %1 sont altérées (erreurs de somme de contrôle : %4). Vérifiez son câble, le blindage et la terminaison.</translation>
    </message>
    <message>
        <source>%1 stopped sending its weight %2 s before the last frame on the bus.</source>
        <translation>%1 a cessé d’émettre son poids %2 s avant la dernière trame du bus.</translation>
    </message>
    <message>
        <source>The master keeps writing to the EEPROM of %1: %2 (%3), %4 times.</source>
        <translation>Le maître écrit sans cesse dans l’EEPROM de %1 : %2 (%3), %4 fois.</translation>
    </message>
    <message>
        <source>That is %1 writes a day.</source>
        <translation>Cela fait %1 écritures par jour.</translation>
    </message>
    <message>
        <source>An EEPROM wears out: the master should write only what has changed.</source>
        <translation>Une EEPROM s’use : le maître ne devrait écrire que ce qui a changé.</translation>
    </message>
    <message>
        <source>The bus load comes to %1 %, which %2 bit/s cannot carry. The rate or the times are not the true ones.</source>
        <translation>La charge du bus s’élève à %1 %, ce qui est impossible à %2 bit/s. Le débit ou les temps ne sont pas les vrais.</translation>
    </message>
    <message>
        <source>The bus load reaches %1 % of %2 bit/s, so frames may be late or lost. Send less often, or raise the rate.</source>
        <translation>La charge du bus atteint %1 % de %2 bit/s : des trames peuvent être retardées ou perdues. Émettez moins souvent, ou augmentez le débit.</translation>
    </message>
    <message>
        <source>Error frames on the bus: %1. Check the termination, and that every device has the same bit rate.</source>
        <translation>Trames d’erreur sur le bus : %1. Vérifiez la terminaison, et que tous les appareils ont le même débit.</translation>
    </message>
    <message>
        <source>Requests of the master with a wrong checksum: %1.</source>
        <translation>Requêtes du maître à somme de contrôle fausse : %1.</translation>
    </message>
    <message>
        <source>A candump log holds only CAN frames, and this traffic has none. Save it as a trace, under a name that ends in .trace.</source>
        <translation>Un journal candump ne contient que des trames CAN, et ce trafic n’en a aucune. Enregistrez-le comme trace, sous un nom finissant par .trace.</translation>
    </message>
    <message>
        <source>nothing shows whose make the device is</source>
        <translation>rien n’indique la marque de l’appareil</translation>
    </message>
    <message>
        <source>it is not certain which device sent it</source>
        <translation>l’appareil émetteur n’est pas connu avec certitude</translation>
    </message>
    <message>
        <source>two devices seem to answer here</source>
        <translation>deux appareils semblent répondre ici</translation>
    </message>
    <message>
        <source>it may have been damaged unseen</source>
        <translation>une altération a pu passer inaperçue</translation>
    </message>
    <message>
        <source>Fits more than one protocol</source>
        <translation>Correspond à plusieurs protocoles</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Lire %1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Écrire %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Exécuté</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Exécuté : %1</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Refusé : %1</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>Somme de contrôle fausse</translation>
    </message>
    <message>
        <source>Damaged bytes</source>
        <translation>Octets altérés</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Ambigu</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Refusal</source>
        <translation>Refus</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>The adapter&apos;s echo</source>
        <translation>Écho de l’adaptateur</translation>
    </message>
    <message>
        <source>Error frame</source>
        <translation>Trame d’erreur</translation>
    </message>
    <message>
        <source>right</source>
        <translation>correcte</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>fausse</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>non contrôlée</translation>
    </message>
    <message>
        <source>net %1</source>
        <translation>net %1</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>%1; not taken as a weight: %2</source>
        <translation>%1 ; non retenu comme poids : %2</translation>
    </message>
    <message>
        <source>%1; no reply</source>
        <translation>%1 ; pas de réponse</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>looking for a CANopen device</source>
        <translation>recherche d’un appareil CANopen</translation>
    </message>
    <message>
        <source>a part of the message was repeated or lost (toggle bit)</source>
        <translation>une partie du message a été répétée ou perdue (bit de basculement)</translation>
    </message>
    <message>
        <source>the parameter cannot be used that way</source>
        <translation>le paramètre ne peut pas être utilisé ainsi</translation>
    </message>
    <message>
        <source>the parameter can only be written</source>
        <translation>le paramètre est en écriture seule</translation>
    </message>
    <message>
        <source>the parameter can only be read</source>
        <translation>le paramètre est en lecture seule</translation>
    </message>
    <message>
        <source>the value does not suit its present state</source>
        <translation>la valeur ne convient pas à son état actuel</translation>
    </message>
    <message>
        <source>it has no such parameter (sub-index)</source>
        <translation>il n’a pas ce paramètre (sous-index)</translation>
    </message>
    <message>
        <source>messages came too fast, and some were lost (overrun)</source>
        <translation>des messages sont arrivés trop vite, et certains sont perdus (débordement)</translation>
    </message>
    <message>
        <source>the device has met many bus errors (error-passive)</source>
        <translation>l’appareil a rencontré de nombreuses erreurs de bus (erreur passive)</translation>
    </message>
    <message>
        <source>it no longer hears its master (node guarding or heartbeat)</source>
        <translation>il n’entend plus son maître (node guarding ou heartbeat)</translation>
    </message>
    <message>
        <source>the device has rejoined the bus after too many errors (bus-off)</source>
        <translation>l’appareil est revenu sur le bus après trop d’erreurs (bus-off)</translation>
    </message>
    <message>
        <source>Another module keeps answering in place of the one that is addressed.</source>
        <translation>Un autre module répond sans cesse à la place de celui qui est adressé.</translation>
    </message>
    <message>
        <source>Open the module</source>
        <translation>Ouvrir le module</translation>
    </message>
    <message>
        <source>Close the modules</source>
        <translation>Fermer les modules</translation>
    </message>
    <message>
        <source>Gross weight without its decimal point</source>
        <translation>Poids brut sans sa virgule</translation>
    </message>
    <message>
        <source>Result without its decimal point</source>
        <translation>Résultat sans sa virgule</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Somme de contrôle</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Its weights carry the checksum of older modules (the ones&apos; complement). They are checked accordingly.</source>
        <translation>Ses poids portent la somme de contrôle des anciens modules (complément à un). Ils sont contrôlés en conséquence.</translation>
    </message>
    <message>
        <source>The module does not send continuously, so it is read by asking each time. It may need full duplex (DX set to 1).</source>
        <translation>Le module n’émet pas en continu : il est donc lu par interrogation. Il lui faut peut-être le duplex intégral (DX à 1).</translation>
    </message>
    <message>
        <source>%1 is widened, since it would cut the reading off.</source>
        <translation>%1 est élargi, car il écrêterait la mesure.</translation>
    </message>
    <message>
        <source>The number of decimals (DP) changes so that the loads can be shown. Set points and limits are in counts: check them.</source>
        <translation>Le nombre de décimales (DP) change pour pouvoir indiquer les charges. Les seuils et les limites sont en points : vérifiez-les.</translation>
    </message>
    <message>
        <source>Network command</source>
        <translation>Commande réseau</translation>
    </message>
    <message>
        <source>Net or gross weight</source>
        <translation>Poids net ou brut</translation>
    </message>
    <message>
        <source>start</source>
        <translation>démarrer</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>arrêter</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>redémarrer</translation>
    </message>
    <message>
        <source>reset the communication</source>
        <translation>réinitialiser la communication</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>NMT: %1 (node: %2)</source>
        <translation>NMT : %1 (nœud : %2)</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>TPDO%1 of a node whose make is not known</source>
        <translation>TPDO%1 d’un nœud de marque inconnue</translation>
    </message>
    <message>
        <source>object %1</source>
        <translation>objet %1</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>This CANopen device is another maker&apos;s (vendor %1).</source>
        <translation>Cet appareil CANopen est d’un autre fabricant (identifiant %1).</translation>
    </message>
    <message>
        <source>it sends neither a heartbeat nor its weight (TPDO1) by itself</source>
        <translation>il n’émet de lui-même ni heartbeat ni son poids (TPDO1)</translation>
    </message>
    <message>
        <source>The module has not been started on the CANopen bus, so it would ignore this command. Start it first (nmt_start).</source>
        <translation>Le module n’a pas été démarré sur le bus CANopen : il ignorerait cette commande. Démarrez-le d’abord (nmt_start).</translation>
    </message>
    <message>
        <source>The module stays operational, and goes on sending. Other equipment on the bus may be starting it.</source>
        <translation>Le module reste opérationnel, et continue d’émettre. Un autre équipement du bus le démarre peut-être.</translation>
    </message>
    <message>
        <source>It arrived as a process command (PDO), which can switch what the module sends to the net weight or to the bridge signal. If other equipment reads that, choose the net weight (SN) or the gross weight (SG) again.</source>
        <translation>Elle est arrivée comme commande de processus (PDO), ce qui peut faire passer l’émission du module au poids net ou au signal du pont. Si un autre équipement la lit, choisissez à nouveau le poids net (SN) ou le poids brut (SG).</translation>
    </message>
    <message>
        <source>Nothing shows whether the module has been started on the CANopen bus, so it is left as it is, and read by asking each time.</source>
        <translation>Rien n’indique si le module a été démarré sur le bus CANopen : il est donc laissé tel quel, et lu par interrogation.</translation>
    </message>
    <message>
        <source>The device sends nothing by itself, so it is read by asking each time.</source>
        <translation>L’appareil n’émet rien de lui-même : il est donc lu par interrogation.</translation>
    </message>
    <message>
        <source>clear the zero, RZ</source>
        <translation>annuler le zéro, RZ</translation>
    </message>
    <message>
        <source>zero, SZ</source>
        <translation>mettre à zéro, SZ</translation>
    </message>
    <message>
        <source>clear the tare, RT</source>
        <translation>effacer la tare, RT</translation>
    </message>
    <message>
        <source>tare, ST</source>
        <translation>tarer, ST</translation>
    </message>
    <message>
        <source>send the net weight, SN</source>
        <translation>émettre le poids net, SN</translation>
    </message>
    <message>
        <source>send the gross weight, SG</source>
        <translation>émettre le poids brut, SG</translation>
    </message>
    <message>
        <source>start a cycle, TR</source>
        <translation>lancer un cycle, TR</translation>
    </message>
    <message>
        <source>clear the signal&apos;s tare, RMV</source>
        <translation>effacer la tare du signal, RMV</translation>
    </message>
    <message>
        <source>tare the signal, TMV</source>
        <translation>tarer le signal, TMV</translation>
    </message>
    <message>
        <source>send the bridge signal, SMV</source>
        <translation>émettre le signal du pont, SMV</translation>
    </message>
    <message>
        <source>looking for a device at address %1</source>
        <translation>recherche d’un appareil à l’adresse %1</translation>
    </message>
    <message>
        <source>%1: %2, or %3 as FIR</source>
        <translation>%1 : %2, ou %3 en FIR</translation>
    </message>
    <message>
        <source>The maxima of the ranges (CM1, CM2 and CM3) must rise, with 0 for the ranges that are not used.</source>
        <translation>Les maxima des étendues (CM1, CM2 et CM3) doivent être croissants, avec 0 pour les étendues inutilisées.</translation>
    </message>
    <message>
        <source>The minimum (CI) is 0, so an empty scale gives no weight as soon as it drifts below zero.</source>
        <translation>Le minimum (CI) vaut 0 : une bascule vide ne donne plus de poids dès qu’elle dérive sous zéro.</translation>
    </message>
    <message>
        <source>Zero tracking (ZT) is %1, so it slowly takes away any load of up to %2 steps.</source>
        <translation>Le suivi de zéro (ZT) vaut %1 : il efface donc lentement toute charge d’au plus %2 pas.</translation>
    </message>
    <message>
        <source>With as many decimals as are set (DP).</source>
        <translation>Avec le nombre de décimales réglé (DP).</translation>
    </message>
    <message>
        <source>The highest weight since the peak was reset (RM).</source>
        <translation>Le poids le plus élevé depuis la réinitialisation de la crête (RM).</translation>
    </message>
    <message>
        <source>The lowest weight since the valley was reset (RM).</source>
        <translation>Le poids le plus bas depuis la réinitialisation du creux (RM).</translation>
    </message>
    <message>
        <source>The net weight when it was last held (HW or TH).</source>
        <translation>Le poids net la dernière fois qu’il a été figé (HW ou TH).</translation>
    </message>
    <message>
        <source>Less the signal&apos;s own tare, if one was set (TMV).</source>
        <translation>Moins la tare propre au signal, s’il y en a une (TMV).</translation>
    </message>
    <message>
        <source>Keeps the present weight as the held weight (GH).</source>
        <translation>Garde le poids actuel comme poids figé (GH).</translation>
    </message>
    <message>
        <source>Affects only the bridge signal (GMV).</source>
        <translation>N’agit que sur le signal du pont (GMV).</translation>
    </message>
    <message>
        <source>What the signal for the span (AG) reads as.</source>
        <translation>Ce qui est indiqué pour le signal de pente (AG).</translation>
    </message>
    <message>
        <source>no filter (FIR: settles in %1 s)</source>
        <translation>sans filtre (FIR : stable en %1 s)</translation>
    </message>
    <message>
        <source>%1 Hz, settles in %2 s (FIR: %3 Hz, %4 s)</source>
        <translation>%1 Hz, stable en %2 s (FIR : %3 Hz, %4 s)</translation>
    </message>
    <message>
        <source>no averaging</source>
        <translation>sans moyennage</translation>
    </message>
    <message>
        <source>mean of %1 readings</source>
        <translation>moyenne de %1 mesures</translation>
    </message>
    <message>
        <source>IIR can be made calmer. FIR settles sooner.</source>
        <translation>IIR peut lisser davantage. FIR se stabilise plus vite.</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower. The first figures hold for the usual filter type (FM), IIR.</source>
        <translation>Un réglage plus élevé est plus stable et plus lent. Les premiers chiffres valent pour le type de filtre usuel (FM), IIR.</translation>
    </message>
    <message>
        <source>These are switched by command (IO), and the others by their set points.</source>
        <translation>Celles-ci sont commutées par commande (IO), et les autres par leurs seuils.</translation>
    </message>
    <message>
        <source>Only the outputs under command (OM) can be written.</source>
        <translation>Seules les sorties pilotées par commande (OM) peuvent être écrites.</translation>
    </message>
    <message>
        <source>Pin 1 or 3 of J1 has +12 or +24 V against pin 5 or 7. That return is not the ground of the bus, which is pin 6 or 12.</source>
        <translation>La broche 1 ou 3 de J1 est à +12 ou +24 V par rapport à la broche 5 ou 7. Ce retour n’est pas la masse du bus, qui est la broche 6 ou 12.</translation>
    </message>
    <message>
        <source>RS-485 on two wires: D+ goes to pins 14 and 20, and D− to pins 16 and 18.</source>
        <translation>RS-485 à deux fils : D+ va aux broches 14 et 20, et D− aux broches 16 et 18.</translation>
    </message>
    <message>
        <source>RS-485 on four wires: the adapter&apos;s TX+ goes to pin 14, TX− to 16, RX+ to 20 and RX− to 18.</source>
        <translation>RS-485 à quatre fils : TX+ de l’adaptateur va à la broche 14, TX− à la 16, RX+ à la 20 et RX− à la 18.</translation>
    </message>
    <message>
        <source>RS-232, for one module: the adapter&apos;s TX goes to pin 8, and its RX to pin 10.</source>
        <translation>RS-232, pour un seul module : TX de l’adaptateur va à la broche 8, et RX à la broche 10.</translation>
    </message>
    <message>
        <source>RS-485 has 120 Ω at each end. A module&apos;s own terminator (STR) is off when it is new.</source>
        <translation>Le RS-485 a 120 Ω à chaque extrémité. La terminaison interne (STR) d’un module neuf est désactivée.</translation>
    </message>
    <message>
        <source>A new module has address 0, at 9600 bit/s. There it answers everything, so it must be alone on the bus.</source>
        <translation>Un module neuf a l’adresse 0, à 9600 bit/s. Il y répond à tout : il doit donc être seul sur le bus.</translation>
    </message>
    <message>
        <source>CAN H goes to pin 4 and CAN L to pin 2, on one twisted pair.</source>
        <translation>CAN H va à la broche 4 et CAN L à la broche 2, sur une même paire torsadée.</translation>
    </message>
    <message>
        <source>There is 120 Ω at each end of the bus, and nowhere else. With the power off, about 60 Ω lie between the two CAN wires.</source>
        <translation>Il y a 120 Ω à chaque extrémité du bus, et nulle part ailleurs. Hors tension, on mesure environ 60 Ω entre les deux fils CAN.</translation>
    </message>
    <message>
        <source>A module&apos;s own terminator (CTR) is off when it is new.</source>
        <translation>La terminaison interne (CTR) d’un module neuf est désactivée.</translation>
    </message>
    <message>
        <source>Each module has a node number of its own. Every new one is node 1, at 500 kbit/s. Both are set through the serial port.</source>
        <translation>Chaque module a son propre numéro de nœud. Tout module neuf est le nœud 1, à 500 kbit/s. Les deux se règlent par le port série.</translation>
    </message>
    <message>
        <source>The cell gain (CGAI) is 0, so no load reaches the System stage. Calibrate the Cell stage.</source>
        <translation>Le gain capteur (CGAI) vaut 0 : aucune charge n’atteint l’étage Système. Étalonnez l’étage Capteur.</translation>
    </message>
    <message>
        <source>Start (STRMON) or stop (STRMOFF) its streaming, as the site needs it.</source>
        <translation>Démarrez (STRMON) ou arrêtez (STRMOFF) son flux, selon les besoins du site.</translation>
    </message>
    <message>
        <source>At 200 readings a second (RATE 8) the device ignores its tables. Choose a lower rate first.</source>
        <translation>À 200 mesures par seconde (RATE 8), l’appareil ignore ses tables. Choisissez d’abord une cadence plus basse.</translation>
    </message>
    <message>
        <source>No averaging</source>
        <translation>Sans moyennage</translation>
    </message>
    <message>
        <source>Averaging at %1 Hz</source>
        <translation>Moyennage à %1 Hz</translation>
    </message>
    <message>
        <source>The message&apos;s identifier (%1IDL) is too large for 11 bits.</source>
        <translation>L’identifiant du message (%1IDL) est trop grand pour 11 bits.</translation>
    </message>
    <message>
        <source>The last resort: set the device&apos;s CAN identifier back to 1. By the manual, the calibration stays.</source>
        <translation>En dernier recours : remettre l’identifiant CAN de l’appareil à 1. D’après le manuel, l’étalonnage est conservé.</translation>
    </message>
    <message>
        <source>%1 is %2, and must lie below %3, which is %4.</source>
        <translation>%1 vaut %2, et doit être inférieur à %3, qui vaut %4.</translation>
    </message>
    <message>
        <source>%1 still has its factory value, and cuts the reading off at about %2 % of the cell&apos;s capacity.</source>
        <translation>%1 a encore sa valeur d’usine, et écrête la mesure à environ %2 % de la capacité du capteur.</translation>
    </message>
    <message>
        <source>The temperature table is switched on (CTN), but no temperature sensor is fitted.</source>
        <translation>La table de température est activée (CTN), mais aucune sonde de température n’est montée.</translation>
    </message>
    <message>
        <source>At 200 readings a second (RATE 8) the device ignores the table that is switched on by %1.</source>
        <translation>À 200 mesures par seconde (RATE 8), l’appareil ignore la table activée par %1.</translation>
    </message>
    <message>
        <source>That identifier needs 29 bits: also set the identifier size (IDSIZE) to 1.</source>
        <translation>Cet identifiant exige 29 bits : mettez aussi la taille d’identifiant (IDSIZE) à 1.</translation>
    </message>
    <message>
        <source>The linearity table was made for the old cell gain (CGAI) and offset (COFS), and no longer fits.</source>
        <translation>La table de linéarité a été faite pour les anciens gain (CGAI) et décalage (COFS) du capteur, et ne convient plus.</translation>
    </message>
    <message>
        <source>No enabled stream message carries %1, so it is read by asking each time. Set one up under Stream messages first.</source>
        <translation>Aucun message de flux activé ne porte %1 : la lecture se fait donc par interrogation. Configurez-en d’abord un sous Messages de flux.</translation>
    </message>
    <message>
        <source>The main output (SYS), but withheld while the shunt is on.</source>
        <translation>La sortie principale (SYS), mais suspendue tant que le shunt est activé.</translation>
    </message>
    <message>
        <source>The output before zero (SRAW), less the system zero (SZ).</source>
        <translation>La sortie avant zéro (SRAW), moins le zéro système (SZ).</translation>
    </message>
    <message>
        <source>A copy of the main output (SYS), for older programs.</source>
        <translation>Une copie de la sortie principale (SYS), pour les anciens programmes.</translation>
    </message>
    <message>
        <source>The cell output times the system gain, less the system offset, within the system limits.</source>
        <translation>La sortie capteur multipliée par le gain système, moins le décalage système, dans les limites système.</translation>
    </message>
    <message>
        <source>The weight goes no lower, and a flag is raised.</source>
        <translation>Le poids ne descend pas plus bas, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>The weight goes no higher, and a flag is raised.</source>
        <translation>Le poids ne monte pas plus haut, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>The highest weight since power-up, or since the peak was reset (RSPT).</source>
        <translation>Le poids le plus élevé depuis la mise sous tension, ou la réinitialisation de la crête (RSPT).</translation>
    </message>
    <message>
        <source>The lowest weight since power-up, or since the trough was reset (RSPT).</source>
        <translation>Le poids le plus bas depuis la mise sous tension, ou la réinitialisation du creux (RSPT).</translation>
    </message>
    <message>
        <source>The weight at the last snapshot (SNAP).</source>
        <translation>Le poids au dernier instantané (SNAP).</translation>
    </message>
    <message>
        <source>Stores the present load as the system zero (SZ). The device has no other tare.</source>
        <translation>Mémorise la charge actuelle comme zéro système (SZ). L’appareil n’a pas d’autre tare.</translation>
    </message>
    <message>
        <source>Keeps the next weight as the snapshot (SYSN).</source>
        <translation>Garde le prochain poids comme instantané (SYSN).</translation>
    </message>
    <message>
        <source>The bridge signal as a share of the nominal signal (NMVV).</source>
        <translation>Le signal du pont rapporté au signal nominal (NMVV).</translation>
    </message>
    <message>
        <source>The signal that counts as 100 % (ELEC).</source>
        <translation>Le signal qui vaut 100 % (ELEC).</translation>
    </message>
    <message>
        <source>How many readings are averaged. More are calmer, and slower to follow a small change.</source>
        <translation>Le nombre de mesures moyennées. Plus il est grand, plus la valeur est stable, et lente à suivre un petit changement.</translation>
    </message>
    <message>
        <source>The bridge signal after the temperature table.</source>
        <translation>Le signal du pont après la table de température.</translation>
    </message>
    <message>
        <source>The compensated signal times the cell gain, less the cell offset, within the cell limits.</source>
        <translation>Le signal compensé multiplié par le gain capteur, moins le décalage capteur, dans les limites capteur.</translation>
    </message>
    <message>
        <source>The force after the linearity table.</source>
        <translation>La force après la table de linéarité.</translation>
    </message>
    <message>
        <source>The force goes no lower, and a flag is raised.</source>
        <translation>La force ne descend pas plus bas, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>The force goes no higher, and a flag is raised.</source>
        <translation>La force ne monte pas plus haut, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>A force before linearisation (CRAW). The points must rise.</source>
        <translation>Une force avant linéarisation (CRAW). Les points doivent être croissants.</translation>
    </message>
    <message>
        <source>Added to the force there, in thousandths of its unit.</source>
        <translation>Ajouté à la force en ce point, en millièmes de son unité.</translation>
    </message>
    <message>
        <source>The bridge signal is enlarged by this share there.</source>
        <translation>Le signal du pont est augmenté de cette proportion en ce point.</translation>
    </message>
    <message>
        <source>Force below the cell&apos;s lower limit</source>
        <translation>Force sous la limite basse capteur</translation>
    </message>
    <message>
        <source>Force above the cell&apos;s upper limit</source>
        <translation>Force au-delà de la limite haute capteur</translation>
    </message>
    <message>
        <source>Weight below the system&apos;s lower limit</source>
        <translation>Poids sous la limite basse système</translation>
    </message>
    <message>
        <source>Weight above the system&apos;s upper limit</source>
        <translation>Poids au-delà de la limite haute système</translation>
    </message>
    <message>
        <source>Adds about 0.8 mV/V, until the shunt is switched off (SCOF) or the device restarts.</source>
        <translation>Ajoute environ 0,8 mV/V, jusqu’à la désactivation du shunt (SCOF) ou au redémarrage de l’appareil.</translation>
    </message>
    <message>
        <source>The device&apos;s address on the bus. Replies use the next one up.</source>
        <translation>L’adresse de l’appareil sur le bus. Les réponses utilisent la suivante.</translation>
    </message>
    <message>
        <source>Forgets the errors that the CAN controller has seen (CANSTATUS).</source>
        <translation>Efface les erreurs vues par le contrôleur CAN (CANSTATUS).</translation>
    </message>
    <message>
        <source>the commands to start and stop (STRMON, STRMOFF)</source>
        <translation>les commandes de démarrage et d’arrêt (STRMON, STRMOFF)</translation>
    </message>
    <message>
        <source>Only where streaming is started by command (STRMTYPE 0).</source>
        <translation>Seulement si le flux est démarré par commande (STRMTYPE 0).</translation>
    </message>
    <message>
        <source>Each device has 5.6 to 18 V between +V and −V, at the far end too. Allow 60 mA for each. A reversed supply can destroy it.</source>
        <translation>Chaque appareil a de 5,6 à 18 V entre +V et −V, même en bout de ligne. Prévoyez 60 mA pour chacun. Une alimentation inversée peut le détruire.</translation>
    </message>
    <message>
        <source>CANH goes to CAN H and CANL to CAN L, on one twisted pair.</source>
        <translation>CANH va à CAN H et CANL à CAN L, sur une même paire torsadée.</translation>
    </message>
    <message>
        <source>The adapter&apos;s CAN ground is joined to the supply&apos;s minus.</source>
        <translation>La masse CAN de l’adaptateur est reliée au moins de l’alimentation.</translation>
    </message>
    <message>
        <source>The bus is short enough for its rate: 100 m at the factory&apos;s 500 kbit/s, and 500 m at 125 kbit/s.</source>
        <translation>Le bus est assez court pour son débit : 100 m au débit d’usine de 500 kbit/s, et 500 m à 125 kbit/s.</translation>
    </message>
    <message>
        <source>The devices&apos; identifiers are at least 2 apart. Every new one has identifier 1.</source>
        <translation>Les identifiants des appareils sont espacés d’au moins 2. Tout appareil neuf a l’identifiant 1.</translation>
    </message>
    <message>
        <source>The cell answers too few questions to show how it computes its checksum (CRC).</source>
        <translation>Le capteur répond à trop peu de requêtes pour montrer comment il calcule sa somme de contrôle (CRC).</translation>
    </message>
    <message>
        <source>This cell computes its checksum (CRC) in a way that Steelyard does not know, so messages go unchecked. Noise on the line could alter a weight unseen, or turn a read into a command.</source>
        <translation>Ce capteur calcule sa somme de contrôle (CRC) d’une façon inconnue de Steelyard : les messages ne sont donc pas contrôlés. Des parasites sur la ligne pourraient fausser un poids à votre insu, ou transformer une lecture en commande.</translation>
    </message>
    <message>
        <source>With the few digits that the device keeps, this filter is unstable. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Avec le peu de chiffres que garde l’appareil, ce filtre est instable. Choisissez une fréquence plus haute, un ordre plus bas ou une cadence plus basse.</translation>
    </message>
    <message>
        <source>With the few digits that the device keeps, this filter would make every weight wrong by %1 ppm. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Avec le peu de chiffres que garde l’appareil, ce filtre fausserait chaque poids de %1 ppm. Choisissez une fréquence plus haute, un ordre plus bas ou une cadence plus basse.</translation>
    </message>
    <message>
        <source>registers from %1, %2 in all</source>
        <translation>registres à partir de %1, %2 en tout</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Exception</translation>
    </message>
    <message>
        <source>Refused with Modbus exception %1</source>
        <translation>Refusé avec l’exception Modbus %1</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Premier registre</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registres</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registre</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>Registre %1</translation>
    </message>
    <message>
        <source>This is some other Modbus device: what it sends does not add up to gross, tare and net.</source>
        <translation>C’est un autre appareil Modbus : ce qu’il envoie ne correspond pas à un brut, une tare et un net.</translation>
    </message>
    <message>
        <source>This Modbus device does not show itself to be an AXD-C. If it is something else, the number shown is no weight.</source>
        <translation>Rien ne prouve que cet appareil Modbus est un AXD-C. Si c’est autre chose, le nombre affiché n’est pas un poids.</translation>
    </message>
    <message>
        <source>Set point %1 watches a checkweigher&apos;s result, so it can only switch as a window, not with hysteresis.</source>
        <translation>Le seuil %1 surveille le résultat d’une trieuse : il ne peut commuter qu’en fenêtre, pas avec hystérésis.</translation>
    </message>
    <message>
        <source>This cannot be undone here: Steelyard can read a Modbus cell, but cannot set it or switch it back.</source>
        <translation>Ceci ne peut pas être défait ici : Steelyard peut lire un capteur Modbus, mais ni le régler ni le ramener à son protocole précédent.</translation>
    </message>
    <message>
        <source>unknown command</source>
        <translation>commande inconnue</translation>
    </message>
    <message>
        <source>the command failed</source>
        <translation>la commande a échoué</translation>
    </message>
    <message>
        <source>Stream %1 for %2 ms</source>
        <translation>Émettre %1 en flux pendant %2 ms</translation>
    </message>
    <message>
        <source>What the test load is to read once the span is calibrated.</source>
        <translation>Ce que la charge d’essai doit indiquer une fois la pente étalonnée.</translation>
    </message>
    <message>
        <source>Takes the present load as the calibration load. Calibrate the zero first.</source>
        <translation>Prend la charge actuelle comme charge d’étalonnage. Étalonnez d’abord le zéro.</translation>
    </message>
    <message>
        <source>The supply&apos;s voltage and pins are those of the cell&apos;s own data sheet.</source>
        <translation>La tension et les broches d’alimentation sont celles de la fiche technique du capteur.</translation>
    </message>
    <message>
        <source>With two 5-pin connectors, TA/RA is pin 4 and TB/RB pin 5 of C2. With two 8-pin connectors, they are pins 7 and 8 of C1.</source>
        <translation>Avec deux connecteurs à 5 broches, TA/RA est la broche 4 et TB/RB la broche 5 de C2. Avec deux connecteurs à 8 broches, ce sont les broches 7 et 8 de C1.</translation>
    </message>
    <message>
        <source>The adapter is set to two wires (half duplex). Makers disagree on which wire is A: if nothing answers, swap the two.</source>
        <translation>L’adaptateur est réglé sur deux fils (semi-duplex). Les fabricants ne s’accordent pas sur le fil A : si rien ne répond, inversez les deux.</translation>
    </message>
    <message>
        <source>There is 150 Ω at each end of the bus, and nowhere else.</source>
        <translation>Il y a 150 Ω à chaque extrémité du bus, et nulle part ailleurs.</translation>
    </message>
    <message>
        <source>The cable is a shielded twisted pair of at most 1200 m, or 600 m at 115200 bit/s.</source>
        <translation>Le câble est une paire torsadée blindée d’au plus 1200 m, ou 600 m à 115200 bit/s.</translation>
    </message>
    <message>
        <source>Each cell has an address of its own. Every new one has address 1, at 9600 bit/s.</source>
        <translation>Chaque capteur a sa propre adresse. Tout capteur neuf a l’adresse 1, à 9600 bit/s.</translation>
    </message>
    <message>
        <source>Dead: no reply</source>
        <translation>Hors service : ne répond pas</translation>
    </message>
    <message>
        <source>Dead: broken bridge</source>
        <translation>Hors service : pont coupé</translation>
    </message>
    <message>
        <source>Dead: ignores the load</source>
        <translation>Hors service : ignore la charge</translation>
    </message>
    <message>
        <source>Drifts</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Does not return to zero</source>
        <translation>Ne revient pas à zéro</translation>
    </message>
    <message>
        <source>Intermittent cable</source>
        <translation>Faux contact du câble</translation>
    </message>
    <message>
        <source>The deck binds there</source>
        <translation>Tablier bridé à cet endroit</translation>
    </message>
    <message>
        <source>Too low: the deck rocks</source>
        <translation>Trop bas : le tablier boite</translation>
    </message>
    <message>
        <source>This rig has no cell under a deck at position %1.</source>
        <translation>Ce banc n’a pas de capteur sous un tablier en position %1.</translation>
    </message>
    <message>
        <source>starts or ends a fault at that position of the deck</source>
        <translation>déclenche ou arrête un défaut à cette position du tablier</translation>
    </message>
    <message>
        <source>Line %1 of the script: %2</source>
        <translation>Ligne %1 du script : %2</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 ne peut pas être lu : %2</translation>
    </message>
    <message>
        <source>%1 is too long for a script: the limit is 1 MB.</source>
        <translation>%1 est trop long pour un script : la limite est de 1 Mo.</translation>
    </message>
    <message>
        <source>Write a time in seconds, no earlier than the line before, and then a command, as in &quot;10 load 500&quot;.</source>
        <translation>Écrivez un temps en secondes, au moins égal à celui de la ligne précédente, puis une commande, comme « 10 load 500 ».</translation>
    </message>
    <message>
        <source>The manual leaves open how this cell applies its zero. Steelyard checks the weight after writing, and if it is wrong, writes %1 as the user zero (ZER) instead.</source>
        <translation>Le manuel ne précise pas comment ce capteur applique son zéro. Steelyard contrôle le poids après l’écriture et, s’il est faux, écrit plutôt %1 comme zéro utilisateur (ZER).</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Interrogation</translation>
    </message>
    <message>
        <source>The checksum on weights (CHK) is still on, since other equipment is using the line. An indicator may not understand such weights: restart the cell, or connect to it again once the line is quiet.</source>
        <translation>La somme de contrôle des poids (CHK) est restée activée, car un autre équipement utilise la ligne. Un indicateur risque de ne pas comprendre ces poids : redémarrez le capteur, ou reconnectez-le quand la ligne sera libre.</translation>
    </message>
    <message>
        <source>The status (STU) is %1, with a flag that the manual calls reserved. It is not taken for a fault.</source>
        <translation>L’état (STU) vaut %1, avec un drapeau que le manuel dit réservé. Il n’est pas considéré comme un défaut.</translation>
    </message>
    <message>
        <source>The user zero (ZER) is %1, and must lie within ±%2, the nominal scaling (NOM).</source>
        <translation>Le zéro utilisateur (ZER) vaut %1, et doit rester dans ±%2, l’échelle nominale (NOM).</translation>
    </message>
    <message>
        <source>By serial number</source>
        <translation>Par le numéro de série</translation>
    </message>
    <message>
        <source>Give a free address to the cell with this serial number. That reaches a new cell, and one of two that share an address.</source>
        <translation>Donner une adresse libre au capteur portant ce numéro de série. Cela atteint un capteur neuf, ou l’un de deux capteurs à la même adresse.</translation>
    </message>
    <message>
        <source>As the only new cell</source>
        <translation>Comme seul capteur neuf</translation>
    </message>
    <message>
        <source>Give a free address to a new cell. At its factory address 00, no scan can find it.</source>
        <translation>Donner une adresse libre à un capteur neuf. À son adresse d’usine 00, aucune recherche ne le trouve.</translation>
    </message>
    <message>
        <source>In counts. At the cell&apos;s capacity it is the nominal scaling (NOM) times the user gain (GAI).</source>
        <translation>En points. À la capacité du capteur, c’est l’échelle nominale (NOM) multipliée par le gain utilisateur (GAI).</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower. The manual gives no frequencies or settling times.</source>
        <translation>Un réglage plus élevé est plus stable et plus lent. Le manuel ne donne ni fréquences ni temps de stabilisation.</translation>
    </message>
    <message>
        <source>Keeps the present weight, which this row then shows.</source>
        <translation>Garde le poids actuel, que cette ligne affiche ensuite.</translation>
    </message>
    <message>
        <source>Every cell on the bus keeps its weight at one instant.</source>
        <translation>Tous les capteurs du bus gardent leur poids au même instant.</translation>
    </message>
    <message>
        <source>The counts that are taken off, up to the nominal scaling (NOM) either way. The zero action measures it.</source>
        <translation>Les points qui sont déduits, au plus l’échelle nominale (NOM) dans chaque sens. La mise à zéro les mesure.</translation>
    </message>
    <message>
        <source>Stores the present load as the user zero (ZER). The cell has no tare.</source>
        <translation>Mémorise la charge actuelle comme zéro utilisateur (ZER). Le capteur n’a pas de tare.</translation>
    </message>
    <message>
        <source>While this is off, Steelyard switches CRC-8 on for its own readings, and off again afterwards.</source>
        <translation>Tant qu’elle est désactivée, Steelyard active le CRC-8 pour ses propres mesures, puis le désactive.</translation>
    </message>
    <message>
        <source>Each cell has 7.5 to 18 V between red (RD, plus) and black (BK), at the far end too.</source>
        <translation>Chaque capteur a de 7,5 à 18 V entre le rouge (RD, plus) et le noir (BK), même en bout de ligne.</translation>
    </message>
    <message>
        <source>The adapter is set to four wires (full duplex).</source>
        <translation>L’adaptateur est réglé sur quatre fils (duplex intégral).</translation>
    </message>
    <message>
        <source>The adapter&apos;s TX+ goes to green (GN) and its TX− to blue (BU). Its RX+ goes to yellow (YE) and its RX− to white (WH).</source>
        <translation>TX+ de l’adaptateur va au vert (GN) et TX− au bleu (BU). RX+ va au jaune (YE) et RX− au blanc (WH).</translation>
    </message>
    <message>
        <source>There is 120 Ω at the ends of each pair, and nowhere else.</source>
        <translation>Il y a 120 Ω aux extrémités de chaque paire, et nulle part ailleurs.</translation>
    </message>
    <message>
        <source>The cable is shielded, has twisted pairs, and is at most 1000 m long.</source>
        <translation>Le câble est blindé, à paires torsadées, et mesure au plus 1000 m.</translation>
    </message>
    <message>
        <source>Each cell has an address of its own, from 1 to 32. The factory&apos;s rate is 19200 bit/s.</source>
        <translation>Chaque capteur a sa propre adresse, de 1 à 32. Le débit d’usine est de 19200 bit/s.</translation>
    </message>
    <message>
        <source>The cell gives another user zero (ZER) each time. The line is noisy, or two devices share the address.</source>
        <translation>Le capteur donne un zéro utilisateur (ZER) différent à chaque fois. La ligne est parasitée, ou deux appareils partagent l’adresse.</translation>
    </message>
    <message>
        <source>From that, the old user zero (ZER) is worked out as %1, give or take the weight&apos;s noise.</source>
        <translation>On en déduit que l’ancien zéro utilisateur (ZER) valait %1, au bruit du poids près.</translation>
    </message>
    <message>
        <source>If that does not bring the weight back, set the user zero (ZER) to %1.</source>
        <translation>Si cela ne rétablit pas le poids, réglez le zéro utilisateur (ZER) sur %1.</translation>
    </message>
    <message>
        <source>The user zero (ZER) was %1: set it to that again.</source>
        <translation>Le zéro utilisateur (ZER) valait %1 : remettez-le à cette valeur.</translation>
    </message>
    <message>
        <source>The old user zero (ZER) is not known: take it from a backup, or zero the empty scale.</source>
        <translation>L’ancien zéro utilisateur (ZER) n’est pas connu : reprenez-le d’une sauvegarde, ou mettez à zéro la bascule vide.</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Câblage</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Récupérer…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>Rechercher des appareils…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Historique…</translation>
    </message>
    <message>
        <source>The window was too busy to draw the report&apos;s plots. Save it again.</source>
        <translation>La fenêtre était trop occupée pour tracer les graphiques du rapport. Enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>This command cannot make a PDF. Use “report” for it.</source>
        <translation>Cette commande ne peut pas créer de PDF. Utilisez « report » pour cela.</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>BROUILLON</translation>
    </message>
    <message>
        <source>C&amp;alibrate a scale…</source>
        <translation>É&amp;talonner une bascule…</translation>
    </message>
    <message>
        <source>A silo, tank or bridge as a whole, with few weights or none.</source>
        <translation>Un silo, une cuve ou un pont-bascule dans son ensemble, avec peu ou pas de poids.</translation>
    </message>
    <message>
        <source>&amp;Trim a corner…</source>
        <translation>Corriger un &amp;angle…</translation>
    </message>
    <message>
        <source>Change the span of one cell of a scale by hand.</source>
        <translation>Modifier à la main la pente d’un capteur d’une bascule.</translation>
    </message>
    <message>
        <source>Re&amp;number a scale…</source>
        <translation>&amp;Renuméroter une bascule…</translation>
    </message>
    <message>
        <source>Make the cells&apos; addresses follow the deck.</source>
        <translation>Mettre les adresses des capteurs dans l’ordre du tablier.</translation>
    </message>
    <message>
        <source>&amp;Wiring…</source>
        <translation>Câb&amp;lage…</translation>
    </message>
    <message>
        <source>See how each family is wired, and what to check when nothing answers.</source>
        <translation>Voir le câblage de chaque famille, et quoi vérifier quand rien ne répond.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Débit en bit/s</translation>
    </message>
    <message>
        <source>Cell %1 is dead: it answers, but reports a fault: %2. Its bridge or a wire to it is probably broken.</source>
        <translation>Le capteur %1 est hors service : il répond, mais signale un défaut : %2. Son pont, ou un fil du pont, est probablement coupé.</translation>
    </message>
    <message>
        <source>The scale&apos;s make and type</source>
        <translation>La marque et le type de la bascule</translation>
    </message>
    <message>
        <source>The scale&apos;s serial number</source>
        <translation>Le numéro de série de la bascule</translation>
    </message>
    <message>
        <source>The number of its type approval</source>
        <translation>Le numéro de son approbation de modèle</translation>
    </message>
    <message>
        <source>Its Min, where that is not the one of its class</source>
        <translation>Sa portée minimale, si ce n’est pas celle de sa classe</translation>
    </message>
    <message>
        <source>The indicator&apos;s make and type</source>
        <translation>La marque et le type de l’indicateur</translation>
    </message>
    <message>
        <source>The indicator&apos;s serial number</source>
        <translation>Le numéro de série de l’indicateur</translation>
    </message>
    <message>
        <source>Its id or its certificate&apos;s number; or a scale&apos;s name, for its last visit</source>
        <translation>Son identifiant ou le numéro de son certificat ; ou le nom d’une bascule, pour sa dernière visite</translation>
    </message>
    <message>
        <source>It has been replaced by %1.</source>
        <translation>Il a été remplacé par %1.</translation>
    </message>
    <message>
        <source>Show a certificate&apos;s state, verdict and details</source>
        <translation>Afficher l’état, le verdict et les détails d’un certificat</translation>
    </message>
    <message>
        <source>Fill in or correct a draft</source>
        <translation>Compléter ou corriger un brouillon</translation>
    </message>
    <message>
        <source>The seals as they were found</source>
        <translation>Les scellements avant intervention</translation>
    </message>
    <message>
        <source>The seals as they were left</source>
        <translation>Les scellements après intervention</translation>
    </message>
    <message>
        <source>During the tests, in °C</source>
        <translation>Pendant les essais, en °C</translation>
    </message>
    <message>
        <source>Anything else that the certificate should say</source>
        <translation>Toute autre mention à porter sur le certificat</translation>
    </message>
    <message>
        <source>The next visit, as 2027-03-31</source>
        <translation>La prochaine visite, sous la forme 2027-03-31</translation>
    </message>
    <message>
        <source>Give an amendment the names and addresses that the records have now</source>
        <translation>Reprendre dans un rectificatif les noms et adresses actuels des dossiers</translation>
    </message>
    <message>
        <source>Give a draft its number; it never changes after that</source>
        <translation>Attribuer son numéro à un brouillon ; il ne change plus ensuite</translation>
    </message>
    <message>
        <source>Begin a new revision of an issued certificate, as a draft</source>
        <translation>Commencer une nouvelle révision d’un certificat émis, comme brouillon</translation>
    </message>
    <message>
        <source>It is printed on the new revision</source>
        <translation>Il est imprimé sur la nouvelle révision</translation>
    </message>
    <message>
        <source>Delete a draft, with its measurements</source>
        <translation>Supprimer un brouillon, avec ses mesures</translation>
    </message>
    <message>
        <source>The draft has been deleted.</source>
        <translation>Le brouillon a été supprimé.</translation>
    </message>
    <message>
        <source>due %1</source>
        <translation>échéance %1</translation>
    </message>
    <message>
        <source>List or search the scales by customer and site, with their visits</source>
        <translation>Lister ou rechercher les bascules par client et par site, avec leurs visites</translation>
    </message>
    <message>
        <source>The archived scales, in place of the others</source>
        <translation>Les bascules archivées, au lieu des autres</translation>
    </message>
    <message>
        <source>List the scales that are due this month, or overdue</source>
        <translation>Lister les bascules à échéance ce mois-ci, ou en retard</translation>
    </message>
    <message>
        <source>Up to the end of another month, as 2027-03</source>
        <translation>Jusqu’à la fin d’un autre mois, sous la forme 2027-03</translation>
    </message>
    <message>
        <source>“%1” is not a month. Write it as 2027-03.</source>
        <translation>« %1 » n’est pas un mois. Écrivez-le sous la forme 2027-03.</translation>
    </message>
    <message>
        <source>Every scale of this customer, in place of one scale</source>
        <translation>Toutes les bascules de ce client, au lieu d’une seule</translation>
    </message>
    <message>
        <source>Only those at this site of that customer</source>
        <translation>Seulement celles de ce site de ce client</translation>
    </message>
    <message>
        <source>Give a scale, or else --of-customer and perhaps --of-site.</source>
        <translation>Indiquez une bascule, ou bien --of-customer et éventuellement --of-site.</translation>
    </message>
    <message>
        <source>No scale is on record for that customer and site.</source>
        <translation>Aucune bascule n’est répertoriée pour ce client et ce site.</translation>
    </message>
    <message>
        <source>Correct the names and addresses of scales, or a scale&apos;s nameplate</source>
        <translation>Corriger les noms et adresses de bascules, ou la plaque signalétique d’une bascule</translation>
    </message>
    <message>
        <source>The scale&apos;s new name</source>
        <translation>Le nouveau nom de la bascule</translation>
    </message>
    <message>
        <source>The customer&apos;s new name</source>
        <translation>Le nouveau nom du client</translation>
    </message>
    <message>
        <source>The site&apos;s new name</source>
        <translation>Le nouveau nom du site</translation>
    </message>
    <message>
        <source>A name or a nameplate belongs to one scale, and these are several.</source>
        <translation>Un nom ou une plaque signalétique appartient à une seule bascule, et il y en a ici plusieurs.</translation>
    </message>
    <message>
        <source>Take scales out of the lists, and keep their certificates</source>
        <translation>Retirer des bascules des listes, en gardant leurs certificats</translation>
    </message>
    <message>
        <source>Bring them back</source>
        <translation>Les désarchiver</translation>
    </message>
    <message>
        <source>Back in the lists:</source>
        <translation>De retour dans les listes :</translation>
    </message>
    <message>
        <source>Archived:</source>
        <translation>Archivées :</translation>
    </message>
    <message>
        <source>Show a scale&apos;s as-found errors over the years</source>
        <translation>Afficher les erreurs d’une bascule avant intervention, au fil des ans</translation>
    </message>
    <message>
        <source>A file whose name ends in .pdf, .csv or .json; or a folder, for a PDF that is named after its number</source>
        <translation>Un fichier dont le nom finit par .pdf, .csv ou .json ; ou un répertoire, pour un PDF nommé d’après son numéro</translation>
    </message>
    <message>
        <source>It is a draft, and marked as one.</source>
        <translation>C’est un brouillon, marqué comme tel.</translation>
    </message>
    <message>
        <source>Who issued that certificate</source>
        <translation>L’émetteur de ce certificat</translation>
    </message>
    <message>
        <source>How this computer numbers certificates, as K-{YYYY}-{NNNN}</source>
        <translation>Le modèle des numéros de certificat de cet ordinateur, comme K-{YYYY}-{NNNN}</translation>
    </message>
    <message>
        <source>The running number to go on from</source>
        <translation>Le numéro d’ordre à partir duquel continuer</translation>
    </message>
    <message>
        <source>The usual time between two visits to a scale</source>
        <translation>L’intervalle habituel entre deux visites d’une bascule</translation>
    </message>
    <message>
        <source>The next certificate will be %1.</source>
        <translation>Le prochain certificat sera %1.</translation>
    </message>
    <message>
        <source>The first address; if not given, the present addresses are used again</source>
        <translation>La première adresse ; par défaut, les adresses actuelles sont réutilisées</translation>
    </message>
    <message>
        <source>The device&apos;s scaling, zero or stage has changed, so the loads must be taken again.</source>
        <translation>L’échelle, le zéro ou l’étage de l’appareil a changé : les charges doivent être relevées à nouveau.</translation>
    </message>
    <message>
        <source>“%1” and “%2” give the indication. An error that fails is marked %3.</source>
        <translation>« %1 » et « %2 » donnent l’indication. Toute erreur hors tolérance porte la mention « %3 ».</translation>
    </message>
    <message>
        <source>Draft amendment</source>
        <translation>Brouillon de rectificatif</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Remplacé</translation>
    </message>
    <message>
        <source>As found, over the years</source>
        <translation>Avant intervention, au fil des ans</translation>
    </message>
    <message>
        <source>Worst error (% of its limit)</source>
        <translation>Pire erreur (% de son EMT)</translation>
    </message>
    <message>
        <source>Weighing</source>
        <translation>Pesage</translation>
    </message>
    <message>
        <source>No issued visit has tested this scale as it was found.</source>
        <translation>Aucun certificat émis ne comporte d’essai de cette bascule avant intervention.</translation>
    </message>
    <message>
        <source>The deck probably binds near cell %1: something beside the cell takes part of the load, and left its zero %2 off after a load of %3. Look for debris, a tight bumper or check rod, or a stiff pipe.</source>
        <translation>Le tablier est probablement bridé près du capteur %1 : un appui parasite reprend une partie de la charge, et a laissé son zéro décalé de %2 après une charge de %3. Cherchez des débris, une butée ou un tirant trop serré, ou un tuyau rigide.</translation>
    </message>
    <message>
        <source>Cell %1 does not return to zero: it kept %2 after a load of %3. It may have been overloaded. If its mounting is free, replace the cell.</source>
        <translation>Le capteur %1 ne revient pas à zéro : il a gardé %2 après une charge de %3. Il a peut-être subi une surcharge. Si son montage est libre, remplacez le capteur.</translation>
    </message>
    <message>
        <source>The deck rocks: cell %1 has lost %2 of its dead load to its neighbours, so it stands too low. Check its footing, and shim it.</source>
        <translation>Le tablier boite : le capteur %1 a cédé %2 de sa charge morte à ses voisins, il est donc trop bas. Vérifiez son assise, et calez-le.</translation>
    </message>
    <message>
        <source>The deck rocks: cells %1 have each lost about %2 of dead load to their neighbours. One of them stands too low, and the readings cannot tell which. Check their footings, and shim.</source>
        <translation>Le tablier boite : les capteurs %1 ont cédé chacun environ %2 de charge morte à leurs voisins. L’un d’eux est trop bas, sans que les mesures disent lequel. Vérifiez leurs assises, et calez.</translation>
    </message>
    <message>
        <source>If the load stands where it was asked for, find the positions first.</source>
        <translation>Si la charge est bien à l’endroit demandé, repérez d’abord les positions.</translation>
    </message>
    <message>
        <source>Take the weights off, and add about %1 of material.</source>
        <translation>Retirez les poids, et ajoutez environ %1 de produit.</translation>
    </message>
    <message>
        <source>Add the weighed %1.</source>
        <translation>Ajoutez la quantité pesée de %1.</translation>
    </message>
    <message>
        <source>With its present settings, the zero of cell %1 cannot be worked out. Measure the zero instead.</source>
        <translation>Avec ses réglages actuels, le zéro du capteur %1 ne peut pas être calculé. Mesurez plutôt le zéro.</translation>
    </message>
    <message>
        <source>The span changes by %1 %, which is a lot for a calibrated scale. Check the figures.</source>
        <translation>La pente change de %1 %, ce qui est beaucoup pour une bascule étalonnée. Vérifiez les valeurs.</translation>
    </message>
    <message>
        <source>Put on %1 of weights, and take substitute load off until the scale shows what it did, about %2</source>
        <translation>Posez %1 de poids, et retirez du lest jusqu’à retrouver l’indication précédente, environ %2</translation>
    </message>
    <message>
        <source>%1 addresses were asked a few times without a reply, as in a search.</source>
        <translation>%1 adresses ont été interrogées quelques fois sans réponse, comme lors d’une recherche.</translation>
    </message>
    <message>
        <source>Start byte</source>
        <translation>Octet de début</translation>
    </message>
    <message>
        <source>Keep what is offered. As weights, type 150 pieces of 10 kg. The scale is new, so say that in place of the test as found. At each load, press F7 and then Enter.</source>
        <translation>Gardez ce qui est proposé. Comme poids, saisissez 150 pièces de 10 kg. La bascule est neuve : indiquez-le à la place de l’essai avant intervention. À chaque charge, appuyez sur F7 puis sur Entrée.</translation>
    </message>
    <message>
        <source>The loads reach %1, but the cell shows only about %2 at its capacity. Calibrate it first.</source>
        <translation>Les charges atteignent %1, mais le capteur n’indique qu’environ %2 à sa capacité. Étalonnez-le d’abord.</translation>
    </message>
    <message>
        <source>Error (ppm of top load)</source>
        <translation>Erreur (ppm de la charge max.)</translation>
    </message>
    <message>
        <source>If this load is right, take the others again.</source>
        <translation>Si cette charge est juste, relevez les autres à nouveau.</translation>
    </message>
    <message>
        <source>⚠ The greatest load, %1, is far above the others. If it is mistyped, it can destroy the cells.</source>
        <translation>⚠ La plus forte charge, %1, dépasse de loin les autres. Si c’est une faute de frappe, elle peut détruire les capteurs.</translation>
    </message>
    <message>
        <source>The greatest load is %1, which every cell must be able to bear.</source>
        <translation>La plus forte charge est de %1 : chaque capteur doit pouvoir la supporter.</translation>
    </message>
    <message>
        <source>No table is written to the cells.</source>
        <translation>Aucune table n’est écrite dans les capteurs.</translation>
    </message>
    <message>
        <source>That scale has had no visit yet. Its calibrations are listed with the records.</source>
        <translation>Cette bascule n’a pas encore eu de visite. Ses étalonnages figurent dans les dossiers.</translation>
    </message>
    <message>
        <source>No device has been moved.</source>
        <translation>Aucun appareil n’a changé de débit.</translation>
    </message>
    <message>
        <source>If its power was not really off, go back and take this step again.</source>
        <translation>Si son alimentation n’a pas vraiment été coupée, revenez en arrière et refaites cette étape.</translation>
    </message>
    <message>
        <source>%1 needs a CAN adapter, and %2 is a serial port.</source>
        <translation>%1 exige un adaptateur CAN, et %2 est un port série.</translation>
    </message>
    <message>
        <source>%1 needs a serial port, and %2 is a CAN adapter.</source>
        <translation>%1 exige un port série, et %2 est un adaptateur CAN.</translation>
    </message>
    <message>
        <source>--address is empty.</source>
        <translation>--address est vide.</translation>
    </message>
    <message>
        <source>--serial names one device, so it cannot go with several addresses.</source>
        <translation>--serial désigne un seul appareil et ne peut donc pas accompagner plusieurs adresses.</translation>
    </message>
    <message>
        <source>%1 is a folder. Name a file in it, and each address gets its own.</source>
        <translation>%1 est un dossier. Indiquez un fichier dans ce dossier, et chaque adresse aura le sien.</translation>
    </message>
    <message>
        <source>Failed.</source>
        <translation>Échec.</translation>
    </message>
    <message>
        <source>%1 of %2 devices failed, at address %3. The first: %4</source>
        <translation>Échec pour %1 appareils sur %2, à l’adresse %3. Le premier : %4</translation>
    </message>
    <message>
        <source>No device was changed.</source>
        <translation>Aucun appareil n’a été modifié.</translation>
    </message>
    <message>
        <source>A shunt check has no load for a reference to measure.</source>
        <translation>Un contrôle par shunt n’a pas de charge qu’une référence puisse mesurer.</translation>
    </message>
    <message>
        <source>Another device with a sensor, as PORT[,ADDRESS[,BAUD]]; or an instrument, as PROFILE@PORT</source>
        <translation>Un autre appareil muni d’une sonde, sous la forme PORT[,ADDRESS[,BAUD]] ; ou un instrument, sous la forme PROFILE@PORT</translation>
    </message>
    <message>
        <source>%1, as PROFILE@PORT[,address=N][,baud=N][,format=7E1][,serial=TEXT][,certificate=TEXT]</source>
        <translation>%1, sous la forme PROFILE@PORT[,address=N][,baud=N][,format=7E1][,serial=TEXT][,certificate=TEXT]</translation>
    </message>
    <message>
        <source>Instrument: %1.</source>
        <translation>Instrument : %1.</translation>
    </message>
    <message>
        <source>The profile “%1” is untried on hardware. %2</source>
        <translation>Le profil « %1 » n’a pas été essayé sur du matériel réel. %2</translation>
    </message>
    <message>
        <source>An instrument that measures each load</source>
        <translation>Un instrument qui mesure chaque charge</translation>
    </message>
    <message>
        <source>The local gravity in m/s², where that instrument reads a force and the loads are masses, or the reverse</source>
        <translation>La pesanteur locale en m/s², si cet instrument indique une force alors que les charges sont des masses, ou l’inverse</translation>
    </message>
    <message>
        <source>--reference-gravity needs --reference-instrument.</source>
        <translation>--reference-gravity exige --reference-instrument.</translation>
    </message>
    <message>
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE, sim:RIG/BUS or replay:FILE</source>
        <translation>Un périphérique série, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE, sim:RIG/BUS ou replay:FILE</translation>
    </message>
    <message>
        <source>%1 is simulated: its values come from the file, and are not live.</source>
        <translation>%1 est simulé : ses valeurs viennent du fichier et ne sont pas lues en direct.</translation>
    </message>
    <message>
        <source>Show what tables would do for the cells of a finished run, and write them</source>
        <translation>Montrer ce que des tables apporteraient aux capteurs d’un essai terminé, et les écrire</translation>
    </message>
    <message>
        <source>Their numbers in the run, as 1,3,8-12; if not given, all that tables would improve</source>
        <translation>Leurs numéros dans l’essai, sous la forme 1,3,8-12 ; par défaut, tous ceux que des tables amélioreraient</translation>
    </message>
    <message>
        <source>Then check them in the chamber, between the fitted points</source>
        <translation>Les contrôler ensuite dans l’enceinte, entre les points d’ajustement</translation>
    </message>
    <message>
        <source>This run has the cells 1 to %1, and “%2” is not among them.</source>
        <translation>Cet essai comprend les capteurs 1 à %1, et « %2 » n’en fait pas partie.</translation>
    </message>
    <message>
        <source>Tables would improve no cell of that run. %1</source>
        <translation>Des tables n’amélioreraient aucun capteur de cet essai. %1</translation>
    </message>
    <message>
        <source>That run has not finished. “lab resume” goes on with it.</source>
        <translation>Cet essai n’est pas terminé. « lab resume » le reprend.</translation>
    </message>
    <message>
        <source>Operator, conditions and equipment are those of the check, so they need --check.</source>
        <translation>L’opérateur, les conditions et l’équipement sont ceux du contrôle : ils exigent donc --check.</translation>
    </message>
    <message>
        <source>The tables are written and read back. Settings changed: %1.</source>
        <translation>Les tables sont écrites et relues. Réglages modifiés : %1.</translation>
    </message>
    <message>
        <source>They are not confirmed yet. “lab resume %1” checks them in the chamber.</source>
        <translation>Elles ne sont pas encore confirmées. « lab resume %1 » les contrôle dans l’enceinte.</translation>
    </message>
    <message>
        <source>Only this cell of the table, by its label or serial number</source>
        <translation>Seulement ce capteur du tableau, désigné par son libellé ou son numéro de série</translation>
    </message>
    <message>
        <source>Only this pass of a run&apos;s readings: before, after or corrected-not-in-device</source>
        <translation>Seulement cette passe des mesures d’un essai : before, after ou corrected-not-in-device</translation>
    </message>
    <message>
        <source>Compare one cell&apos;s runs over time</source>
        <translation>Comparer les essais d’un capteur au fil du temps</translation>
    </message>
    <message>
        <source>The cell&apos;s serial number; without it, the cells are listed</source>
        <translation>Le numéro de série du capteur ; à défaut, les capteurs sont listés</translation>
    </message>
    <message>
        <source>Its protocol, where two cells have that number</source>
        <translation>Son protocole, si deux capteurs portent ce numéro</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>No cell with a serial number has been in a run.</source>
        <translation>Aucun capteur ayant un numéro de série n’a fait l’objet d’un essai.</translation>
    </message>
    <message>
        <source>--output needs a cell&apos;s serial number.</source>
        <translation>--output exige le numéro de série d’un capteur.</translation>
    </message>
    <message>
        <source>Cells of %1 and of %2 have that number. Say which with --protocol.</source>
        <translation>Des capteurs %1 et %2 portent ce numéro. Précisez lequel avec --protocol.</translation>
    </message>
    <message>
        <source>List the profiles of instruments</source>
        <translation>Lister les profils d’instruments</translation>
    </message>
    <message>
        <source>only reads</source>
        <translation>lecture seule</translation>
    </message>
    <message>
        <source>Your own profiles go in %1.</source>
        <translation>Placez vos propres profils dans %1.</translation>
    </message>
    <message>
        <source>Save a copy of a profile, to adapt it</source>
        <translation>Enregistrer une copie d’un profil, pour l’adapter</translation>
    </message>
    <message>
        <source>A name from “instrument list”, or a profile&apos;s file</source>
        <translation>Un nom donné par « instrument list », ou le fichier d’un profil</translation>
    </message>
    <message>
        <source>The new file; among your own profiles if not given</source>
        <translation>Le nouveau fichier ; par défaut, parmi vos propres profils</translation>
    </message>
    <message>
        <source>%1 exists already. Name a new file with --output.</source>
        <translation>%1 existe déjà. Indiquez un nouveau fichier avec --output.</translation>
    </message>
    <message>
        <source>The copy would be %1.</source>
        <translation>La copie serait %1.</translation>
    </message>
    <message>
        <source>The copy is %1.</source>
        <translation>La copie est %1.</translation>
    </message>
    <message>
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT or sim:RIG/NAME</source>
        <translation>Un périphérique série, tcp:HOST:PORT, rfc2217:HOST:PORT ou sim:RIG/NAME</translation>
    </message>
    <message>
        <source>The profile&apos;s if not given</source>
        <translation>Valeur du profil par défaut</translation>
    </message>
    <message>
        <source>In bit/s; the profile&apos;s if not given</source>
        <translation>En bit/s ; celui du profil par défaut</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, as in 8N1 or 7E1; the profile&apos;s if not given</source>
        <translation>Bits de données, parité et bits d’arrêt, comme 8N1 ou 7E1 ; ceux du profil par défaut</translation>
    </message>
    <message>
        <source>Read a thermometer, chamber, indicator or balance</source>
        <translation>Lire un thermomètre, une enceinte climatique, un indicateur ou une balance</translation>
    </message>
    <message>
        <source>How many seconds a moving value has to settle; 3 if not given</source>
        <translation>Le nombre de secondes laissé à une valeur instable pour se stabiliser ; 3 par défaut</translation>
    </message>
    <message>
        <source>--wait takes from 0 to 3600 seconds.</source>
        <translation>--wait admet de 0 à 3600 secondes.</translation>
    </message>
    <message>
        <source>Set an instrument&apos;s set point, and read it back</source>
        <translation>Régler la consigne d’un instrument, et la relire</translation>
    </message>
    <message>
        <source>The set point, in the profile&apos;s unit</source>
        <translation>La consigne, dans l’unité du profil</translation>
    </message>
    <message>
        <source>The set point would be %1. Nothing was sent.</source>
        <translation>La consigne serait de %1. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The set point is %1, as read back.</source>
        <translation>La consigne relue est de %1.</translation>
    </message>
    <message>
        <source>A folder for each cell&apos;s report and data sheet, batch.pdf, batch.csv and readings.csv</source>
        <translation>Un dossier pour le rapport et la fiche technique de chaque capteur, batch.pdf, batch.csv et readings.csv</translation>
    </message>
    <message>
        <source>Go on with a run that was stopped or cut off, or check its tables</source>
        <translation>Reprendre un essai arrêté ou interrompu, ou contrôler ses tables</translation>
    </message>
    <message>
        <source>An instrument that sets the temperature, as PROFILE@PORT[,address=N][,baud=N][,format=8N1]</source>
        <translation>Un instrument qui règle la température, sous la forme PROFILE@PORT[,address=N][,baud=N][,format=8N1]</translation>
    </message>
    <message>
        <source>An instrument that puts the load on, in the same form</source>
        <translation>Un instrument qui applique la charge, sous la même forme</translation>
    </message>
    <message>
        <source>An instrument that gives the temperature, or a device as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Un instrument qui donne la température, ou un appareil sous la forme PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>An instrument or a cell that gives the load, in the same forms</source>
        <translation>Un instrument ou un capteur qui donne la charge, sous les mêmes formes</translation>
    </message>
    <message>
        <source>Who takes it</source>
        <translation>La personne qui réalise l’essai</translation>
    </message>
    <message>
        <source>Where it is taken</source>
        <translation>Le lieu de l’essai</translation>
    </message>
    <message>
        <source>In °C</source>
        <translation>En °C</translation>
    </message>
    <message>
        <source>Of the room, in %</source>
        <translation>Celle du local, en %</translation>
    </message>
    <message>
        <source>Of the air, in hPa</source>
        <translation>Celle de l’air, en hPa</translation>
    </message>
    <message>
        <source>Any text for the report</source>
        <translation>Un texte libre pour le rapport</translation>
    </message>
    <message>
        <source>For the report: ROLE,description=TEXT[,serial=TEXT][,certificate=TEXT][,uncertainty=0.1°C][,due=YYYY-MM-DD], where ROLE is one of %1</source>
        <translation>Pour le rapport : ROLE,description=TEXT[,serial=TEXT][,certificate=TEXT][,uncertainty=0.1°C][,due=YYYY-MM-DD], où ROLE est à choisir parmi %1</translation>
    </message>
    <message>
        <source>Keep the fast time of “simulate --rig-clock”, on its ports only</source>
        <translation>Suivre le temps accéléré de « simulate --rig-clock », sur ses ports seulement</translation>
    </message>
    <message>
        <source>Where its cells are now, if that has changed</source>
        <translation>L’endroit où sont maintenant ses capteurs, s’il a changé</translation>
    </message>
    <message>
        <source>A run keeps the devices that it began with.</source>
        <translation>Un essai garde les appareils avec lesquels il a commencé.</translation>
    </message>
    <message>
        <source>A run keeps the operator, conditions and equipment that it began with.</source>
        <translation>Un essai garde l’opérateur, les conditions et l’équipement avec lesquels il a commencé.</translation>
    </message>
    <message>
        <source>Check of the tables, %1</source>
        <translation>Contrôle des tables, %1</translation>
    </message>
    <message>
        <source>“lab apply %1 --dry-run” shows what tables would do for these cells.</source>
        <translation>« lab apply %1 --dry-run » montre ce que des tables apporteraient à ces capteurs.</translation>
    </message>
    <message>
        <source>Try one of the programs that a test plan names</source>
        <translation>Essayer l’un des programmes cités dans un plan d’essai</translation>
    </message>
    <message>
        <source>%1: no answer from %2</source>
        <translation>%1 : aucune réponse de %2</translation>
    </message>
    <message>
        <source>%1: trying %2, about %3 s left</source>
        <translation>%1 : essai de %2, encore environ %3 s</translation>
    </message>
    <message>
        <source>No device found. No answer came from:</source>
        <translation>Aucun appareil trouvé. Aucune réponse n’est venue de :</translation>
    </message>
    <message>
        <source>Read the site&apos;s indicator in place of the cells</source>
        <translation>Lire l’indicateur du site à la place des capteurs</translation>
    </message>
    <message>
        <source>Give either --table or --indicator.</source>
        <translation>Indiquez soit --table, soit --indicator.</translation>
    </message>
    <message>
        <source>Or read that from the indicator itself</source>
        <translation>Ou lire cette valeur sur l’indicateur lui-même</translation>
    </message>
    <message>
        <source>Give both --load and --shown, or --load and --indicator.</source>
        <translation>Indiquez à la fois --load et --shown, ou --load et --indicator.</translation>
    </message>
    <message>
        <source>Serve a simulated rig on pseudo-terminals or TCP ports</source>
        <translation>Mettre un banc simulé à disposition sur des pseudo-terminaux ou des ports TCP</translation>
    </message>
    <message>
        <source>Serve TCP ports of this computer, as it always does on Windows</source>
        <translation>Utiliser des ports TCP de cet ordinateur, comme c’est toujours le cas sous Windows</translation>
    </message>
    <message>
        <source>A new file, through which the lab&apos;s commands make the rig&apos;s time leap ahead</source>
        <translation>Un nouveau fichier, par lequel les commandes du labo font avancer par bonds le temps du banc</translation>
    </message>
    <message>
        <source>A leap is of 0 to 86400 seconds.</source>
        <translation>Un bond dure de 0 à 86400 secondes.</translation>
    </message>
    <message>
        <source>The file to write; with several addresses, each gets NAME-ADDRESS.EXT</source>
        <translation>Le fichier à écrire ; avec plusieurs adresses, chacune reçoit NAME-ADDRESS.EXT</translation>
    </message>
    <message>
        <source>Save a support bundle of a whole bus or scale</source>
        <translation>Créer un fichier d’assistance pour tout un bus ou toute une bascule</translation>
    </message>
    <message>
        <source>The bus; with --scale, where its cells are now</source>
        <translation>Le bus ; avec --scale, l’endroit où sont maintenant ses capteurs</translation>
    </message>
    <message>
        <source>The name or id of a recorded scale</source>
        <translation>Le nom ou l’identifiant d’une bascule répertoriée</translation>
    </message>
    <message>
        <source>How long to listen to a busy bus; 10 if not given</source>
        <translation>La durée d’écoute d’un bus occupé ; 10 par défaut</translation>
    </message>
    <message>
        <source>Send nothing, even if the bus is free</source>
        <translation>Ne rien envoyer, même si le bus est libre</translation>
    </message>
    <message>
        <source>The bundle&apos;s file</source>
        <translation>Le fichier d’assistance</translation>
    </message>
    <message>
        <source>Name a bus with --port, or a scale with --scale.</source>
        <translation>Indiquez un bus avec --port, ou une bascule avec --scale.</translation>
    </message>
    <message>
        <source>--seconds must be above 0, and at most %1.</source>
        <translation>--seconds doit être supérieur à 0 et valoir au plus %1.</translation>
    </message>
    <message>
        <source>Saved %1. Devices in it: %2.</source>
        <translation>%1 est enregistré. Appareils qu’il contient : %2.</translation>
    </message>
    <message>
        <source>As saved by health --bundle or by gather</source>
        <translation>Tel que créé par health --bundle ou par gather</translation>
    </message>
    <message>
        <source>Whose backup --output saves, counted from 1</source>
        <translation>L’appareil dont --output enregistre la sauvegarde, compté à partir de 1</translation>
    </message>
    <message>
        <source>Save one device&apos;s backup to this file</source>
        <translation>Enregistrer la sauvegarde d’un appareil dans ce fichier</translation>
    </message>
    <message>
        <source>Give --output, and --device from 1 to %1.</source>
        <translation>Indiquez --output, et --device de 1 à %1.</translation>
    </message>
    <message>
        <source>The bundle holds no settings of %1.</source>
        <translation>Le fichier d’assistance ne contient aucun réglage de %1.</translation>
    </message>
    <message>
        <source>%1 are in %2.</source>
        <translation>%1 sont dans %2.</translation>
    </message>
    <message>
        <source>Listen to a bus that a PLC or indicator is driving, and send nothing</source>
        <translation>Écouter un bus piloté par un automate ou un indicateur, sans rien envoyer</translation>
    </message>
    <message>
        <source>The bus; of a four-wire line, the pair on which the devices send</source>
        <translation>Le bus ; sur une ligne à quatre fils, la paire sur laquelle les appareils émettent</translation>
    </message>
    <message>
        <source>A second adapter, on the pair on which the master sends</source>
        <translation>Un second adaptateur, sur la paire où le maître émet</translation>
    </message>
    <message>
        <source>In bit/s; found by listening if not given</source>
        <translation>En bit/s ; par défaut, trouvé par l’écoute</translation>
    </message>
    <message>
        <source>Also tell the weights once a second, on standard error</source>
        <translation>Donner aussi les poids une fois par seconde, sur la sortie d’erreur</translation>
    </message>
    <message>
        <source>A trace; the weights where it ends in .syrec or .csv; on CAN, a candump log for .log</source>
        <translation>Une trace ; les poids si le nom finit par .syrec ou .csv ; sur CAN, un journal candump pour .log</translation>
    </message>
    <message>
        <source>Only the last %1 messages are listed, or kept in a candump log.</source>
        <translation>Seuls les %1 derniers messages sont listés, ou conservés dans un journal candump.</translation>
    </message>
    <message>
        <source>Check what Steelyard assumes about a device, by reading only</source>
        <translation>Vérifier, par lecture seule, ce que Steelyard suppose d’un appareil</translation>
    </message>
    <message>
        <source>The report, which can be attached to a bug report</source>
        <translation>Le rapport, qui peut être joint à un signalement de bogue</translation>
    </message>
    <message>
        <source>A survey asks whatever answers at the address, so it takes no --serial.</source>
        <translation>Une inspection interroge tout ce qui répond à l’adresse : elle n’admet donc pas --serial.</translation>
    </message>
    <message>
        <source>Surveying: %1 of %2.</source>
        <translation>Inspection : %1 sur %2.</translation>
    </message>
    <message>
        <source>The report is in %1. %2</source>
        <translation>Le rapport est dans %1. %2</translation>
    </message>
    <message>
        <source>%1 cannot be used as a rig&apos;s clock: %2</source>
        <translation>%1 ne peut pas servir d’horloge à un banc : %2</translation>
    </message>
    <message>
        <source>%1 was not made by “simulate --rig-clock”.</source>
        <translation>%1 n’a pas été créé par « simulate --rig-clock ».</translation>
    </message>
    <message>
        <source>Only the simulated rig&apos;s own ports can be used on its clock, and %1 is not among them: %2.</source>
        <translation>Seuls les ports du banc simulé peuvent être utilisés avec son horloge, et %1 n’en fait pas partie : %2.</translation>
    </message>
    <message>
        <source>A PLC drives each bus of this rig. Load it, or plant a fault, in the rig&apos;s panel.</source>
        <translation>Un automate pilote chaque bus de ce banc. Chargez le banc, ou provoquez un défaut, depuis son panneau.</translation>
    </message>
    <message>
        <source>another program has it open, such as a spreadsheet or a PDF reader. Close it there, or choose another name</source>
        <translation>il est ouvert dans un autre programme, par exemple un tableur ou un lecteur PDF. Fermez-le dans ce programme, ou choisissez un autre nom</translation>
    </message>
    <message>
        <source>“%1” is no serial format. Write 7 or 8 data bits, the parity N, E or O, and 1 or 2 stop bits, as in 8N1 or 7E1.</source>
        <translation>« %1 » n’est pas un format série. Écrivez 7 ou 8 bits de données, la parité N, E ou O, et 1 ou 2 bits d’arrêt, comme 8N1 ou 7E1.</translation>
    </message>
    <message>
        <source>A new rate would cut these devices off from the others on their bus. Move the whole bus instead: “bus rate”, or Support → Move a bus to another rate.</source>
        <translation>Un nouveau débit couperait ces appareils des autres sur leur bus. Changez plutôt le débit du bus entier : « bus rate », ou Assistance → Changer le débit d’un bus.</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>Non écrit.</translation>
    </message>
    <message>
        <source>Not written, since another device failed.</source>
        <translation>Non écrit, car un autre appareil a échoué.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Écrit et relu.</translation>
    </message>
    <message>
        <source>Cut off: it may hold a mixture of old and new settings.</source>
        <translation>Interrompu : il contient peut-être un mélange d’anciens et de nouveaux réglages.</translation>
    </message>
    <message>
        <source>Several devices at one address would collide. Change addresses one device at a time.</source>
        <translation>Plusieurs appareils à la même adresse entreraient en collision. Changez les adresses un appareil à la fois.</translation>
    </message>
    <message>
        <source>This would move the device to %1. Do that one device at a time.</source>
        <translation>L’appareil passerait ainsi à %1. Faites-le un appareil à la fois.</translation>
    </message>
    <message>
        <source>%1 is part of each cell&apos;s own calibration. With the same value in several cells, their weights may be wrong.</source>
        <translation>%1 fait partie de l’étalonnage propre à chaque capteur. Avec la même valeur dans plusieurs capteurs, leurs poids risquent d’être faux.</translation>
    </message>
    <message>
        <source>An instrument&apos;s %1 is a whole number, not “%2”.</source>
        <translation>Pour un instrument, %1 est un nombre entier, et non « %2 ».</translation>
    </message>
    <message>
        <source>An instrument has no “%1”. Choose from: %2.</source>
        <translation>Un instrument n’a pas de « %1 ». Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>The profile “%1” has no set point, so it can only be read.</source>
        <translation>Le profil « %1 » n’a pas de consigne : il ne permet donc que la lecture.</translation>
    </message>
    <message>
        <source>Write an instrument as PROFILE@PORT[,address=N][,baud=N][,format=8N1][,serial=TEXT][,certificate=TEXT], not as “%1”.</source>
        <translation>Écrivez un instrument sous la forme PROFILE@PORT[,address=N][,baud=N][,format=8N1][,serial=TEXT][,certificate=TEXT], et non « %1 ».</translation>
    </message>
    <message>
        <source>thermometer</source>
        <translation>thermomètre</translation>
    </message>
    <message>
        <source>chamber</source>
        <translation>enceinte climatique</translation>
    </message>
    <message>
        <source>indicator</source>
        <translation>indicateur</translation>
    </message>
    <message>
        <source>balance</source>
        <translation>balance</translation>
    </message>
    <message>
        <source>loading machine</source>
        <translation>machine de chargement</translation>
    </message>
    <message>
        <source>The profile “%1” measures no temperature.</source>
        <translation>Le profil « %1 » ne mesure pas de température.</translation>
    </message>
    <message>
        <source>The profile “%1” measures no mass or force.</source>
        <translation>Le profil « %1 » ne mesure ni masse ni force.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulé</translation>
    </message>
    <message>
        <source>untried on hardware</source>
        <translation>non essayé sur du matériel réel</translation>
    </message>
    <message>
        <source>%1 (moving)</source>
        <translation>%1 (instable)</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>The set point %1 is outside the allowed %2 to %3, so it was not sent.</source>
        <translation>La consigne %1 est hors de la plage admise, de %2 à %3 : elle n’a donc pas été envoyée.</translation>
    </message>
    <message>
        <source>The set point %1 is outside the profile&apos;s limits, %2 to %3, so it was not sent.</source>
        <translation>La consigne %1 est hors des limites du profil, de %2 à %3 : elle n’a donc pas été envoyée.</translation>
    </message>
    <message>
        <source>%1 may have been sent, but could not be read back, so the set point is unknown. %2</source>
        <translation>La valeur %1 a peut-être été envoyée, mais n’a pas pu être relue : la consigne est donc inconnue. %2</translation>
    </message>
    <message>
        <source>%1 was sent, but the set point reads back as %2. Check the instrument&apos;s own limits, and that it is under remote control.</source>
        <translation>La valeur %1 a été envoyée, mais la consigne relue est de %2. Vérifiez les limites propres à l’instrument, et qu’il est en commande à distance.</translation>
    </message>
    <message>
        <source>Check its zero and tare, and compare it with its last backup.</source>
        <translation>Vérifiez son zéro et sa tare, et comparez-le à sa dernière sauvegarde.</translation>
    </message>
    <message>
        <source>Nothing answers. Check power, wiring, address and rate, or scan for the device.</source>
        <translation>Rien ne répond. Vérifiez l’alimentation, le câblage, l’adresse et le débit, ou recherchez l’appareil.</translation>
    </message>
    <message>
        <source>The device has stopped answering. Check its power and cable.</source>
        <translation>L’appareil ne répond plus. Vérifiez son alimentation et son câble.</translation>
    </message>
    <message>
        <source>%1 Neither fits: the load may be moving, or a zero may be set.</source>
        <translation>%1 Aucune ne convient : la charge est peut-être instable, ou une mise à zéro est active.</translation>
    </message>
    <message>
        <source>The device does not give the values that would tell.</source>
        <translation>L’appareil ne donne pas les valeurs qui permettraient de trancher.</translation>
    </message>
    <message>
        <source>Needs a write.</source>
        <translation>Exige une écriture.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, adresse %2</translation>
    </message>
    <message>
        <source>%1, addresses %2 to %3</source>
        <translation>%1, adresses %2 à %3</translation>
    </message>
    <message>
        <source>at the port&apos;s rate</source>
        <translation>au débit du port</translation>
    </message>
    <message>
        <source>at any rate</source>
        <translation>quel que soit le débit</translation>
    </message>
    <message>
        <source>at %1 bit/s</source>
        <translation>à %1 bit/s</translation>
    </message>
    <message>
        <source>The search of %1 was stopped.</source>
        <translation>La recherche sur %1 a été arrêtée.</translation>
    </message>
    <message>
        <source>The search of %1 was stopped. No answer had come from: %2.</source>
        <translation>La recherche sur %1 a été arrêtée. Aucune réponse n’était venue de : %2.</translation>
    </message>
    <message>
        <source>Loads were measured by %1.</source>
        <translation>Les charges ont été mesurées par %1.</translation>
    </message>
    <message>
        <source>Temperatures were measured by %1.</source>
        <translation>Les températures ont été mesurées par %1.</translation>
    </message>
    <message>
        <source>Choose at least one cell.</source>
        <translation>Choisissez au moins un capteur.</translation>
    </message>
    <message>
        <source>The cells of a batch must all be of one family.</source>
        <translation>Les capteurs d’un lot doivent tous être de la même famille.</translation>
    </message>
    <message>
        <source>A table or a data sheet is true of one cell only. Use it on one cell at a time.</source>
        <translation>Un tableau ou une fiche technique ne vaut que pour un seul capteur. Utilisez-les sur un capteur à la fois.</translation>
    </message>
    <message>
        <source>A reference instrument measures test loads, and this way has no list of them.</source>
        <translation>Un instrument de référence mesure des charges d’essai, et cette méthode n’en a pas de liste.</translation>
    </message>
    <message>
        <source>Another thermometer is of no use here: a table in the device is looked up with the device&apos;s own sensor.</source>
        <translation>Un autre thermomètre est inutile ici : une table dans l’appareil est consultée d’après la sonde de l’appareil lui-même.</translation>
    </message>
    <message>
        <source>%1 and %2 do not weigh in the same unit. Calibrate them alike first.</source>
        <translation>%1 et %2 ne pèsent pas dans la même unité. Étalonnez-les d’abord de la même façon.</translation>
    </message>
    <message>
        <source>Name the unit of the loads, so that the reference&apos;s readings can be turned into it.</source>
        <translation>Indiquez l’unité des charges, pour que les mesures de la référence puissent y être converties.</translation>
    </message>
    <message>
        <source>The device does not weigh in a unit that a reference could give. Calibrate it first.</source>
        <translation>L’appareil ne pèse pas dans une unité qu’une référence puisse donner. Étalonnez-le d’abord.</translation>
    </message>
    <message>
        <source>This batch also has the cell at address %1 on %2. Connect it, and open the job again.</source>
        <translation>Ce lot comprend aussi le capteur à l’adresse %1 sur %2. Connectez-le, et rouvrez la tâche.</translation>
    </message>
    <message>
        <source>Check the instruments, and start again. The loads that were taken are kept.</source>
        <translation>Vérifiez les instruments, et recommencez. Les charges déjà relevées sont conservées.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Keeping this point goes on without the cells that failed.</source>
        <translation>Si vous conservez ce point, la tâche continue sans les capteurs en échec.</translation>
    </message>
    <message>
        <source>%1 of %2 cells</source>
        <translation>%1 capteurs sur %2</translation>
    </message>
    <message>
        <source>%1, at %2 by the reference</source>
        <translation>%1, à %2 selon la référence</translation>
    </message>
    <message>
        <source>%1 of %2 cells are written. Write the rest again, or keep it so.</source>
        <translation>L’écriture est faite pour %1 capteurs sur %2. Relancez-la pour les autres, ou laissez ainsi.</translation>
    </message>
    <message>
        <source>Only %1 of %2 cells done</source>
        <translation>Seulement %1 capteurs traités sur %2</translation>
    </message>
    <message>
        <source>Only %1 of the %2 cells are done. The others must be done again.</source>
        <translation>Seuls %1 des %2 capteurs sont traités. Les autres sont à refaire.</translation>
    </message>
    <message>
        <source>The settings are stored in all %1 cells, and have been read back.</source>
        <translation>Les réglages sont mémorisés dans les %1 capteurs, et ont été relus.</translation>
    </message>
    <message>
        <source>The reference reads %1 with no load. Zero it, unless that load is really on.</source>
        <translation>La référence indique %1 à vide. Mettez-la à zéro, sauf si cette charge est réellement appliquée.</translation>
    </message>
    <message>
        <source>The reference reads %1, where about %2 was planned. Its reading is what counts.</source>
        <translation>La référence indique %1, alors qu’environ %2 était prévu. C’est sa mesure qui compte.</translation>
    </message>
    <message>
        <source>Take all load off every cell (load 0)</source>
        <translation>Déchargez entièrement chaque capteur (charge 0)</translation>
    </message>
    <message>
        <source>Let each cell carry the whole load of %1</source>
        <translation>Faites porter à chaque capteur toute la charge de %1</translation>
    </message>
    <message>
        <source>%1, with the cells at about %2 °C</source>
        <translation>%1, avec les capteurs à environ %2 °C</translation>
    </message>
    <message>
        <source>Its reading is not steady, so nothing was taken. Steady the load, and try again.</source>
        <translation>Sa mesure n’est pas stable : rien n’a donc été relevé. Stabilisez la charge, et réessayez.</translation>
    </message>
    <message>
        <source>no serial number given</source>
        <translation>numéro de série non indiqué</translation>
    </message>
    <message>
        <source>no certificate given</source>
        <translation>certificat non indiqué</translation>
    </message>
    <message>
        <source>certificate %1</source>
        <translation>certificat %1</translation>
    </message>
    <message>
        <source>%1, at a local gravity of %2 m/s²</source>
        <translation>%1, pour une pesanteur locale de %2 m/s²</translation>
    </message>
    <message>
        <source>%1 is simulated, and the cells are not. Choose the port of the real instrument.</source>
        <translation>%1 est simulé, alors que les capteurs ne le sont pas. Choisissez le port de l’instrument réel.</translation>
    </message>
    <message>
        <source>State the local gravity, or work in a mass or in a force on both.</source>
        <translation>Indiquez la pesanteur locale, ou travaillez des deux côtés soit en masse, soit en force.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>non consigné</translation>
    </message>
    <message>
        <source>Change (ppm)</source>
        <translation>Variation (ppm)</translation>
    </message>
    <message>
        <source>Largest error (%)</source>
        <translation>Erreur la plus grande (%)</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Configuration</translation>
    </message>
    <message>
        <source>Setup %1</source>
        <translation>Configuration %1</translation>
    </message>
    <message>
        <source>Percentages are of the span. The change is that of the sensitivity since the first run in the same units.</source>
        <translation>Les pourcentages se rapportent à l’étendue de mesure. La variation est celle de la sensibilité depuis le premier essai dans les mêmes unités.</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since it has no figures for this cell.</source>
        <translation>L’essai du %1 est omis, car il n’a pas de valeurs pour ce capteur.</translation>
    </message>
    <message>
        <source>This cell has no serial number, so Steelyard cannot tell which other runs were of it.</source>
        <translation>Ce capteur n’a pas de numéro de série : Steelyard ne peut donc pas savoir quels autres essais le concernent.</translation>
    </message>
    <message>
        <source>the units</source>
        <translation>les unités</translation>
    </message>
    <message>
        <source>the loads</source>
        <translation>les charges</translation>
    </message>
    <message>
        <source>the temperatures</source>
        <translation>les températures</translation>
    </message>
    <message>
        <source>the length of the creep test</source>
        <translation>la durée de l’essai de fluage</translation>
    </message>
    <message>
        <source>the time to settle</source>
        <translation>le temps de stabilisation</translation>
    </message>
    <message>
        <source>the cell&apos;s settings (%1)</source>
        <translation>les réglages du capteur (%1)</translation>
    </message>
    <message>
        <source>whether the cell&apos;s settings were recorded</source>
        <translation>le fait que les réglages du capteur aient été consignés ou non</translation>
    </message>
    <message>
        <source>the tables that its run had just written</source>
        <translation>les tables que son essai venait d’écrire</translation>
    </message>
    <message>
        <source>No run has a cell with the serial number “%1”.</source>
        <translation>Aucun essai ne comprend de capteur portant le numéro de série « %1 ».</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since it was simulated.</source>
        <translation>L’essai du %1 est omis, car il était simulé.</translation>
    </message>
    <message>
        <source>The run of %1 is left out, since several of its cells have this serial number.</source>
        <translation>L’essai du %1 est omis, car plusieurs de ses capteurs portent ce numéro de série.</translation>
    </message>
    <message>
        <source>There is nothing to compare yet: that needs two runs with figures.</source>
        <translation>Il n’y a encore rien à comparer : il faut deux essais avec des valeurs.</translation>
    </message>
    <message>
        <source>The figures were not all taken alike. Compare only those of one setup.</source>
        <translation>Les valeurs n’ont pas toutes été relevées de la même façon. Ne comparez que celles d’une même configuration.</translation>
    </message>
    <message>
        <source>Setup %1 differs from setup 1 in %2.</source>
        <translation>La configuration %1 diffère de la configuration 1 par %2.</translation>
    </message>
    <message>
        <source>In setup %1 the cell&apos;s settings were not recorded, so a change may be one of its calibration and not of the cell.</source>
        <translation>Dans la configuration %1, les réglages du capteur n’ont pas été consignés : une variation peut donc venir de son étalonnage, et non du capteur.</translation>
    </message>
    <message>
        <source>Load cell history</source>
        <translation>Historique du capteur de pesage</translation>
    </message>
    <message>
        <source>Date, and signature of the operator</source>
        <translation>Date et signature de l’opérateur</translation>
    </message>
    <message>
        <source>Authorised by: name, date and signature</source>
        <translation>Approuvé par : nom, date et signature</translation>
    </message>
    <message>
        <source>The results relate only to the cell named, as it was during the test. This report may be reproduced only in full.</source>
        <translation>Les résultats ne se rapportent qu’au capteur désigné, dans l’état où il était pendant l’essai. Ce rapport ne peut être reproduit que dans son intégralité.</translation>
    </message>
    <message>
        <source>Every reading is in the file readings.csv of run %1. This command gives the verdict from it:</source>
        <translation>Toutes les mesures sont dans le fichier readings.csv de l’essai %1. Cette commande en tire le verdict :</translation>
    </message>
    <message>
        <source>The cell stands out from its batch in: %1.</source>
        <translation>Le capteur est atypique dans son lot pour : %1.</translation>
    </message>
    <message>
        <source>This issue replaces any earlier one of report %1. It adds the tables or a check of them.</source>
        <translation>Cette édition remplace toute édition antérieure du rapport %1. Elle y ajoute les tables ou leur contrôle.</translation>
    </message>
    <message>
        <source>The data are simulated, and say nothing about any real cell.</source>
        <translation>Les données sont simulées et ne disent rien d’un capteur réel.</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Déclarations</translation>
    </message>
    <message>
        <source>Interim load cell test report</source>
        <translation>Rapport d’essai provisoire de capteur de pesage</translation>
    </message>
    <message>
        <source>The test was not whole.</source>
        <translation>L’essai n’était pas complet.</translation>
    </message>
    <message>
        <source>Load cell data sheet</source>
        <translation>Fiche technique de capteur de pesage</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratoire</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Températures</translation>
    </message>
    <message>
        <source>Test begun</source>
        <translation>Début de l’essai</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>Rapport d’essai</translation>
    </message>
    <message>
        <source>This is an extract. The test report has the method, the equipment and all findings.</source>
        <translation>Ceci est un extrait. Le rapport d’essai donne la méthode, l’équipement et tous les constats.</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tables</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>This is a summary. Each cell&apos;s own report has its figures and their uncertainty, and says whether its verdict is from before or after its tables.</source>
        <translation>Ceci est un résumé. Le rapport de chaque capteur donne ses valeurs et leur incertitude, et précise si son verdict date d’avant ou d’après ses tables.</translation>
    </message>
    <message>
        <source>none in R 60</source>
        <translation>aucune dans R 60</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>non évalué</translation>
    </message>
    <message>
        <source>is part of the error</source>
        <translation>fait partie de l’erreur</translation>
    </message>
    <message>
        <source>%1 to %2, by the load</source>
        <translation>%1 à %2, selon la charge</translation>
    </message>
    <message>
        <source>too short to judge</source>
        <translation>trop court pour être évalué</translation>
    </message>
    <message>
        <source>Percentages are of the span. Each figure is the worst of the test, and a limit holds for either sign.</source>
        <translation>Les pourcentages se rapportent à l’étendue de mesure. Chaque valeur est la plus défavorable de l’essai, et une limite vaut pour les deux signes.</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>non mesuré</translation>
    </message>
    <message>
        <source>Creep from minute 20 to 30 (%)</source>
        <translation>Fluage de la 20e à la 30e minute (%)</translation>
    </message>
    <message>
        <source>Only a whole test gives a number of intervals. A result here is only for what was measured.</source>
        <translation>Seul un essai complet donne un nombre d’échelons. Ici, un résultat ne vaut que pour ce qui a été mesuré.</translation>
    </message>
    <message>
        <source>Of each kind, the figure that takes up most of its limit is shown. A limit holds for either sign.</source>
        <translation>Pour chaque type, la valeur affichée est celle qui prend la plus grande part de sa limite. Une limite vaut pour les deux signes.</translation>
    </message>
    <message>
        <source>%1 was %2 and is %3</source>
        <translation>%1 valait %2 et vaut %3</translation>
    </message>
    <message>
        <source>Its settings have changed: %1.</source>
        <translation>Ses réglages ont changé : %1.</translation>
    </message>
    <message>
        <source>%1: the instrument has the number “%2”, and its row in the list of equipment “%3”. Correct one of them.</source>
        <translation>%1 : l’instrument porte le numéro « %2 », et sa ligne dans la liste de l’équipement « %3 ». Corrigez l’un des deux.</translation>
    </message>
    <message>
        <source>It works in %1, and the plan in %2. State the local gravity in the plan, or give the plan in that unit.</source>
        <translation>Il travaille en %1, et le plan en %2. Indiquez la pesanteur locale dans le plan, ou exprimez le plan dans cette unité.</translation>
    </message>
    <message>
        <source>%1: the load is still moving.</source>
        <translation>%1 : la charge est encore instable.</translation>
    </message>
    <message>
        <source>No cell has a thermometer. Name an instrument, a device or a command that gives the temperature.</source>
        <translation>Aucun capteur n’a de thermomètre. Indiquez un instrument, un appareil ou une commande qui donne la température.</translation>
    </message>
    <message>
        <source>Steelyard was cut off, as by a power cut or a restart of the computer.</source>
        <translation>Steelyard a été interrompu, par exemple par une coupure de courant ou un redémarrage de l’ordinateur.</translation>
    </message>
    <message>
        <source>Interrupted: waiting for everything to answer</source>
        <translation>Interrompu : en attente d’une réponse de tous les équipements</translation>
    </message>
    <message>
        <source>%1 That has lasted %2 minutes, so the run ends.</source>
        <translation>%1 Cela dure depuis %2 minutes : l’essai prend donc fin.</translation>
    </message>
    <message>
        <source>The cells of that run are on several ports, so one cannot stand for them.</source>
        <translation>Les capteurs de cet essai sont sur plusieurs ports : un seul ne peut donc pas les remplacer.</translation>
    </message>
    <message>
        <source>%1: the run had no such instrument. Only an instrument&apos;s port and link can be given anew.</source>
        <translation>%1 : l’essai n’avait pas d’instrument de ce type. Seuls le port et la liaison d’un instrument peuvent être redéfinis.</translation>
    </message>
    <message>
        <source>%1: %2 on %3.</source>
        <translation>%1 : %2 sur %3.</translation>
    </message>
    <message>
        <source>The run ends below %1 °C or above %2 °C.</source>
        <translation>L’essai s’arrête en dessous de %1 °C ou au-dessus de %2 °C.</translation>
    </message>
    <message>
        <source>⚠ The calibration of “%1” was due on %2.</source>
        <translation>⚠ L’étalonnage de « %1 » est arrivé à échéance le %2.</translation>
    </message>
    <message>
        <source>In the check of the tables: %1</source>
        <translation>Lors du contrôle des tables : %1</translation>
    </message>
    <message>
        <source>The tables are checked at %1.</source>
        <translation>Les tables sont contrôlées à %1.</translation>
    </message>
    <message>
        <source>Give the cells and instruments power. They are checked, and nothing is changed yet.</source>
        <translation>Mettez les capteurs et les instruments sous tension. Ils sont vérifiés, et rien n’est encore modifié.</translation>
    </message>
    <message>
        <source>Next shows what tables would do.</source>
        <translation>Suivant montre ce que des tables apporteraient.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Équipement</translation>
    </message>
    <message>
        <source>Name the instruments, and say who tests and with what. All of it is optional.</source>
        <translation>Indiquez les instruments, qui réalise l’essai et avec quoi. Tout cela est facultatif.</translation>
    </message>
    <message>
        <source>Pick at least one cell.</source>
        <translation>Choisissez au moins un capteur.</translation>
    </message>
    <message>
        <source>This run has the cells 1 to %1.</source>
        <translation>Cet essai comprend les capteurs 1 à %1.</translation>
    </message>
    <message>
        <source>Cell %1, %2: %3 Nothing was written.</source>
        <translation>Capteur %1, %2 : %3 Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Something has changed since the preview. Read it again.</source>
        <translation>Quelque chose a changé depuis l’aperçu. Relisez-le.</translation>
    </message>
    <message>
        <source>Review tables</source>
        <translation>Examiner les tables</translation>
    </message>
    <message>
        <source>Tick the cells that are to get their tables. You will see a preview first.</source>
        <translation>Cochez les capteurs qui doivent recevoir leurs tables. Vous verrez d’abord un aperçu.</translation>
    </message>
    <message>
        <source>Write tables</source>
        <translation>Écrire les tables</translation>
    </message>
    <message>
        <source>These tables change how the cells weigh. Read the preview, and write them.</source>
        <translation>Ces tables changent la façon dont les capteurs pèsent. Lisez l’aperçu, puis écrivez-les.</translation>
    </message>
    <message>
        <source>The tables have been written.</source>
        <translation>Les tables ont été écrites.</translation>
    </message>
    <message>
        <source>Check tables</source>
        <translation>Contrôler les tables</translation>
    </message>
    <message>
        <source>With the cells in the chamber, check the tables between the fitted points.</source>
        <translation>Avec les capteurs dans l’enceinte, contrôlez les tables entre les points d’ajustement.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>The check has finished.</source>
        <translation>Le contrôle est terminé.</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Enceinte climatique</translation>
    </message>
    <message>
        <source>Thermometer</source>
        <translation>Thermomètre</translation>
    </message>
    <message>
        <source>Loading machine</source>
        <translation>Machine de chargement</translation>
    </message>
    <message>
        <source>Load reference</source>
        <translation>Référence de charge</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>%1: the equipment needs a description.</source>
        <translation>%1 : il faut une description de l’équipement.</translation>
    </message>
    <message>
        <source>%1: give the uncertainty above 0 and in °C, such as “0.1 °C”.</source>
        <translation>%1 : indiquez une incertitude supérieure à 0 et en °C, par exemple « 0.1 °C ».</translation>
    </message>
    <message>
        <source>%1: give the uncertainty above 0, as a load such as “0.02 kg” or a share of the load such as “0.005 %”.</source>
        <translation>%1 : indiquez une incertitude supérieure à 0, sous forme de charge, comme « 0.02 kg », ou de fraction de la charge, comme « 0.005 % ».</translation>
    </message>
    <message>
        <source>“%1” is no uncertainty. Give a number and its unit.</source>
        <translation>« %1 » n’est pas une incertitude. Indiquez un nombre et son unité.</translation>
    </message>
    <message>
        <source>The room&apos;s temperature must be from −50 to 70 °C.</source>
        <translation>La température du local doit être comprise entre −50 et 70 °C.</translation>
    </message>
    <message>
        <source>The humidity must be from 0 to 100 %.</source>
        <translation>L’humidité doit être comprise entre 0 et 100 %.</translation>
    </message>
    <message>
        <source>The air pressure must be from 400 to 1200 hPa.</source>
        <translation>La pression atmosphérique doit être comprise entre 400 et 1200 hPa.</translation>
    </message>
    <message>
        <source>%1: it is given twice. Choose the instrument, or else the program or device.</source>
        <translation>%1 : indiqué deux fois. Choisissez soit l’instrument, soit le programme ou l’appareil.</translation>
    </message>
    <message>
        <source>%1 will be left out: %2</source>
        <translation>%1 sera omis : %2</translation>
    </message>
    <message>
        <source>The chamber&apos;s controller shows a temperature that is more than %1 °C from that of the cells. If its decimals or its unit are not those of its profile, every set point will be wrong, and may be far beyond the plan&apos;s limits.</source>
        <translation>Le régulateur de l’enceinte indique une température qui s’écarte de plus de %1 °C de celle des capteurs. Si ses décimales ou son unité ne sont pas celles de son profil, toutes les consignes seront fausses, et pourront dépasser de loin les limites du plan.</translation>
    </message>
    <message>
        <source>%1 by hand, since the machine did not take that order.</source>
        <translation>%1 à la main, car la machine n’a pas accepté cet ordre.</translation>
    </message>
    <message>
        <source>%1: it shows %2, where the load is to be %3.</source>
        <translation>%1 : l’indication est de %2, alors que la charge doit être de %3.</translation>
    </message>
    <message>
        <source>%1: the plan names no program for it.</source>
        <translation>%1 : le plan ne cite aucun programme pour cela.</translation>
    </message>
    <message>
        <source>The test sets the chamber to its safe temperature, %1 °C.</source>
        <translation>Ce test règle l’enceinte à sa température de sécurité, %1 °C.</translation>
    </message>
    <message>
        <source>The test moves the loading machine: it takes the load off.</source>
        <translation>Ce test actionne la machine de chargement : il retire la charge.</translation>
    </message>
    <message>
        <source>The program gave %1 °C.</source>
        <translation>Le programme a donné %1 °C.</translation>
    </message>
    <message>
        <source>The program took the set point %1 and ended without an error. See that the machine has followed.</source>
        <translation>Le programme a accepté la consigne %1 et s’est terminé sans erreur. Vérifiez que la machine a suivi.</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>Évalué</translation>
    </message>
    <message>
        <source>up</source>
        <translation>montée</translation>
    </message>
    <message>
        <source>down</source>
        <translation>descente</translation>
    </message>
    <message>
        <source>held</source>
        <translation>maintien</translation>
    </message>
    <message>
        <source>Check %1, %2</source>
        <translation>Contrôle %1, %2</translation>
    </message>
    <message>
        <source>the equipment “%1”, through the profile %2</source>
        <translation>l’équipement « %1 », par le profil %2</translation>
    </message>
    <message>
        <source>the program %1</source>
        <translation>le programme %1</translation>
    </message>
    <message>
        <source>the cells&apos; own sensors</source>
        <translation>les sondes des capteurs</translation>
    </message>
    <message>
        <source>the plan&apos;s nominal values</source>
        <translation>les valeurs nominales du plan</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Consigne</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Interruption</source>
        <translation>Interruption</translation>
    </message>
    <message>
        <source>Hours since %1</source>
        <translation>Heures depuis le %1</translation>
    </message>
    <message>
        <source>not resumed</source>
        <translation>non repris</translation>
    </message>
    <message>
        <source>In the batch</source>
        <translation>Dans le lot</translation>
    </message>
    <message>
        <source>no. %1 of %2, at address %3</source>
        <translation>n° %1 sur %2, à l’adresse %3</translation>
    </message>
    <message>
        <source>%1, %2 intervals, p = %3</source>
        <translation>%1, %2 échelons, p = %3</translation>
    </message>
    <message>
        <source>Range tested</source>
        <translation>Étendue essayée</translation>
    </message>
    <message>
        <source>Interval v</source>
        <translation>Échelon v</translation>
    </message>
    <message>
        <source>none, with only one load</source>
        <translation>aucun, avec une seule charge</translation>
    </message>
    <message>
        <source>Laboratory and conditions</source>
        <translation>Laboratoire et conditions</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Test ended</source>
        <translation>Fin de l’essai</translation>
    </message>
    <message>
        <source>not yet; it is %1</source>
        <translation>pas encore ; il est %1</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Imprimé le</translation>
    </message>
    <message>
        <source>Room temperature</source>
        <translation>Température du local</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Humidité relative</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Pression atmosphérique</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>Logiciel</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Notes : %1</translation>
    </message>
    <message>
        <source>the simulator or a person</source>
        <translation>le simulateur ou une personne</translation>
    </message>
    <message>
        <source>a person</source>
        <translation>une personne</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norme</translation>
    </message>
    <message>
        <source>OIML R 60:2021. Errors are from the line through the least load and the rising reading at 75 % of the first test near 20 °C.</source>
        <translation>OIML R 60:2021. Les erreurs sont comptées par rapport à la droite passant par la charge minimale et par la mesure en montée à 75 % du premier essai proche de 20 °C.</translation>
    </message>
    <message>
        <source>Humidity, air pressure, disturbances and span stability.</source>
        <translation>Humidité, pression atmosphérique, perturbations et stabilité de la pente.</translation>
    </message>
    <message>
        <source>Chamber set by</source>
        <translation>Enceinte réglée par</translation>
    </message>
    <message>
        <source>Temperature read from</source>
        <translation>Température donnée par</translation>
    </message>
    <message>
        <source>Steady for %1 min within %2 °C and %3 ppm, at most %4 °C from the set point</source>
        <translation>Stable pendant %1 min à %2 °C et %3 ppm près, à %4 °C au plus de la consigne</translation>
    </message>
    <message>
        <source>Loads put on by</source>
        <translation>Charges appliquées par</translation>
    </message>
    <message>
        <source>Loads read from</source>
        <translation>Charges données par</translation>
    </message>
    <message>
        <source>At each temperature</source>
        <translation>À chaque température</translation>
    </message>
    <message>
        <source>Preloads: %1. Rest: %2 min. Runs: %3. Settling at each load: %4 s. Creep: %5 min.</source>
        <translation>Précharges : %1. Repos : %2 min. Séries : %3. Stabilisation à chaque charge : %4 s. Fluage : %5 min.</translation>
    </message>
    <message>
        <source>The cell&apos;s settings</source>
        <translation>Réglages du capteur</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>The calibration of “%1” was overdue during this test.</source>
        <translation>L’échéance d’étalonnage de « %1 » était dépassée pendant cet essai.</translation>
    </message>
    <message>
        <source>Steelyard read no thermometer but the cells&apos; own sensors. The budget takes the listed thermometer&apos;s uncertainty to be theirs.</source>
        <translation>Steelyard n’a lu aucun autre thermomètre que les sondes des capteurs. Le bilan leur attribue l’incertitude du thermomètre listé.</translation>
    </message>
    <message>
        <source>Course of the temperature</source>
        <translation>Évolution de la température</translation>
    </message>
    <message>
        <source>Set point (°C)</source>
        <translation>Consigne (°C)</translation>
    </message>
    <message>
        <source>First reading</source>
        <translation>Première mesure</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>Mean (°C)</source>
        <translation>Moyenne (°C)</translation>
    </message>
    <message>
        <source>Spread (°C)</source>
        <translation>Étendue (°C)</translation>
    </message>
    <message>
        <source>Limit (°C)</source>
        <translation>Limite (°C)</translation>
    </message>
    <message>
        <source>The temperature between the readings was not recorded.</source>
        <translation>La température entre les mesures n’a pas été enregistrée.</translation>
    </message>
    <message>
        <source>The line runs straight across a time without readings.</source>
        <translation>La courbe traverse en ligne droite une période sans mesures.</translation>
    </message>
    <message>
        <source>Interruptions</source>
        <translation>Interruptions</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Went on</source>
        <translation>Reprise</translation>
    </message>
    <message>
        <source>A step that was interrupted is taken again from its start, after a new soak and preloads. The readings of the attempt that was cut off are kept, and are not judged.</source>
        <translation>Une étape interrompue est reprise depuis son début, après un nouveau palier et de nouvelles précharges. Les mesures de la tentative interrompue sont conservées, mais ne sont pas évaluées.</translation>
    </message>
    <message>
        <source>The run was begun by a version that recorded no interruptions, so there may have been more.</source>
        <translation>L’essai a été commencé par une version qui ne consignait pas les interruptions : il a donc pu y en avoir d’autres.</translation>
    </message>
    <message>
        <source>none recorded, but the run has not finished</source>
        <translation>aucune consignée, mais l’essai n’est pas terminé</translation>
    </message>
    <message>
        <source>Last stop</source>
        <translation>Dernier arrêt</translation>
    </message>
    <message>
        <source>Simple acceptance: a figure passes if it is within its limit, with no guard band for its uncertainty.</source>
        <translation>Acceptation simple : une valeur est conforme si elle ne dépasse pas sa limite, sans bande de garde pour son incertitude.</translation>
    </message>
    <message>
        <source>The repeatability is not known: it needs two runs at each load.</source>
        <translation>La fidélité n’est pas connue : il faut deux séries à chaque charge.</translation>
    </message>
    <message>
        <source>The resolution of the cell&apos;s reading was not recorded.</source>
        <translation>La résolution de la mesure du capteur n’a pas été consignée.</translation>
    </message>
    <message>
        <source>The uncertainty of the loads was not stated.</source>
        <translation>L’incertitude des charges n’a pas été indiquée.</translation>
    </message>
    <message>
        <source>The temperature&apos;s part is not known: it needs the thermometer&apos;s uncertainty, and a test at two temperatures.</source>
        <translation>La composante de température n’est pas connue : il faut l’incertitude du thermomètre, et un essai à deux températures.</translation>
    </message>
    <message>
        <source>The uncertainty of the errors is not known.</source>
        <translation>L’incertitude des erreurs n’est pas connue.</translation>
    </message>
    <message>
        <source>The errors have an expanded uncertainty U of up to %1 v, at 95.45 %.</source>
        <translation>Les erreurs ont une incertitude élargie U d’au plus %1 v, à 95,45 %.</translation>
    </message>
    <message>
        <source>Of %1 errors, %2 are nearer to their limit than U, and could lie on its other side.</source>
        <translation>Sur %1 erreurs, %2 sont à moins de U de leur limite, et pourraient se trouver de l’autre côté.</translation>
    </message>
    <message>
        <source>At some loads U is more than a third of the limit.</source>
        <translation>À certaines charges, U dépasse le tiers de la limite.</translation>
    </message>
    <message>
        <source>Uncertainty of the errors</source>
        <translation>Incertitude des erreurs</translation>
    </message>
    <message>
        <source>Repeatability (v)</source>
        <translation>Fidélité (v)</translation>
    </message>
    <message>
        <source>Resolution (v)</source>
        <translation>Résolution (v)</translation>
    </message>
    <message>
        <source>Reference (v)</source>
        <translation>Référence (v)</translation>
    </message>
    <message>
        <source>Temperature (v)</source>
        <translation>Température (v)</translation>
    </message>
    <message>
        <source>The budget follows the GUM. The parts and u are standard uncertainties, rounded up, and include those of the reference line. U = k × u, where k is Student&apos;s t for the effective degrees of freedom. Each load is shown where U is greatest.</source>
        <translation>Le bilan suit le GUM. Les composantes et u sont des incertitudes-types, arrondies par excès, qui incluent celles de la droite de référence. U = k × u, où k est le t de Student pour le nombre effectif de degrés de liberté. Chaque charge est présentée là où U est la plus grande.</translation>
    </message>
    <message>
        <source>The reference&apos;s part is from its stated uncertainty alone, with nothing added for its drift or for buoyancy. The other figures have no budget.</source>
        <translation>La composante de la référence vient de sa seule incertitude déclarée, sans rien ajouter pour sa dérive ni pour la poussée de l’air. Les autres valeurs n’ont pas de bilan.</translation>
    </message>
    <message>
        <source>Decision rule: %1</source>
        <translation>Règle de décision : %1</translation>
    </message>
    <message>
        <source>It was not measured at every point. %1</source>
        <translation>Il n’a pas été mesuré en tous les points. %1</translation>
    </message>
    <message>
        <source>It was measured at %1 °C, where the check needs %2 °C.</source>
        <translation>Il a été mesuré à %1 °C, alors que le contrôle exige %2 °C.</translation>
    </message>
    <message>
        <source>Measured at %1, it is within the limits. Nearest to its limit: %2</source>
        <translation>Mesuré à %1, il est dans les limites. Au plus près de sa limite : %2</translation>
    </message>
    <message>
        <source>Measured at %1, it is beyond the limits. %2</source>
        <translation>Mesuré à %1, il est hors des limites. %2</translation>
    </message>
    <message>
        <source>Check of the tables</source>
        <translation>Contrôle des tables</translation>
    </message>
    <message>
        <source>%1 °C and %2</source>
        <translation>%1 °C et %2</translation>
    </message>
    <message>
        <source>No column of the table names the cell.</source>
        <translation>Aucune colonne du tableau ne désigne le capteur.</translation>
    </message>
    <message>
        <source>The table has no cell “%1”. Choose from: %2.</source>
        <translation>Le tableau n’a pas de capteur « %1 ». Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>A check of written tables is no test by R 60, and is not judged here.</source>
        <translation>Un contrôle de tables écrites n’est pas un essai selon R 60, et n’est pas évalué ici.</translation>
    </message>
    <message>
        <source>There is no pass “%1” that can be judged.</source>
        <translation>Il n’y a pas de passe « %1 » qui puisse être évaluée.</translation>
    </message>
    <message>
        <source>A table has 1 to %1 cells.</source>
        <translation>Un tableau compte de 1 à %1 capteurs.</translation>
    </message>
    <message>
        <source>A table says nothing of the equipment, so no uncertainty is given.</source>
        <translation>Un tableau ne dit rien de l’équipement : aucune incertitude n’est donc donnée.</translation>
    </message>
    <message>
        <source>Each cell is judged apart, and this is the worst of their verdicts.</source>
        <translation>Chaque capteur est évalué séparément, et ce verdict est le plus défavorable de tous.</translation>
    </message>
    <message>
        <source>This run is from a version that did not keep the cell&apos;s settings, so it is not known whether they have changed.</source>
        <translation>Cet essai vient d’une version qui ne conservait pas les réglages du capteur : on ne sait donc pas s’ils ont changé.</translation>
    </message>
    <message>
        <source>%1: %2, where %3 is allowed.</source>
        <translation>%1 : %2, pour une limite de %3.</translation>
    </message>
    <message>
        <source>Its tables need the cell&apos;s own signal and thermometer, which some points lack.</source>
        <translation>Ses tables exigent le signal et le thermomètre du capteur lui-même, qui manquent en certains points.</translation>
    </message>
    <message>
        <source>The prediction applies each cell&apos;s tables to the very readings that they were fitted to, at %1 temperatures and %2 loads. So it is a best case, and only the check shows the errors between them. No table mends hysteresis, creep or repeatability.</source>
        <translation>La prévision applique les tables de chaque capteur aux mesures mêmes qui ont servi à les ajuster, pour %1 températures et %2 charges. C’est donc le cas le plus favorable, et seul le contrôle montre les erreurs entre ces points. Aucune table ne corrige l’hystérésis, le fluage ni la fidélité.</translation>
    </message>
    <message>
        <source>Written, not checked</source>
        <translation>Écrites, non contrôlées</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Non confirmé</translation>
    </message>
    <message>
        <source>Even with tables, it will be beyond the limits. %1</source>
        <translation>Même avec des tables, il sera hors des limites. %1</translation>
    </message>
    <message>
        <source>It cannot hold tables, so only Steelyard on this computer applies them.</source>
        <translation>Il ne peut pas contenir de tables : seul Steelyard, sur cet ordinateur, les applique donc.</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prévu</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Contrôlé</translation>
    </message>
    <message>
        <source>Each figure is the largest error. In brackets is the worst share of a limit, among the errors and the zero&apos;s drift.</source>
        <translation>Chaque valeur est l’erreur la plus grande. Entre parenthèses figure la plus forte fraction d’une limite, parmi les erreurs et la dérive du zéro.</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Non écrites</translation>
    </message>
    <message>
        <source>Not possible</source>
        <translation>Impossible</translation>
    </message>
    <message>
        <source>Temperature table</source>
        <translation>Table de température</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Écrite le</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Conservée</translation>
    </message>
    <message>
        <source>on this computer, and not in the cell</source>
        <translation>sur cet ordinateur, et non dans le capteur</translation>
    </message>
    <message>
        <source>in the cell</source>
        <translation>dans le capteur</translation>
    </message>
    <message>
        <source>Gain (ppm)</source>
        <translation>Gain (ppm)</translation>
    </message>
    <message>
        <source>Compensated = reading × (1 + gain) − offset.</source>
        <translation>Valeur compensée = mesure × (1 + gain) − décalage.</translation>
    </message>
    <message>
        <source>Linearity table</source>
        <translation>Table de linéarité</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>As the cell holds its tables: %1</source>
        <translation>Les tables telles que le capteur les contient : %1</translation>
    </message>
    <message>
        <source>Check %1 of the tables</source>
        <translation>Contrôle %1 des tables</translation>
    </message>
    <message>
        <source>None: the check has not finished.</source>
        <translation>Aucun : le contrôle n’est pas terminé.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Réalisé</translation>
    </message>
    <message>
        <source>The tables have been written again since this check.</source>
        <translation>Les tables ont été réécrites depuis ce contrôle.</translation>
    </message>
    <message>
        <source>A check has one run at each temperature, so the uncertainty of its errors is not known. It is no test by R 60, and does not change the verdict.</source>
        <translation>Un contrôle ne comporte qu’une série à chaque température : l’incertitude de ses erreurs n’est donc pas connue. Ce n’est pas un essai selon R 60, et il ne change pas le verdict.</translation>
    </message>
    <message>
        <source>Operator and equipment</source>
        <translation>Opérateur et équipement</translation>
    </message>
    <message>
        <source>as in the test</source>
        <translation>comme pour l’essai</translation>
    </message>
    <message>
        <source>The tables have not been checked between the fitted points.</source>
        <translation>Les tables n’ont pas été contrôlées entre les points d’ajustement.</translation>
    </message>
    <message>
        <source>A check between the fitted points confirmed the tables.</source>
        <translation>Un contrôle entre les points d’ajustement a confirmé les tables.</translation>
    </message>
    <message>
        <source>A check between the fitted points did not confirm the tables.</source>
        <translation>Un contrôle entre les points d’ajustement n’a pas confirmé les tables.</translation>
    </message>
    <message>
        <source>Its largest error was %1 v.</source>
        <translation>Son erreur la plus grande était de %1 v.</translation>
    </message>
    <message>
        <source>yes, but their values were not recorded</source>
        <translation>oui, mais leurs valeurs n’ont pas été consignées</translation>
    </message>
    <message>
        <source>Tables written</source>
        <translation>Tables écrites</translation>
    </message>
    <message>
        <source>It is not known which tables the cell holds.</source>
        <translation>On ne sait pas quelles tables le capteur contient.</translation>
    </message>
    <message>
        <source>Tables have been written to the cell since these readings, and the verdict is that of the cell before them.</source>
        <translation>Des tables ont été écrites dans le capteur depuis ces mesures, et le verdict est celui du capteur avant ces tables.</translation>
    </message>
    <message>
        <source>Its tables are on this computer, and the verdict is that of the cell without them.</source>
        <translation>Ses tables sont sur cet ordinateur, et le verdict est celui du capteur sans elles.</translation>
    </message>
    <message>
        <source>The verdict is that of the cell with its new tables.</source>
        <translation>Le verdict est celui du capteur avec ses nouvelles tables.</translation>
    </message>
    <message>
        <source>This computer no longer holds those tables for it.</source>
        <translation>Cet ordinateur ne conserve plus ces tables pour lui.</translation>
    </message>
    <message>
        <source>Another device has taken its place.</source>
        <translation>Un autre appareil a pris sa place.</translation>
    </message>
    <message>
        <source>%1 tells no serial number. Go on only if it is still the cell that was measured.</source>
        <translation>%1 ne donne pas de numéro de série. Ne continuez que s’il s’agit toujours du capteur qui a été mesuré.</translation>
    </message>
    <message>
        <source>tables of a lab run</source>
        <translation>tables d’un essai de labo</translation>
    </message>
    <message>
        <source>The greatest load, %1, is beyond the cells&apos; capacity of %2.</source>
        <translation>La charge la plus grande, %1, dépasse la capacité des capteurs, qui est de %2.</translation>
    </message>
    <message>
        <source>The local gravity must be from 9.7 to 9.9 m/s².</source>
        <translation>La pesanteur locale doit être comprise entre 9,7 et 9,9 m/s².</translation>
    </message>
    <message>
        <source>Indications were read over a cable from %1.</source>
        <translation>Les indications ont été lues par câble sur %1.</translation>
    </message>
    <message>
        <source>Loads measured by</source>
        <translation>Charges mesurées par</translation>
    </message>
    <message>
        <source>The reference has risen by %1, where about %2 was planned. Check that it bears the load.</source>
        <translation>La référence a augmenté de %1, alors qu’environ %2 était prévu. Vérifiez qu’elle porte bien la charge.</translation>
    </message>
    <message>
        <source>A reference instrument measures amounts that are put on the scale, so it goes only with weighed-in material.</source>
        <translation>Un instrument de référence mesure des quantités posées sur la bascule : il ne s’emploie donc qu’avec un apport de produit pesé.</translation>
    </message>
    <message>
        <source>Go back to “Set up”, check the reference instrument, and use it again. The loads that were taken are kept.</source>
        <translation>Revenez à « Préparation », vérifiez l’instrument de référence, et utilisez-le de nouveau. Les charges déjà relevées sont conservées.</translation>
    </message>
    <message>
        <source>The reference reads %1, which gives an amount that cannot be used. %2</source>
        <translation>La référence indique %1, ce qui donne une quantité inutilisable. %2</translation>
    </message>
    <message>
        <source>The amounts were measured by %1.</source>
        <translation>Les quantités ont été mesurées par %1.</translation>
    </message>
    <message>
        <source>%1 by the reference</source>
        <translation>%1 selon la référence</translation>
    </message>
    <message>
        <source>This pass was begun with a reference instrument, and needs it.</source>
        <translation>Cette passe a été commencée avec un instrument de référence, et elle en a besoin.</translation>
    </message>
    <message>
        <source>Another device, no. %1, was heard at its address.</source>
        <translation>Un autre appareil, n° %1, a été entendu à son adresse.</translation>
    </message>
    <message>
        <source>It was not asked. The last weight heard from its address: %1</source>
        <translation>Il n’a pas été interrogé. Dernier poids entendu à son adresse : %1</translation>
    </message>
    <message>
        <source>Another master is driving %1, so it was listened to.</source>
        <translation>Un autre maître pilote %1 : ce bus a donc seulement été écouté.</translation>
    </message>
    <message>
        <source>Examining %1…</source>
        <translation>Examen de %1…</translation>
    </message>
    <message>
        <source>Listening whether %1 is in use…</source>
        <translation>Écoute de %1 pour savoir s’il est utilisé…</translation>
    </message>
    <message>
        <source>Listening to %1 for %2 s…</source>
        <translation>Écoute de %1 pendant %2 s…</translation>
    </message>
    <message>
        <source>It was not asked, and was not heard.</source>
        <translation>Il n’a été ni interrogé ni entendu.</translation>
    </message>
    <message>
        <source>No device was found on %1.</source>
        <translation>Aucun appareil n’a été trouvé sur %1.</translation>
    </message>
    <message>
        <source>Its settings were not read. They are from the earlier backup of %1.</source>
        <translation>Ses réglages n’ont pas été lus. Ils viennent de la sauvegarde antérieure de %1.</translation>
    </message>
    <message>
        <source>Its history is that of %1.</source>
        <translation>Son historique est celui de %1.</translation>
    </message>
    <message>
        <source>Certificate %1: %2</source>
        <translation>Certificat %1 : %2</translation>
    </message>
    <message>
        <source>Unfinished visit: %1</source>
        <translation>Visite inachevée : %1</translation>
    </message>
    <message>
        <source>What was heard before is kept.</source>
        <translation>Ce qui a déjà été entendu est conservé.</translation>
    </message>
    <message>
        <source>Nothing has been heard for the last %1 s. Check the wiring, and that the master is running.</source>
        <translation>Rien n’a été entendu depuis %1 s. Vérifiez le câblage, et que le maître est en marche.</translation>
    </message>
    <message>
        <source>For %1 replies, the two adapters do not show which request came before. If they hold bytes back, replies can also seem late or missing: set the latency timer of both to 1 ms.</source>
        <translation>Pour %1 réponses, les deux adaptateurs ne permettent pas de savoir quelle requête a précédé. S’ils retiennent des octets, des réponses peuvent aussi sembler tardives ou absentes : réglez le temps de latence des deux sur 1 ms.</translation>
    </message>
    <message>
        <source>The adapter was gone for a while, so some traffic was missed.</source>
        <translation>L’adaptateur a disparu un moment : une partie du trafic a donc été manquée.</translation>
    </message>
    <message>
        <source>Listening goes on once it is back.</source>
        <translation>L’écoute reprendra dès son retour.</translation>
    </message>
    <message>
        <source>Listening for the rate of %1…</source>
        <translation>Écoute de %1 pour trouver son débit…</translation>
    </message>
    <message>
        <source>Listening to %1 at %2 bit/s.</source>
        <translation>Écoute de %1 à %2 bit/s.</translation>
    </message>
    <message>
        <source>Listening to %1.</source>
        <translation>Écoute de %1.</translation>
    </message>
    <message>
        <source>The rate is in bit/s, such as 9600 or 500000.</source>
        <translation>Le débit s’exprime en bit/s, par exemple 9600 ou 500000.</translation>
    </message>
    <message>
        <source>%1 needs a CAN port, and %2 is a serial port.</source>
        <translation>%1 exige un port CAN, et %2 est un port série.</translation>
    </message>
    <message>
        <source>The two pairs of a four-wire line need two different serial ports.</source>
        <translation>Les deux paires d’une ligne à quatre fils exigent deux ports série différents.</translation>
    </message>
    <message>
        <source>The adapter %1 cannot listen without joining the bus, where each wrong rate would destroy frames, so no rates are tried. Give the bus&apos;s rate.</source>
        <translation>L’adaptateur %1 ne peut pas écouter sans participer au bus, où chaque débit erroné détruirait des trames : aucun débit n’est donc essayé. Indiquez le débit du bus.</translation>
    </message>
    <message>
        <source>The adapter %1 has no listen-only mode. It sends no frame, but it acknowledges those of others, and at a wrong rate it destroys them.</source>
        <translation>L’adaptateur %1 n’a pas de mode d’écoute seule. Il n’envoie aucune trame, mais il acquitte celles des autres, et les détruit si le débit est erroné.</translation>
    </message>
    <message>
        <source>Monitor %1</source>
        <translation>Surveiller %1</translation>
    </message>
    <message>
        <source>Monitor a bus</source>
        <translation>Surveiller un bus</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Connect the adapter to the running bus, and choose its port.</source>
        <translation>Branchez l’adaptateur sur le bus en service, et choisissez son port.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Steelyard will listen, and send nothing.</source>
        <translation>Steelyard va écouter, sans rien envoyer.</translation>
    </message>
    <message>
        <source>Stopped. This is what was heard.</source>
        <translation>Arrêté. Voici ce qui a été entendu.</translation>
    </message>
    <message>
        <source>Listen afresh</source>
        <translation>Recommencer l’écoute</translation>
    </message>
    <message>
        <source>Devices: %1</source>
        <translation>Appareils : %1</translation>
    </message>
    <message>
        <source>This adapter cannot promise silence.</source>
        <translation>Cet adaptateur ne peut pas garantir qu’il restera muet.</translation>
    </message>
    <message>
        <source>Choose the port of the bus.</source>
        <translation>Choisissez le port du bus.</translation>
    </message>
    <message>
        <source>Something talks on %1, but what was heard at %2 baud fits no protocol that was tried. Check whether A and B are swapped.</source>
        <translation>Quelque chose émet sur %1, mais ce qui a été entendu à %2 bauds ne correspond à aucun des protocoles essayés. Vérifiez si A et B sont inversés.</translation>
    </message>
    <message>
        <source>%1 is silent at %2 bit/s. Check the wiring, and that the master is running.</source>
        <translation>%1 est silencieux à %2 bit/s. Vérifiez le câblage, et que le maître est en marche.</translation>
    </message>
    <message>
        <source>%1 is silent. Check the wiring and the rate, and that the master is running.</source>
        <translation>%1 est silencieux. Vérifiez le câblage et le débit, et que le maître est en marche.</translation>
    </message>
    <message>
        <source>Not every rate has been tried: listen for longer, or give the rate.</source>
        <translation>Tous les débits n’ont pas été essayés : écoutez plus longtemps, ou indiquez le débit.</translation>
    </message>
    <message>
        <source>%1, overheard on %2: %3</source>
        <translation>%1, entendu sur %2 : %3</translation>
    </message>
    <message>
        <source>None: two devices answer</source>
        <translation>Aucun : deux appareils répondent</translation>
    </message>
    <message>
        <source>No certain weight heard</source>
        <translation>Aucun poids sûr entendu</translation>
    </message>
    <message>
        <source>Stale: no longer heard</source>
        <translation>Périmé : n’est plus entendu</translation>
    </message>
    <message>
        <source>In doubt: see the traffic</source>
        <translation>Douteux : voir le trafic</translation>
    </message>
    <message>
        <source>Choose one of the buses in that file: %1.</source>
        <translation>Choisissez l’un des bus de ce fichier : %1.</translation>
    </message>
    <message>
        <source>%1 is damaged at line %2, so it cannot stand in for a device: %3.</source>
        <translation>%1 est endommagé à la ligne %2 et ne peut donc pas tenir lieu d’appareil : %3.</translation>
    </message>
    <message>
        <source>%1 holds no request that a known device answers, so there is nothing to replay.</source>
        <translation>%1 ne contient aucune requête à laquelle un appareil connu réponde : il n’y a donc rien à rejouer.</translation>
    </message>
    <message>
        <source>Replayed from a file</source>
        <translation>Rejoué depuis un fichier</translation>
    </message>
    <message>
        <source>Write the port as replay:FILE.</source>
        <translation>Écrivez le port sous la forme replay:FILE.</translation>
    </message>
    <message>
        <source>Change %1 had several cells or a reference instrument. Undo it, and go on with the job from the window&apos;s start page, where the loads that were taken are kept.</source>
        <translation>La modification %1 portait sur plusieurs capteurs ou utilisait un instrument de référence. Défaites-la, et reprenez la tâche depuis la page d’accueil de la fenêtre, où les charges déjà relevées sont conservées.</translation>
    </message>
    <message>
        <source>The bundle has no title.</source>
        <translation>Le fichier d’assistance n’a pas de titre.</translation>
    </message>
    <message>
        <source>It is the bundle of a whole bus or scale. Open it, and save the backup of one device first.</source>
        <translation>C’est le fichier d’assistance de tout un bus ou de toute une bascule. Ouvrez-le, et enregistrez d’abord la sauvegarde d’un appareil.</translation>
    </message>
    <message>
        <source>No question gives it.</source>
        <translation>Aucune requête ne le donne.</translation>
    </message>
    <message>
        <source>Two checks disagreed. The load may be moving.</source>
        <translation>Deux contrôles se sont contredits. La charge est peut-être instable.</translation>
    </message>
    <message>
        <source>This speaks against it, but may be noise. Survey it again on a sound line.</source>
        <translation>Cela va à son encontre, mais peut venir de parasites. Refaites l’inspection sur une ligne saine.</translation>
    </message>
    <message>
        <source>It is %1, and Steelyard allows only %2.</source>
        <translation>Il vaut %1, et Steelyard n’admet que %2.</translation>
    </message>
    <message>
        <source>Contradicted</source>
        <translation>Contredit</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Non tranché</translation>
    </message>
    <message>
        <source>was read</source>
        <translation>a été lu</translation>
    </message>
    <message>
        <source>has no value now</source>
        <translation>n’a pas de valeur pour l’instant</translation>
    </message>
    <message>
        <source>not understood by the driver</source>
        <translation>non compris par le pilote</translation>
    </message>
    <message>
        <source>refused by the device</source>
        <translation>refusé par l’appareil</translation>
    </message>
    <message>
        <source>not answered</source>
        <translation>sans réponse</translation>
    </message>
    <message>
        <source>garbled reply</source>
        <translation>réponse altérée</translation>
    </message>
    <message>
        <source>not asked, since noise could make it a command</source>
        <translation>non demandé, car des parasites pourraient en faire une commande</translation>
    </message>
    <message>
        <source>answered, but left out as the user&apos;s own data</source>
        <translation>réponse reçue, mais omise car ce sont des données de l’utilisateur</translation>
    </message>
    <message>
        <source>The report holds the device&apos;s model, software version and serial number, its settings and calibration, the weights of the moment, and each question and reply with its time. It holds no name of a customer, site, scale, user, computer, port or folder, and nothing from the device&apos;s user text or user values. Nothing is sent anywhere.</source>
        <translation>Le rapport contient le modèle, la version du logiciel et le numéro de série de l’appareil, ses réglages et son étalonnage, les poids du moment, ainsi que chaque requête et chaque réponse avec son heure. Il ne contient aucun nom de client, de site, de bascule, d’utilisateur, d’ordinateur, de port ou de dossier, et rien du texte utilisateur ni des valeurs utilisateur de l’appareil. Rien n’est envoyé nulle part.</translation>
    </message>
    <message>
        <source>Inferences: %1 confirmed, %2 contradicted, %3 still open.</source>
        <translation>Hypothèses confirmées : %1, contredites : %2, non tranchées : %3.</translation>
    </message>
    <message>
        <source>Parameters: %1 in order, %2 with trouble.</source>
        <translation>Paramètres en ordre : %1, à problème : %2.</translation>
    </message>
    <message>
        <source>Steelyard&apos;s driver cannot connect to this device. %1</source>
        <translation>Le pilote de Steelyard ne peut pas se connecter à cet appareil. %1</translation>
    </message>
    <message>
        <source>The line damaged or lost some replies, so the survey is not whole.</source>
        <translation>La ligne a altéré ou perdu des réponses : l’inspection n’est donc pas complète.</translation>
    </message>
    <message>
        <source>The device is simulated, so this proves nothing about real ones.</source>
        <translation>L’appareil est simulé : cela ne prouve donc rien pour les appareils réels.</translation>
    </message>
    <message>
        <source>%1 has no survey.</source>
        <translation>Il n’existe pas d’inspection pour %1.</translation>
    </message>
    <message>
        <source>a Steelyard survey report</source>
        <translation>un rapport d’inspection Steelyard</translation>
    </message>
    <message>
        <source>Pairs: %1. Left out, as not valid or in a gap: %2.</source>
        <translation>Paires : %1. Omises, car non valides ou dans une lacune : %2.</translation>
    </message>
    <message>
        <source>The two channels have no valid samples at the same time.</source>
        <translation>Les deux voies n’ont pas d’échantillons valides au même moment.</translation>
    </message>
    <message>
        <source>No line can be fitted, because “%1” does not vary.</source>
        <translation>Aucune droite ne peut être ajustée, car « %1 » ne varie pas.</translation>
    </message>
    <message>
        <source>Slope: %1 per %2.</source>
        <translation>Pente : %1 par %2.</translation>
    </message>
    <message>
        <source>unit of “%1”</source>
        <translation>unité de « %1 »</translation>
    </message>
    <message>
        <source>At %1: %2.</source>
        <translation>À %1 : %2.</translation>
    </message>
    <message>
        <source>Deviation from the line: %1.</source>
        <translation>Écart à la droite : %1.</translation>
    </message>
    <message>
        <source>Line %1 has another cell, pass or unit than the lines before it.</source>
        <translation>La ligne %1 a un autre capteur, une autre passe ou une autre unité que les lignes précédentes.</translation>
    </message>
    <message>
        <source>The table holds several cells or passes. Say which lines to take.</source>
        <translation>Le tableau contient plusieurs capteurs ou plusieurs passes. Précisez les lignes à prendre.</translation>
    </message>
    <message>
        <source>%1, %2: “%3” is none of %4.</source>
        <translation>%1, %2 : « %3 » ne figure pas parmi %4.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>“%1” is no cell&apos;s address.</source>
        <translation>« %1 » n’est l’adresse d’aucun capteur.</translation>
    </message>
    <message>
        <source>Survey report</source>
        <translation>Rapport d’inspection</translation>
    </message>
    <message>
        <source>Replies were heard, but no request, so nothing shows whose they are. On a four-wire line, listen to the master&apos;s pair with a second adapter.</source>
        <translation>Des réponses ont été entendues, mais aucune requête : rien n’indique donc de qui elles viennent. Sur une ligne à quatre fils, écoutez la paire du maître avec un second adaptateur.</translation>
    </message>
    <message>
        <source>The bus load reaches %1 % of %2 bit/s, which leaves no room for more requests or devices. For those, raise the rate.</source>
        <translation>La charge du bus atteint %1 % de %2 bit/s, ce qui ne laisse pas de place pour d’autres requêtes ou appareils. Pour en ajouter, augmentez le débit.</translation>
    </message>
    <message>
        <source>Whatever its width, a reply is its letter and then a sign or a separator.</source>
        <translation>Quelle que soit sa longueur, une réponse commence par sa lettre, suivie d’un signe ou d’un séparateur.</translation>
    </message>
    <message>
        <source>Needs a module that answers most questions.</source>
        <translation>Exige un module qui répond à la plupart des requêtes.</translation>
    </message>
    <message>
        <source>The checksum of a weight string is the two&apos;s complement of its sum.</source>
        <translation>La somme de contrôle d’une chaîne de poids est le complément à deux de sa somme.</translation>
    </message>
    <message>
        <source>Needs a weight within the module&apos;s range.</source>
        <translation>Exige un poids dans l’étendue du module.</translation>
    </message>
    <message>
        <source>A weight beyond CM or CI comes as a run of o or u.</source>
        <translation>Un poids au-delà de CM ou de CI arrive sous la forme d’une suite de o ou de u.</translation>
    </message>
    <message>
        <source>Put on a load beyond the maximum (CM), but within what the cell bears.</source>
        <translation>Posez une charge supérieure au maximum (CM), mais que le capteur peut supporter.</translation>
    </message>
    <message>
        <source>These have another form: %1.</source>
        <translation>Celles-ci ont une autre forme : %1.</translation>
    </message>
    <message>
        <source>All %1 replies have that form.</source>
        <translation>Les %1 réponses ont toutes cette forme.</translation>
    </message>
    <message>
        <source>The checksum of “%1” fits.</source>
        <translation>La somme de contrôle de « %1 » concorde.</translation>
    </message>
    <message>
        <source>“%1” has the ones&apos; complement.</source>
        <translation>« %1 » porte le complément à un.</translation>
    </message>
    <message>
        <source>The checksum of “%1” does not fit.</source>
        <translation>La somme de contrôle de « %1 » ne concorde pas.</translation>
    </message>
    <message>
        <source>The load is beyond a limit, and the module sends letters.</source>
        <translation>La charge dépasse une limite, et le module envoie des lettres.</translation>
    </message>
    <message>
        <source>The load is beyond a limit, and the module sends digits.</source>
        <translation>La charge dépasse une limite, et le module envoie des chiffres.</translation>
    </message>
    <message>
        <source>The manual&apos;s sub-indices are decimal.</source>
        <translation>Les sous-index du manuel sont décimaux.</translation>
    </message>
    <message>
        <source>Needs a module that refuses the sub-indices which it does not have.</source>
        <translation>Exige un module qui refuse les sous-index qu’il n’a pas.</translation>
    </message>
    <message>
        <source>Weights that come as floats have the decimal point applied.</source>
        <translation>Les poids transmis en virgule flottante tiennent déjà compte du point décimal.</translation>
    </message>
    <message>
        <source>Put a load on a module that is set to decimals (DP), with no zero set.</source>
        <translation>Posez une charge sur un module réglé avec des décimales (DP), sans mise à zéro active.</translation>
    </message>
    <message>
        <source>TPDO4 is a whole number of 0.0001 mV/V.</source>
        <translation>TPDO4 est un nombre entier de pas de 0,0001 mV/V.</translation>
    </message>
    <message>
        <source>Put a load on a module that other equipment has set to send its bridge signal.</source>
        <translation>Posez une charge sur un module qu’un autre équipement a réglé pour émettre son signal de pont.</translation>
    </message>
    <message>
        <source>An RPDO is one byte.</source>
        <translation>Un RPDO compte un octet.</translation>
    </message>
    <message>
        <source>Needs a command.</source>
        <translation>Exige une commande.</translation>
    </message>
    <message>
        <source>The checkweigher&apos;s objects are stored with the general ones.</source>
        <translation>Les objets de la trieuse pondérale sont mémorisés avec les objets généraux.</translation>
    </message>
    <message>
        <source>Object 1010:2 takes the signature “save”.</source>
        <translation>L’objet 1010:2 accepte la signature « save ».</translation>
    </message>
    <message>
        <source>The module has %1, and refuses %2.</source>
        <translation>Le module a %1, et refuse %2.</translation>
    </message>
    <message>
        <source>As a whole number, it is the bridge signal (GMV).</source>
        <translation>Lu comme un entier, c’est le signal du pont (GMV).</translation>
    </message>
    <message>
        <source>It is the bridge signal (GMV) as a float.</source>
        <translation>C’est le signal du pont (GMV) en virgule flottante.</translation>
    </message>
    <message>
        <source>The signal for the span (AG) counts from the signal at zero (AZ).</source>
        <translation>Le signal de pente (AG) est compté à partir du signal à zéro (AZ).</translation>
    </message>
    <message>
        <source>Put a load on a module whose AZ is not 0, with no zero set and no tare on its signal.</source>
        <translation>Posez une charge sur un module dont AZ n’est pas 0, sans mise à zéro active ni tare sur son signal.</translation>
    </message>
    <message>
        <source>A result of 999999 or −99999 means that there is none yet.</source>
        <translation>Un résultat de 999999 ou de −99999 signifie qu’il n’y en a pas encore.</translation>
    </message>
    <message>
        <source>Needs a module whose checkweigher has been off (MT 0) since its start.</source>
        <translation>Exige un module dont la trieuse est désactivée (MT 0) depuis son démarrage.</translation>
    </message>
    <message>
        <source>One CE opens one protected command.</source>
        <translation>Un CE déverrouille une seule commande protégée.</translation>
    </message>
    <message>
        <source>Where two ranges are printed, the wider holds.</source>
        <translation>Lorsque le manuel donne deux plages, c’est la plus large qui vaut.</translation>
    </message>
    <message>
        <source>With its checkweigher off, the module gives the result %1.</source>
        <translation>Avec sa trieuse désactivée, le module donne le résultat %1.</translation>
    </message>
    <message>
        <source>must be one of: %1.</source>
        <translation>doit être l’une de ces valeurs : %1.</translation>
    </message>
    <message>
        <source>must be above “lowest”.</source>
        <translation>doit être supérieur à « lowest ».</translation>
    </message>
    <message>
        <source>must be given, since “read” has it.</source>
        <translation>doit être indiqué, puisqu’il figure dans « read ».</translation>
    </message>
    <message>
        <source>cannot be 0.</source>
        <translation>ne peut pas valoir 0.</translation>
    </message>
    <message>
        <source>is wrong. %1</source>
        <translation>est incorrect. %1</translation>
    </message>
    <message>
        <source>must have 8 data bits for Modbus RTU.</source>
        <translation>doit avoir 8 bits de données pour Modbus RTU.</translation>
    </message>
    <message>
        <source>Its profile has no address, so leave that out.</source>
        <translation>Son profil n’a pas d’adresse : n’en indiquez donc pas.</translation>
    </message>
    <message>
        <source>Its address is from %1 to %2.</source>
        <translation>Son adresse va de %1 à %2.</translation>
    </message>
    <message>
        <source>Modbus TCP takes a port such as tcp:HOST:502, and neither rate nor format.</source>
        <translation>Modbus TCP demande un port tel que tcp:HOST:502, sans débit ni format.</translation>
    </message>
    <message>
        <source>Its rate is from %1 to %2 bit/s.</source>
        <translation>Son débit va de %1 à %2 bit/s.</translation>
    </message>
    <message>
        <source>Modbus RTU needs 8 data bits.</source>
        <translation>Modbus RTU exige 8 bits de données.</translation>
    </message>
    <message>
        <source>it shows “%1”, and the profile is for %2</source>
        <translation>il indique « %1 », alors que le profil est prévu pour %2</translation>
    </message>
    <message>
        <source>what it sends is not a number</source>
        <translation>ce qu’il envoie n’est pas un nombre</translation>
    </message>
    <message>
        <source>%1 is outside the profile&apos;s range</source>
        <translation>%1 est hors de la plage du profil</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, cable, address, rate and format.</source>
        <translation>Pas de réponse à « %1 ». Vérifiez l’alimentation, le câble, l’adresse, le débit et le format.</translation>
    </message>
    <message>
        <source>No reply to “%1”. Check power, cable, rate and format.</source>
        <translation>Pas de réponse à « %1 ». Vérifiez l’alimentation, le câble, le débit et le format.</translation>
    </message>
    <message>
        <source>Something keeps sending unasked, so nothing was sent. Switch off the instrument&apos;s continuous output, or disconnect the other master.</source>
        <translation>Quelque chose émet sans cesse sans être interrogé : rien n’a donc été envoyé. Désactivez l’émission continue de l’instrument, ou débranchez l’autre maître.</translation>
    </message>
    <message>
        <source>The reply to “%1” is damaged, cut off, doubled or late: “%2”. Check the rate and the format, and “timeout_ms” and “%3” in the profile.</source>
        <translation>La réponse à « %1 » est altérée, tronquée, doublée ou tardive : « %2 ». Vérifiez le débit et le format, ainsi que « timeout_ms » et « %3 » dans le profil.</translation>
    </message>
    <message>
        <source>The reply to “%1” is “%2”, which does not fit the profile. Check the profile, the rate and the format.</source>
        <translation>La réponse à « %1 » est « %2 », ce qui ne correspond pas au profil. Vérifiez le profil, le débit et le format.</translation>
    </message>
    <message>
        <source>More replies come than were asked for. If the instrument is slow, raise “timeout_ms” in its profile.</source>
        <translation>Il arrive plus de réponses qu’il n’en a été demandé. Si l’instrument est lent, augmentez « timeout_ms » dans son profil.</translation>
    </message>
    <message>
        <source>The reply to “%1” comes too late. Raise “timeout_ms” in the profile.</source>
        <translation>La réponse à « %1 » arrive trop tard. Augmentez « timeout_ms » dans le profil.</translation>
    </message>
    <message>
        <source>is of no use until one of its bits is named, such as “moving_bit”.</source>
        <translation>ne sert à rien tant qu’aucun de ses bits n’est désigné, par exemple « moving_bit ».</translation>
    </message>
    <message>
        <source>Register %1 holds no number. Check “set.type” and “set.word_order” in the profile.</source>
        <translation>Le registre %1 ne contient pas de nombre. Vérifiez « set.type » et « set.word_order » dans le profil.</translation>
    </message>
    <message>
        <source>must be 16, or 6 for a single register.</source>
        <translation>doit valoir 16, ou 6 pour un seul registre.</translation>
    </message>
    <message>
        <source>does not fit into a register of that type and scale.</source>
        <translation>ne tient pas dans un registre de ce type et de cette échelle.</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>registre %1</translation>
    </message>
    <message>
        <source>read register %1</source>
        <translation>lire le registre %1</translation>
    </message>
    <message>
        <source>write register %1</source>
        <translation>écrire le registre %1</translation>
    </message>
    <message>
        <source>It answers “%1” with %2.</source>
        <translation>Il répond à « %1 » par %2.</translation>
    </message>
    <message>
        <source>A profile counts from 0: a manual&apos;s 40101 is holding register 100.</source>
        <translation>Un profil compte à partir de 0 : le 40101 d’un manuel est le registre de maintien 100.</translation>
    </message>
    <message>
        <source>The field “%1” %2</source>
        <translation>Le champ « %1 » %2</translation>
    </message>
    <message>
        <source>is missing.</source>
        <translation>est absent.</translation>
    </message>
    <message>
        <source>must be a text in quotation marks.</source>
        <translation>doit être un texte entre guillemets droits.</translation>
    </message>
    <message>
        <source>is empty.</source>
        <translation>est vide.</translation>
    </message>
    <message>
        <source>has a character that is no single byte.</source>
        <translation>contient un caractère qui ne tient pas sur un octet.</translation>
    </message>
    <message>
        <source>must be a number of a usable size, without quotation marks.</source>
        <translation>doit être un nombre de grandeur utilisable, sans guillemets.</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, without quotation marks.</source>
        <translation>doit être un nombre entier de %1 à %2, sans guillemets.</translation>
    </message>
    <message>
        <source>must be true or false.</source>
        <translation>doit valoir true ou false.</translation>
    </message>
    <message>
        <source>must be a group of fields in braces.</source>
        <translation>doit être un groupe de champs entre accolades.</translation>
    </message>
    <message>
        <source>is unknown. Those known here are: %1.</source>
        <translation>est inconnu. Les champs connus ici sont : %1.</translation>
    </message>
    <message>
        <source>an instrument profile</source>
        <translation>un profil d’instrument</translation>
    </message>
    <message>
        <source>The field “format” must be “%1”, and “version” the number 1.</source>
        <translation>Le champ « format » doit valoir « %1 », et « version » le nombre 1.</translation>
    </message>
    <message>
        <source>There is no profile “%1”. Give a file&apos;s path, or choose from: %2.</source>
        <translation>Le profil « %1 » n’existe pas. Indiquez le chemin d’un fichier, ou choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>has %1, which is none of {value}, {number}, {unit} and {address}.</source>
        <translation>contient %1, qui n’est ni {value}, ni {number}, ni {unit}, ni {address}.</translation>
    </message>
    <message>
        <source>is no valid regular expression: %1.</source>
        <translation>n’est pas une expression régulière valide : %1.</translation>
    </message>
    <message>
        <source>must have {value} where the number stands.</source>
        <translation>doit contenir {value} à l’emplacement du nombre.</translation>
    </message>
    <message>
        <source>is of no use, since “read.request” has no {address}.</source>
        <translation>ne sert à rien, car « read.request » ne contient pas {address}.</translation>
    </message>
    <message>
        <source>Its set point is in “%1”, and the profile is for %2.</source>
        <translation>Sa consigne est en « %1 », alors que le profil est prévu pour %2.</translation>
    </message>
    <message>
        <source>cannot have {value}, since reading sets nothing.</source>
        <translation>ne peut pas contenir {value}, car une lecture ne règle rien.</translation>
    </message>
    <message>
        <source>has {address}, so the profile needs the field “address”.</source>
        <translation>contient {address} : le profil doit donc avoir le champ « address ».</translation>
    </message>
    <message>
        <source>has %1, which is neither {value} nor {address}.</source>
        <translation>contient %1, qui n’est ni {value} ni {address}.</translation>
    </message>
    <message>
        <source>is the set request, and reading must set nothing.</source>
        <translation>est la requête de réglage, or une lecture ne doit rien régler.</translation>
    </message>
    <message>
        <source>It refuses “%1” with “%2”.</source>
        <translation>Il refuse « %1 » en répondant « %2 ».</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in, and that its maker&apos;s driver and 64-bit library are installed.</source>
        <translation>Vérifiez que l’adaptateur est branché, et que le pilote et la bibliothèque 64 bits de son fabricant sont installés.</translation>
    </message>
    <message>
        <source>The serial server %1 does not accept %2 baud, %3.</source>
        <translation>Le serveur série %1 n’accepte pas %2 bauds, %3.</translation>
    </message>
    <message>
        <source>%1 cannot run in the format %2.</source>
        <translation>%1 ne peut pas fonctionner au format %2.</translation>
    </message>
    <message>
        <source>%1 is not known to be in listen-only mode, so it acknowledges frames, and at a wrong rate it destroys them. For silence, take it down and bring it up with: sudo ip link set %1 up type can bitrate RATE listen-only on.</source>
        <translation>Rien n’indique que %1 soit en mode d’écoute seule : il acquitte donc les trames, et les détruit si le débit est erroné. Pour qu’il reste muet, désactivez-le, puis réactivez-le avec : sudo ip link set %1 up type can bitrate RATE listen-only on.</translation>
    </message>
    <message>
        <source>Qt cannot put %1 into listen-only mode, so it acknowledges frames, and at a wrong rate it destroys them.</source>
        <translation>Qt ne peut pas mettre %1 en mode d’écoute seule : il acquitte donc les trames, et les détruit si le débit est erroné.</translation>
    </message>
    <message>
        <source>If the server %1 is in raw mode after all, it passes the 3 bytes that ask for RFC 2217 on to the bus.</source>
        <translation>Si le serveur %1 est malgré tout en mode brut, il transmet sur le bus les 3 octets qui demandent RFC 2217.</translation>
    </message>
    <message>
        <source>Opening %1 switches RTS on for a moment. An RS-485 converter that is switched by RTS then drives the line, and may spoil a message.</source>
        <translation>L’ouverture de %1 active RTS un instant. Un convertisseur RS-485 commandé par RTS prend alors la ligne, et peut altérer un message.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the adapter in, and look under “Ports (COM &amp; LPT)” in the Device Manager. If it is not there, install its driver.</source>
        <translation>Le port %1 n’existe pas. Branchez l’adaptateur, et regardez sous « Ports (COM et LPT) » dans le Gestionnaire de périphériques. S’il n’y figure pas, installez son pilote.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open, such as the maker&apos;s own or a terminal. Close that program, or unplug the adapter and plug it in again.</source>
        <translation>%1 est occupé : il est ouvert dans un autre programme, par exemple celui du fabricant ou un terminal. Fermez ce programme, ou débranchez l’adaptateur et rebranchez-le.</translation>
    </message>
    <message>
        <source>Needs a device that refuses the numbers which it does not know.</source>
        <translation>Exige un appareil qui refuse les numéros qu’il ne connaît pas.</translation>
    </message>
    <message>
        <source>MSG1B4 is command 147, MSG2B4 167, MSG3B4 187 and MSG4B1 204.</source>
        <translation>MSG1B4 est la commande 147, MSG2B4 la 167, MSG3B4 la 187 et MSG4B1 la 204.</translation>
    </message>
    <message>
        <source>SONB8 is command 229 or 239, and the stop frame begins at 230 or 240.</source>
        <translation>SONB8 est la commande 229 ou 239, et la trame d’arrêt commence à 230 ou 240.</translation>
    </message>
    <message>
        <source>A stream message&apos;s offset is subtracted.</source>
        <translation>Le décalage d’un message de flux est soustrait.</translation>
    </message>
    <message>
        <source>Needs a running stream whose message carries a reading and has an offset.</source>
        <translation>Exige un flux actif dont le message porte une mesure et comporte un décalage.</translation>
    </message>
    <message>
        <source>11-bit identifiers work above 0x3FF.</source>
        <translation>Les identifiants de 11 bits fonctionnent au-delà de 0x3FF.</translation>
    </message>
    <message>
        <source>Needs a device that is set to an 11-bit identifier above 0x3FF.</source>
        <translation>Exige un appareil réglé sur un identifiant de 11 bits supérieur à 0x3FF.</translation>
    </message>
    <message>
        <source>IDSIZE, STRMTYPE and the start and stop frames need a restart.</source>
        <translation>IDSIZE, STRMTYPE et les trames de démarrage et d’arrêt exigent un redémarrage.</translation>
    </message>
    <message>
        <source>Until its first reading, a device gives 0 for every output.</source>
        <translation>Jusqu’à sa première mesure, un appareil donne 0 pour toutes ses sorties.</translation>
    </message>
    <message>
        <source>Needs a trace of the weight while the power is switched on.</source>
        <translation>Exige une trace du poids pendant la mise sous tension.</translation>
    </message>
    <message>
        <source>Reading an action&apos;s number may run the action.</source>
        <translation>Lire le numéro d’une action peut exécuter cette action.</translation>
    </message>
    <message>
        <source>Needs such a read, which could be a command.</source>
        <translation>Exige une telle lecture, qui pourrait être une commande.</translation>
    </message>
    <message>
        <source>The device refuses %1.</source>
        <translation>L’appareil refuse %1.</translation>
    </message>
    <message>
        <source>The device answers these numbers, and refuses one that it lacks.</source>
        <translation>L’appareil répond à ces numéros, et en refuse un qu’il n’a pas.</translation>
    </message>
    <message>
        <source>SONB8 is %1, and the stop frame begins at %2.</source>
        <translation>SONB8 est %1, et la trame d’arrêt commence à %2.</translation>
    </message>
    <message>
        <source>It is set to identifier %1, and answers on %2.</source>
        <translation>Il est réglé sur l’identifiant %1, et répond sur %2.</translation>
    </message>
    <message>
        <source>Modbus exception 1 (it lacks that function)</source>
        <translation>exception Modbus 1 (il n’a pas cette fonction)</translation>
    </message>
    <message>
        <source>Modbus exception 2 (it lacks that register)</source>
        <translation>exception Modbus 2 (il n’a pas ce registre)</translation>
    </message>
    <message>
        <source>Modbus exception 3 (it does not accept that value)</source>
        <translation>exception Modbus 3 (il n’accepte pas cette valeur)</translation>
    </message>
    <message>
        <source>Modbus exception 4 (it has a fault)</source>
        <translation>exception Modbus 4 (il est en défaut)</translation>
    </message>
    <message>
        <source>Modbus exception 6 (it is busy)</source>
        <translation>exception Modbus 6 (il est occupé)</translation>
    </message>
    <message>
        <source>Modbus exception %1 (the gateway does not reach it)</source>
        <translation>exception Modbus %1 (la passerelle ne l’atteint pas)</translation>
    </message>
    <message>
        <source>Modbus exception %1</source>
        <translation>exception Modbus %1</translation>
    </message>
    <message>
        <source>The registers are read by function 03.</source>
        <translation>Les registres se lisent par la fonction 03.</translation>
    </message>
    <message>
        <source>Needs a cell that answers these reads.</source>
        <translation>Exige un capteur qui répond à ces lectures.</translation>
    </message>
    <message>
        <source>Register 0x7D is the status, with the bits of SCMbus.</source>
        <translation>Le registre 0x7D est le mot d’état, avec les bits de SCMbus.</translation>
    </message>
    <message>
        <source>Needs a cell that gives its weights, and has no fault.</source>
        <translation>Exige un capteur qui donne ses poids et n’est pas en défaut.</translation>
    </message>
    <message>
        <source>A weight&apos;s low word comes first.</source>
        <translation>Le mot bas d’une valeur de poids vient en premier.</translation>
    </message>
    <message>
        <source>Put a load on the cell.</source>
        <translation>Posez une charge sur le capteur.</translation>
    </message>
    <message>
        <source>The second of the three weights is the tare.</source>
        <translation>Le deuxième des trois poids est la tare.</translation>
    </message>
    <message>
        <source>Put a load on a cell that has no tare.</source>
        <translation>Posez une charge sur un capteur sans tare.</translation>
    </message>
    <message>
        <source>The first of the three weights is the gross weight.</source>
        <translation>Le premier des trois poids est le poids brut.</translation>
    </message>
    <message>
        <source>Put a load on a cell that has a tare.</source>
        <translation>Posez une charge sur un capteur qui a une tare.</translation>
    </message>
    <message>
        <source>The three weights are %1, %2 and %3.</source>
        <translation>Les trois poids sont %1, %2 et %3.</translation>
    </message>
    <message>
        <source>The cell answers function 03.</source>
        <translation>Le capteur répond à la fonction 03.</translation>
    </message>
    <message>
        <source>The cell answers function 04, but not 03.</source>
        <translation>Le capteur répond à la fonction 04, mais pas à la 03.</translation>
    </message>
    <message>
        <source>It reads 0x%1. In a status, bits 7 and 15 are always set.</source>
        <translation>Il vaut 0x%1. Dans un mot d’état, les bits 7 et 15 sont toujours à 1.</translation>
    </message>
    <message>
        <source>It reads 0x%1, whose flags do not fit the weights.</source>
        <translation>Il vaut 0x%1, dont les bits d’état ne concordent pas avec les poids.</translation>
    </message>
    <message>
        <source>It reads 0x%1: bits 7 and 15 are set, and its flags fit the weights.</source>
        <translation>Il vaut 0x%1 : les bits 7 et 15 sont à 1, et ses bits d’état concordent avec les poids.</translation>
    </message>
    <message>
        <source>%1 In the other order, they would be beyond any cell&apos;s range.</source>
        <translation>%1 Dans l’autre ordre, ils dépasseraient l’étendue de n’importe quel capteur.</translation>
    </message>
    <message>
        <source>The CRC starts at 0, shifts either way, and covers the CR or not.</source>
        <translation>Le CRC part de 0, se décale dans un sens ou dans l’autre, et couvre ou non le CR.</translation>
    </message>
    <message>
        <source>The filter&apos;s order is read by 52, and not by 53.</source>
        <translation>L’ordre du filtre se lit par 52, et non par 53.</translation>
    </message>
    <message>
        <source>The stability criterion is read by 5E, and 84 is the legal checksum.</source>
        <translation>Le critère de stabilité se lit par 5E, et 84 est la somme de contrôle réglementaire.</translation>
    </message>
    <message>
        <source>The legal checksum is hexadecimal.</source>
        <translation>La somme de contrôle réglementaire est hexadécimale.</translation>
    </message>
    <message>
        <source>Needs a cell in legal mode, whose checksum has a digit above 9 or a fifth digit.</source>
        <translation>Exige un capteur en mode réglementé, dont la somme de contrôle a un chiffre supérieur à 9 ou un cinquième chiffre.</translation>
    </message>
    <message>
        <source>A fast frame&apos;s checksum is a sum, with or without STX and the stuffing.</source>
        <translation>La somme de contrôle d’une trame rapide est une simple somme, avec ou sans STX et les octets de bourrage.</translation>
    </message>
    <message>
        <source>Needs a cell that is set to fast frames.</source>
        <translation>Exige un capteur réglé sur les trames rapides.</translation>
    </message>
    <message>
        <source>The zero is taken off the points before they are scaled.</source>
        <translation>Le zéro est retranché des points avant leur mise à l’échelle.</translation>
    </message>
    <message>
        <source>Needs a calibrated cell under a load at rest, not zeroed since its start.</source>
        <translation>Exige un capteur étalonné sous une charge immobile, sans mise à zéro depuis son démarrage.</translation>
    </message>
    <message>
        <source>The weight is multiplied by the factory&apos;s gravity, and divided by the cell&apos;s.</source>
        <translation>Le poids est multiplié par la pesanteur d’usine, et divisé par celle du capteur.</translation>
    </message>
    <message>
        <source>Put a load on a cell whose gravity is not the factory&apos;s, and that has been restarted since.</source>
        <translation>Posez une charge sur un capteur dont la pesanteur n’est pas celle d’usine, et qui a redémarré depuis ce réglage.</translation>
    </message>
    <message>
        <source>500,000 points are the rated capacity.</source>
        <translation>500 000 points correspondent à la capacité nominale.</translation>
    </message>
    <message>
        <source>Needs a known load, and the capacity from the cell&apos;s label.</source>
        <translation>Exige une charge connue, et la capacité lue sur l’étiquette du capteur.</translation>
    </message>
    <message>
        <source>Gravity can be set from 9.7 to 9.9 m/s².</source>
        <translation>La pesanteur peut être réglée de 9,7 à 9,9 m/s².</translation>
    </message>
    <message>
        <source>A cell may refuse to calibrate its span once the zero is stored.</source>
        <translation>Un capteur peut refuser d’étalonner sa pente une fois le zéro mémorisé.</translation>
    </message>
    <message>
        <source>The duration of a stream is five digits of milliseconds.</source>
        <translation>La durée d’un flux s’écrit en millisecondes, sur cinq chiffres.</translation>
    </message>
    <message>
        <source>Needs a trace of a stream that Steelyard starts.</source>
        <translation>Exige une trace d’un flux démarré par Steelyard.</translation>
    </message>
    <message>
        <source>An output&apos;s second character can be written back as it was read.</source>
        <translation>Le deuxième caractère d’une sortie peut être réécrit tel qu’il a été lu.</translation>
    </message>
    <message>
        <source>It shifts the lowest bit first.</source>
        <translation>Il décale d’abord le bit de poids faible.</translation>
    </message>
    <message>
        <source>It shifts the highest bit first.</source>
        <translation>Il décale d’abord le bit de poids fort.</translation>
    </message>
    <message>
        <source>It covers the CR.</source>
        <translation>Il couvre le CR.</translation>
    </message>
    <message>
        <source>It leaves the CR out.</source>
        <translation>Il ne couvre pas le CR.</translation>
    </message>
    <message>
        <source>None of the four ways fits the cell&apos;s replies.</source>
        <translation>Aucune des quatre méthodes ne concorde avec les réponses du capteur.</translation>
    </message>
    <message>
        <source>52 gives an order, and 54 a coefficient.</source>
        <translation>52 donne un ordre, et 54 un coefficient.</translation>
    </message>
    <message>
        <source>84 gives two characters, as the stability criterion has.</source>
        <translation>84 donne deux caractères, comme le critère de stabilité.</translation>
    </message>
    <message>
        <source>5E gives a criterion, and 84 is as wide as a checksum.</source>
        <translation>5E donne un critère, et 84 a la longueur d’une somme de contrôle.</translation>
    </message>
    <message>
        <source>“%1” has a digit above 9.</source>
        <translation>« %1 » contient un chiffre supérieur à 9.</translation>
    </message>
    <message>
        <source>“%1” fits 16 bits only as a decimal.</source>
        <translation>« %1 » ne tient sur 16 bits qu’en décimal.</translation>
    </message>
    <message>
        <source>No one way of summing fits the cell&apos;s fast frames.</source>
        <translation>Aucune méthode de sommation ne concorde avec toutes les trames rapides du capteur.</translation>
    </message>
    <message>
        <source>The sum fits without STX.</source>
        <translation>La somme concorde sans STX.</translation>
    </message>
    <message>
        <source>The sum fits with STX.</source>
        <translation>La somme concorde avec STX.</translation>
    </message>
    <message>
        <source>The chamber&apos;s controller</source>
        <translation>Le régulateur de l’enceinte</translation>
    </message>
    <message>
        <source>A thermometer among the cells</source>
        <translation>Un thermomètre parmi les capteurs</translation>
    </message>
    <message>
        <source>A loading machine</source>
        <translation>Une machine de chargement</translation>
    </message>
    <message>
        <source>Twenty DCells in a climatic chamber</source>
        <translation>Vingt DCell dans une enceinte climatique</translation>
    </message>
    <message>
        <source>An indicator that shows the true load</source>
        <translation>Un indicateur qui affiche la charge vraie</translation>
    </message>
    <message>
        <source>A PLC and three of: %1</source>
        <translation>Un automate et trois appareils : %1</translation>
    </message>
    <message>
        <source>A stream to a PLC from: %1</source>
        <translation>Un flux vers un automate, émis par : %1</translation>
    </message>
    <message>
        <source>The master&apos;s pair of the four-wire line cells-pair</source>
        <translation>La paire du maître de la ligne à quatre fils cells-pair</translation>
    </message>
    <message>
        <source>Device 2 does not answer</source>
        <translation>L’appareil 2 ne répond pas</translation>
    </message>
    <message>
        <source>Device 2 is slow</source>
        <translation>L’appareil 2 est lent</translation>
    </message>
    <message>
        <source>Device 2 has checksum errors</source>
        <translation>L’appareil 2 a des erreurs de somme de contrôle</translation>
    </message>
    <message>
        <source>Device 2 has a twin</source>
        <translation>L’appareil 2 a un doublon</translation>
    </message>
    <message>
        <source>The PLC fills the bus</source>
        <translation>L’automate sature le bus</translation>
    </message>
    <message>
        <source>The PLC polls too fast</source>
        <translation>L’automate interroge trop vite</translation>
    </message>
    <message>
        <source>The PLC wears an EEPROM</source>
        <translation>L’automate use une EEPROM</translation>
    </message>
    <message>
        <source>Device %1 has no inference &quot;%2&quot;. Its inferences are: %3.</source>
        <translation>L’appareil %1 n’a pas d’hypothèse « %2 ». Ses hypothèses sont : %3.</translation>
    </message>
    <message>
        <source>makes a device follow the other reading of an inference</source>
        <translation>fait suivre à un appareil l’autre interprétation d’une hypothèse</translation>
    </message>
    <message>
        <source>makes an instrument stop answering, or answer again</source>
        <translation>fait qu’un instrument cesse de répondre, ou répond de nouveau</translation>
    </message>
    <message>
        <source>This rig has no instruments.</source>
        <translation>Ce banc n’a pas d’instruments.</translation>
    </message>
    <message>
        <source>There is no instrument &quot;%1&quot;. The instruments are: %2.</source>
        <translation>L’instrument « %1 » n’existe pas. Les instruments sont : %2.</translation>
    </message>
    <message>
        <source>Could not open a TCP port: %1.</source>
        <translation>Impossible d’ouvrir un port TCP : %1.</translation>
    </message>
    <message>
        <source>Windows has no pseudo-terminals.</source>
        <translation>Windows n’a pas de pseudo-terminaux.</translation>
    </message>
    <message>
        <source>Replies have exactly the printed widths.</source>
        <translation>Les réponses ont exactement les longueurs données par le manuel.</translation>
    </message>
    <message>
        <source>Needs a cell that answers every question.</source>
        <translation>Exige un capteur qui répond à toutes les requêtes.</translation>
    </message>
    <message>
        <source>The CRC-8 of a weight follows the appendix&apos;s table, and not its polynomial.</source>
        <translation>Le CRC-8 d’un poids suit la table de l’annexe, et non son polynôme.</translation>
    </message>
    <message>
        <source>Needs the checksum set to CRC-8 (CHK 2), which lasts until the cell restarts.</source>
        <translation>Exige que la somme de contrôle soit réglée sur CRC-8 (CHK 2), ce qui dure jusqu’au redémarrage du capteur.</translation>
    </message>
    <message>
        <source>The user zero (ZER) is taken off before the user gain (GAI).</source>
        <translation>Le zéro utilisateur (ZER) est retranché avant le gain utilisateur (GAI).</translation>
    </message>
    <message>
        <source>The converter saturates at about 1.5 times the capacity.</source>
        <translation>Le convertisseur sature à environ 1,5 fois la capacité.</translation>
    </message>
    <message>
        <source>Needs an overload, which could harm the cell.</source>
        <translation>Exige une surcharge, qui pourrait endommager le capteur.</translation>
    </message>
    <message>
        <source>A new address by serial number reaches the cell at whatever address it has.</source>
        <translation>Une nouvelle adresse donnée par numéro de série atteint le capteur quelle que soit son adresse.</translation>
    </message>
    <message>
        <source>These have another width: %1.</source>
        <translation>Celles-ci ont une autre longueur : %1.</translation>
    </message>
    <message>
        <source>These gave no value: %1.</source>
        <translation>Celles-ci n’ont donné aucune valeur : %1.</translation>
    </message>
    <message>
        <source>Every reply has its printed width.</source>
        <translation>Chaque réponse a la longueur donnée par le manuel.</translation>
    </message>
    <message>
        <source>Both give the same for this weight, so change the load.</source>
        <translation>Les deux donnent le même résultat pour ce poids : changez donc la charge.</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>%1, %2 ms later</source>
        <translation>%1, %2 ms plus tard</translation>
    </message>
    <message>
        <source>%1, %2 ms earlier</source>
        <translation>%1, %2 ms plus tôt</translation>
    </message>
    <message>
        <source>No device in that file answers in a way that Steelyard knows.</source>
        <translation>Aucun appareil de ce fichier ne répond d’une façon connue de Steelyard.</translation>
    </message>
    <message>
        <source>Replay a file</source>
        <translation>Rejouer un fichier</translation>
    </message>
    <message>
        <source>Traces, bundles and survey reports (*)</source>
        <translation>Traces, fichiers d’assistance et rapports d’inspection (*)</translation>
    </message>
    <message>
        <source>Com&amp;pare devices…</source>
        <translation>Comparer des &amp;appareils…</translation>
    </message>
    <message>
        <source>See and edit the parameters of several devices side by side.</source>
        <translation>Voir et modifier côte à côte les paramètres de plusieurs appareils.</translation>
    </message>
    <message>
        <source>Co&amp;mpare a cell&apos;s runs…</source>
        <translation>&amp;Comparer les essais d’un capteur…</translation>
    </message>
    <message>
        <source>See how a cell&apos;s figures have moved from run to run.</source>
        <translation>Voir comment les valeurs d’un capteur ont évolué d’un essai à l’autre.</translation>
    </message>
    <message>
        <source>Mon&amp;itor a bus…</source>
        <translation>Sur&amp;veiller un bus…</translation>
    </message>
    <message>
        <source>Listen while a PLC or indicator drives it, and send nothing.</source>
        <translation>Écouter pendant qu’un automate ou un indicateur le pilote, sans rien envoyer.</translation>
    </message>
    <message>
        <source>&amp;Open a capture…</source>
        <translation>&amp;Ouvrir une capture…</translation>
    </message>
    <message>
        <source>Decode a trace, a bundle, a CAN log or serial bytes.</source>
        <translation>Décoder une trace, un fichier d’assistance, un journal CAN ou des octets série.</translation>
    </message>
    <message>
        <source>&amp;Survey…</source>
        <translation>Ins&amp;pection…</translation>
    </message>
    <message>
        <source>Check what Steelyard assumes about a device, by reading only, and save a report for its developers.</source>
        <translation>Vérifier, par lecture seule, ce que Steelyard suppose d’un appareil, et enregistrer un rapport pour ses développeurs.</translation>
    </message>
    <message>
        <source>Bundle a bus or sc&amp;ale…</source>
        <translation>Fichier d’&amp;assistance d’un bus ou d’une bascule…</translation>
    </message>
    <message>
        <source>Gather health, settings, history and traffic for support, also from a busy bus.</source>
        <translation>Rassembler le diagnostic, les réglages, l’historique et le trafic pour l’assistance, même sur un bus occupé.</translation>
    </message>
    <message>
        <source>sets from %1 to %2</source>
        <translation>consigne de %1 à %2</translation>
    </message>
    <message>
        <source>At this load and these settings, the possible meanings of the manual differ too little.</source>
        <translation>Avec cette charge et ces réglages, les interprétations du manuel diffèrent trop peu.</translation>
    </message>
    <message>
        <source>The device gives %1. The inference predicts %2, and the alternative %3.</source>
        <translation>L’appareil donne %1. L’hypothèse prévoit %2, et l’autre interprétation %3.</translation>
    </message>
    <message>
        <source>The cells&apos; own sensors no longer give a temperature, so it may be far beyond the plan&apos;s limits. Check the chamber.</source>
        <translation>Les sondes des capteurs ne donnent plus de température : elle peut donc être bien au-delà des limites du plan. Vérifiez l’enceinte.</translation>
    </message>
    <message>
        <source>Add amounts that a weighbridge ticket, a flow meter or a reference instrument gives. It is as good as they are, and keeps a corner adjustment.</source>
        <translation>Apportez des quantités données par un ticket de pont-bascule, un débitmètre ou un instrument de référence. Le résultat est aussi exact qu’elles, et le réglage des angles est conservé.</translation>
    </message>
    <message>
        <source>The adapter has seen damaged frames, as with checksum errors, during %1 s in all. CAN repeats them, and does not tell whose they were. Check the cables and the termination.</source>
        <translation>L’adaptateur a vu des trames altérées, par exemple avec des erreurs de somme de contrôle, pendant %1 des secondes écoutées. CAN les répète, sans dire de qui elles venaient. Vérifiez les câbles et la terminaison.</translation>
    </message>
    <message>
        <source>By its record, the scale has %1. Its state: %2.</source>
        <translation>D’après son dossier, la bascule a pour caractéristiques %1. Son état : %2.</translation>
    </message>
    <message>
        <source>the limit is %1 MB a line</source>
        <translation>la limite est de %1 Mo par ligne</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::BackupDialog</name>
    <message>
        <source>Backups</source>
        <translation>Sauvegardes</translation>
    </message>
    <message>
        <source>A backup holds every setting of a device. One is also taken by itself before a day&apos;s first change, and before a factory reset.</source>
        <translation>Une sauvegarde contient tous les réglages d’un appareil. Il s’en fait aussi une automatiquement avant la première modification du jour, et avant un retour aux réglages d’usine.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>Dans la sauvegarde</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>&amp;Restore the ticked rows…</source>
        <translation>&amp;Restaurer les lignes cochées…</translation>
    </message>
    <message>
        <source>&amp;Save a backup…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>Save a backup</source>
        <translation>Créer une sauvegarde</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>Sauvegardes (*.json)</translation>
    </message>
    <message>
        <source>Compare with the &amp;device…</source>
        <translation>&amp;Comparer avec l’appareil…</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Ouvrir une sauvegarde</translation>
    </message>
    <message>
        <source>Compare two &amp;files…</source>
        <translation>Comparer &amp;deux fichiers…</translation>
    </message>
    <message>
        <source>Open the first backup</source>
        <translation>Ouvrir la première sauvegarde</translation>
    </message>
    <message>
        <source>Open the second backup</source>
        <translation>Ouvrir la seconde sauvegarde</translation>
    </message>
    <message>
        <source>%1 settings are in %2.</source>
        <translation>%1 réglages sont dans %2.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Première</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Seconde</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>Aucun réglage ne diffère.</translation>
    </message>
    <message>
        <source>Settings that differ: %1.</source>
        <translation>Réglages qui diffèrent : %1.</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>&amp;Tout cocher</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>T&amp;out décocher</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Banner</name>
    <message>
        <source>Close the message</source>
        <translation>Fermer le message</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::BatchDialog</name>
    <message>
        <source>Write to several devices</source>
        <translation>Écrire dans plusieurs appareils</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>Lecture des valeurs actuelles…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>É&amp;crire</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back. One undo takes them all back.</source>
        <translation>Ces valeurs seront écrites, mémorisées et relues. Une seule annulation les défait toutes.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>The history shows what was written.</source>
        <translation>L’historique montre ce qui a été écrit.</translation>
    </message>
    <message>
        <source>Devices that hold the new values: %1 of %2.</source>
        <translation>Appareils qui ont les nouvelles valeurs : %1 sur %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::BundleDialog</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Date et heure</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>Ce qui a été fait</translation>
    </message>
    <message>
        <source>&amp;Save a support bundle…</source>
        <translation>&amp;Créer un fichier d’assistance…</translation>
    </message>
    <message>
        <source>Save these settings as a &amp;backup…</source>
        <translation>Créer une &amp;sauvegarde de ces réglages…</translation>
    </message>
    <message>
        <source>&amp;Report</source>
        <translation>&amp;Rapport</translation>
    </message>
    <message>
        <source>S&amp;ettings</source>
        <translation>Ré&amp;glages</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historique</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Trafic</translation>
    </message>
    <message>
        <source>&amp;Open a support bundle…</source>
        <translation>&amp;Ouvrir un fichier d’assistance…</translation>
    </message>
    <message>
        <source>Open a support bundle</source>
        <translation>Ouvrir un fichier d’assistance</translation>
    </message>
    <message>
        <source>Support bundles (*.json)</source>
        <translation>Fichiers d’assistance (*.json)</translation>
    </message>
    <message>
        <source>%1: its settings are not known</source>
        <translation>%1 : ses réglages ne sont pas connus</translation>
    </message>
    <message>
        <source>%1: nothing is recorded</source>
        <translation>%1 : rien n’est consigné</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Créer un fichier d’assistance</translation>
    </message>
    <message>
        <source>Report, settings and traffic are in %1.</source>
        <translation>Le rapport, les réglages et le trafic sont dans %1.</translation>
    </message>
    <message>
        <source>Save a backup</source>
        <translation>Créer une sauvegarde</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>Sauvegardes (*.json)</translation>
    </message>
    <message>
        <source>The settings are in %1.</source>
        <translation>Les réglages sont dans %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CaptureDialog</name>
    <message>
        <source>No fault was seen in this traffic.</source>
        <translation>Aucun défaut n’a été vu dans ce trafic.</translation>
    </message>
    <message>
        <source>Further findings, which the command decode lists: %1.</source>
        <translation>Autres constats, que la commande decode liste : %1.</translation>
    </message>
    <message>
        <source>Bus load: %1 %, at most %2 %.</source>
        <translation>Charge du bus : %1 %, au plus %2 %.</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Capture</translation>
    </message>
    <message>
        <source>Tell from the traffic</source>
        <translation>Déduire du trafic</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Selon le fichier</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Devices heard</source>
        <translation>Appareils entendus</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Sans réponse</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Altérées</translation>
    </message>
    <message>
        <source>Mean reply time</source>
        <translation>Temps de réponse moyen</translation>
    </message>
    <message>
        <source>Last weight</source>
        <translation>Dernier poids</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Protocol</source>
        <translation>&amp;Protocole</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Débit en bit/s</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Ouvrir une capture</translation>
    </message>
    <message>
        <source>Captures (*.trace *.json *.log *.candump *.asc *.trc *.txt *.hex *.bin *.raw *.cap)</source>
        <translation>Captures (*.trace *.json *.log *.candump *.asc *.trc *.txt *.hex *.bin *.raw *.cap)</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Devices heard: the first %1 of %2</source>
        <translation>Appareils entendus : les %1 premiers sur %2</translation>
    </message>
    <message>
        <source>Devices heard: %1</source>
        <translation>Appareils entendus : %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellCard</name>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>adresse %1</translation>
    </message>
    <message>
        <source>%1, %2. Load %3, share %4, counts %5, noise %6, from the baseline %7.</source>
        <translation>%1, %2. Charge %3, part %4, points %5, bruit %6, écart à l’état de référence %7.</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>points</translation>
    </message>
    <message>
        <source>drift %1</source>
        <translation>dérive %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellHistoryDialog</name>
    <message>
        <source>Compare a cell&apos;s runs</source>
        <translation>Comparer les essais d’un capteur</translation>
    </message>
    <message>
        <source>&amp;Cell</source>
        <translation>&amp;Capteur</translation>
    </message>
    <message>
        <source>%1, runs: %2</source>
        <translation>%1, essais : %2</translation>
    </message>
    <message>
        <source>No run has a cell with the serial number “%1”.</source>
        <translation>Aucun essai ne comprend de capteur portant le numéro de série « %1 ».</translation>
    </message>
    <message>
        <source>No cell with a serial number has been in a run.</source>
        <translation>Aucun capteur ayant un numéro de série n’a fait l’objet d’un essai.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CellTableDialog</name>
    <message>
        <source>Judge a table</source>
        <translation>Évaluer un tableau</translation>
    </message>
    <message>
        <source>Columns of load and reading, and perhaps temperature and time, with the rows in the order taken.</source>
        <translation>Colonnes de charge et de mesure, et éventuellement de température et de temps, avec les lignes dans l’ordre des relevés.</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Classe</translation>
    </message>
    <message>
        <source>&amp;Intervals</source>
        <translation>Éc&amp;helons</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Ouvrir un tableau</translation>
    </message>
    <message>
        <source>The smallest interval, in the unit of the loads</source>
        <translation>L’échelon minimal, dans l’unité des charges</translation>
    </message>
    <message>
        <source>&amp;Unit of the loads and of vmin</source>
        <translation>&amp;Unité des charges et de vmin</translation>
    </message>
    <message>
        <source>As in the table</source>
        <translation>Comme dans le tableau</translation>
    </message>
    <message>
        <source>&amp;Judge</source>
        <translation>É&amp;valuer</translation>
    </message>
    <message>
        <source>The table is read. Now give the cell&apos;s rating, and choose Judge.</source>
        <translation>Le tableau est lu. Indiquez maintenant les caractéristiques du capteur, puis choisissez « Évaluer ».</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Coller</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passe</translation>
    </message>
    <message>
        <source>Before the tables</source>
        <translation>Avant les tables</translation>
    </message>
    <message>
        <source>After the tables</source>
        <translation>Après les tables</translation>
    </message>
    <message>
        <source>Corrected, not in the device</source>
        <translation>Corrigé, hors de l’appareil</translation>
    </message>
    <message>
        <source>All cells, each judged apart</source>
        <translation>Tous les capteurs, évalués séparément</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>The pass that decides</source>
        <translation>La passe déterminante</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CertificateForm</name>
    <message>
        <source>Technician</source>
        <translation>Technicien</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Température (°C)</translation>
    </message>
    <message>
        <source>Seals before</source>
        <translation>Scellements avant</translation>
    </message>
    <message>
        <source>Seals after</source>
        <translation>Scellements après</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Prochaine visite</translation>
    </message>
    <message>
        <source>Take the names and addresses that the records have now</source>
        <translation>Reprendre les noms et adresses actuels des dossiers</translation>
    </message>
    <message>
        <source>Certificate&apos;s language</source>
        <translation>Langue du certificat</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>année-mois-jour</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Reason for this revision</source>
        <translation>Motif de cette révision</translation>
    </message>
    <message>
        <source>Check on the indicator: load</source>
        <translation>Contrôle sur l’indicateur : charge</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indication</translation>
    </message>
    <message>
        <source>The check on the indicator needs both its load and its indication.</source>
        <translation>Le contrôle sur l’indicateur exige à la fois sa charge et son indication.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CertificatePanel</name>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>De&amp;tails</source>
        <translation>&amp;Détails</translation>
    </message>
    <message>
        <source>Previe&amp;w</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Reason for the amendment</source>
        <translation>Motif du rectificatif</translation>
    </message>
    <message>
        <source>Discard the amendment</source>
        <translation>Abandonner le rectificatif</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Pas maintenant</translation>
    </message>
    <message>
        <source>&amp;Your company…</source>
        <translation>V&amp;otre société…</translation>
    </message>
    <message>
        <source>Yes, &amp;issue it</source>
        <translation>Oui, l’é&amp;mettre</translation>
    </message>
    <message>
        <source>&amp;Issue…</source>
        <translation>É&amp;mettre…</translation>
    </message>
    <message>
        <source>Begin the a&amp;mendment</source>
        <translation>Créer le &amp;rectificatif</translation>
    </message>
    <message>
        <source>A&amp;mend…</source>
        <translation>&amp;Rectifier…</translation>
    </message>
    <message>
        <source>Draft %1</source>
        <translation>Brouillon %1</translation>
    </message>
    <message>
        <source>Certificate %1: %2</source>
        <translation>Certificat %1 : %2</translation>
    </message>
    <message>
        <source>Draft that amends %1: %2</source>
        <translation>Brouillon rectifiant %1 : %2</translation>
    </message>
    <message>
        <source>Draft: %1</source>
        <translation>Brouillon : %1</translation>
    </message>
    <message>
        <source>Open the a&amp;mendment</source>
        <translation>Ouvrir le &amp;rectificatif</translation>
    </message>
    <message>
        <source>It has been replaced by %1.</source>
        <translation>Il a été remplacé par %1.</translation>
    </message>
    <message>
        <source>An amendment of it has been begun, and is still a draft.</source>
        <translation>Un rectificatif a été commencé, et n’est encore qu’un brouillon.</translation>
    </message>
    <message>
        <source>Issue it as “%1”? It gets its number, and never changes after that.</source>
        <translation>L’émettre avec la mention « %1 » ? Il reçoit son numéro, et ne change plus ensuite.</translation>
    </message>
    <message>
        <source>The new revision names this one, and the reason.</source>
        <translation>La nouvelle révision cite celle-ci, ainsi que le motif.</translation>
    </message>
    <message>
        <source>A draft can be corrected until it is issued.</source>
        <translation>Un brouillon peut être corrigé jusqu’à son émission.</translation>
    </message>
    <message>
        <source>Issued %1.</source>
        <translation>Émis le %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChangePreview</name>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>I &amp;agree to these consequences</source>
        <translation>&amp;J’accepte ces conséquences</translation>
    </message>
    <message>
        <source>I am breaking the &amp;seal on purpose</source>
        <translation>Je brise &amp;volontairement le scellement</translation>
    </message>
    <message>
        <source>Nothing needs to change.</source>
        <translation>Rien n’est à modifier.</translation>
    </message>
    <message>
        <source>Consequences</source>
        <translation>Conséquences</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChannelLegend</name>
    <message>
        <source>no samples</source>
        <translation>aucun échantillon</translation>
    </message>
    <message>
        <source>%1 s old</source>
        <translation>il y a %1 s</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>Up and Down choose a channel, and Space shows or hides it.</source>
        <translation>Haut et Bas choisissent une voie, et Espace l’affiche ou la masque.</translation>
    </message>
    <message>
        <source>Show &amp;every trace</source>
        <translation>Afficher &amp;toutes les courbes</translation>
    </message>
    <message>
        <source>Show &amp;only the chosen trace</source>
        <translation>Afficher &amp;seulement la courbe choisie</translation>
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
        <translation>Concevoir &amp;un filtre…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Curseurs</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Voies</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>&amp;Spectrum…</source>
        <translation>Sp&amp;ectre…</translation>
    </message>
    <message>
        <source>Tune a check&amp;weigher…</source>
        <translation>Ré&amp;gler une trieuse…</translation>
    </message>
    <message>
        <source>Add a &amp;marker…</source>
        <translation>A&amp;jouter un repère…</translation>
    </message>
    <message>
        <source>&amp;Remove the markers of the selection</source>
        <translation>Retirer les repères &amp;de la sélection</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>The picture as %1…</source>
        <translation>L’image en %1…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>There is no trace yet.</source>
        <translation>Il n’y a pas encore de courbe.</translation>
    </message>
    <message>
        <source>%1 → %2: Δ %3 in %4 s</source>
        <translation>%1 → %2 : Δ %3 en %4 s</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>What happened at %1 s?</source>
        <translation>Que s’est-il passé à %1 s ?</translation>
    </message>
    <message>
        <source>The samples as CSV…</source>
        <translation>Les échantillons en CSV…</translation>
    </message>
    <message>
        <source>left out, as missing or not valid: %1</source>
        <translation>omis, car absents ou non valides : %1</translation>
    </message>
    <message>
        <source>%1, in %2: %3</source>
        <translation>%1, en %2 : %3</translation>
    </message>
    <message>
        <source>%1, with no unit: %2</source>
        <translation>%1, sans unité : %2</translation>
    </message>
    <message>
        <source>Spectrum of %1</source>
        <translation>Spectre de %1</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>Données simulées.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Give each channel a lane and a scale of its own</source>
        <translation>Donner à chaque voie sa propre piste et sa propre échelle</translation>
    </message>
    <message>
        <source>This needs two channels on the chart.</source>
        <translation>Il faut pour cela deux voies sur le graphique.</translation>
    </message>
    <message>
        <source>One channel &amp;against another…</source>
        <translation>Une &amp;voie en fonction d’une autre…</translation>
    </message>
    <message>
        <source>%1, over %2 s at %3 samples a second: the selection&apos;s longest stretch of valid samples.</source>
        <translation>%1, sur %2 s à %3 échantillons par seconde : la plus longue suite d’échantillons valides de la sélection.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CompanyDialog</name>
    <message>
        <source>Your company</source>
        <translation>Votre société</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation>Images (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>The next certificate will be %1.</source>
        <translation>Le prochain certificat sera %1.</translation>
    </message>
    <message>
        <source>the one after the last</source>
        <translation>celui qui suit le dernier</translation>
    </message>
    <message>
        <source>&amp;Pattern of the numbers</source>
        <translation>&amp;Modèle des numéros</translation>
    </message>
    <message>
        <source>{NNNN} is the running number; {YYYY}, {YY} and {MM} are the year and the month. Give each of your computers a pattern of its own.</source>
        <translation>{NNNN} est le numéro d’ordre ; {YYYY}, {YY} et {MM} sont l’année et le mois. Donnez à chacun de vos ordinateurs son propre modèle.</translation>
    </message>
    <message>
        <source>Next r&amp;unning number</source>
        <translation>&amp;Prochain numéro d’ordre</translation>
    </message>
    <message>
        <source>&amp;Months between visits</source>
        <translation>Mois entre deux &amp;visites</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Par exemple : %1</translation>
    </message>
    <message>
        <source>This is not a pattern yet.</source>
        <translation>Ce n’est pas encore un modèle valable.</translation>
    </message>
    <message>
        <source>Next running number</source>
        <translation>Prochain numéro d’ordre</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ComparisonDialog</name>
    <message>
        <source>Compare devices</source>
        <translation>Comparer des appareils</translation>
    </message>
    <message>
        <source>Connect at least two devices, to compare them. Ctrl or Shift selects several in the list of devices.</source>
        <translation>Connectez au moins deux appareils pour les comparer. Ctrl ou Maj permet d’en sélectionner plusieurs dans la liste des appareils.</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familles</translation>
    </message>
    <message>
        <source>Each family has its own parameters, and so its own table. Apply writes the edits of all of them.</source>
        <translation>Chaque famille a ses propres paramètres, et donc son propre tableau. Appliquer écrit les modifications de tous les tableaux.</translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>Rechercher un paramètre</translation>
    </message>
    <message>
        <source>&amp;Only differences</source>
        <translation>&amp;Différences seulement</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>Preview the edits, and write them (Ctrl+S)</source>
        <translation>Voir l’aperçu des modifications, puis les écrire (Ctrl+S)</translation>
    </message>
    <message>
        <source>&amp;Edit for all</source>
        <translation>&amp;Modifier pour tous</translation>
    </message>
    <message>
        <source>&amp;Copy to all</source>
        <translation>&amp;Copier vers tous</translation>
    </message>
    <message>
        <source>Enter edits a device&apos;s value, or under “All devices” the whole row. Nothing is written before Apply.</source>
        <translation>Entrée modifie la valeur d’un appareil ou, sous « Tous les appareils », la ligne entière. Rien n’est écrit avant Appliquer.</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Appliquer…</translation>
    </message>
    <message>
        <source>Apply (%1)…</source>
        <translation>Appliquer (%1)…</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>modification</translation>
    </message>
    <message>
        <source>Close, and discard the edits that have not been written?</source>
        <translation>Fermer, et abandonner les modifications qui n’ont pas été écrites ?</translation>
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
        <translation>n° %1</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>%1 decides how a device is reached. Change it on that device&apos;s own page, or move the whole bus to another rate under Support.</source>
        <translation>%1 détermine comment un appareil est joint. Modifiez ce paramètre sur la page de cet appareil, ou changez le débit du bus entier depuis le menu Assistance.</translation>
    </message>
    <message>
        <source>≠ differs</source>
        <translation>≠ différent</translation>
    </message>
    <message>
        <source>same</source>
        <translation>identique</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>déconnecté</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Tous les appareils</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulé</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ComparisonTable</name>
    <message>
        <source>Parameters of each device</source>
        <translation>Paramètres de chaque appareil</translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation>Choisissez d’abord un paramètre.</translation>
    </message>
    <message>
        <source>First go to the device&apos;s value that all are to get.</source>
        <translation>Placez-vous d’abord sur la valeur d’un appareil que tous doivent recevoir.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>optional: from its label</source>
        <translation>facultatif : sur son étiquette</translation>
    </message>
    <message>
        <source>C&amp;onnect</source>
        <translation>&amp;Connecter</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>&amp;Numéro de série</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ConsoleDialog</name>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Commands and replies</source>
        <translation>Commandes et réponses</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n’a encore été envoyé.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>S&amp;end</source>
        <translation>&amp;Envoyer</translation>
    </message>
    <message>
        <source>No reply.</source>
        <translation>Pas de réponse.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CorrectionBar</name>
    <message>
        <source>Source of the temperature</source>
        <translation>Source de la température</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>Température en °C</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Stop applying this correction</source>
        <translation>Ne plus appliquer cette correction</translation>
    </message>
    <message>
        <source>Typed temperature</source>
        <translation>Température saisie</translation>
    </message>
    <message>
        <source>needs a temperature</source>
        <translation>exige une température</translation>
    </message>
    <message>
        <source>Gross, corrected by Steelyard, not in the device: %1</source>
        <translation>Brut, corrigé par Steelyard, pas dans l’appareil : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeckDrawing</name>
    <message>
        <source>Plan of the deck</source>
        <translation>Plan du tablier</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Section %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceItem</name>
    <message>
        <source>%1, address %2</source>
        <translation>%1, adresse %2</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>n° %1</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 répond de nouveau.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceTree</name>
    <message>
        <source>Scales and devices</source>
        <translation>Bascules et appareils</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop searching %1</source>
        <translation>Arrêter la recherche sur %1</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Déconnecter</translation>
    </message>
    <message>
        <source>Stop &amp;watching</source>
        <translation>Ne plus &amp;surveiller</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>&amp;Surveiller</translation>
    </message>
    <message>
        <source>&amp;Stop searching this port</source>
        <translation>&amp;Arrêter la recherche sur ce port</translation>
    </message>
    <message>
        <source>Stop &amp;all searches</source>
        <translation>Arrêter &amp;toutes les recherches</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>&amp;Rechercher des appareils…</translation>
    </message>
    <message>
        <source>No devices yet.
Choose Find devices.</source>
        <translation>Aucun appareil.
Choisissez Rechercher des appareils.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::DeviceTreeModel</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sans site</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>In use: %1</source>
        <translation>Occupé : %1</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>encore %1 s environ</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>recherche</translation>
    </message>
    <message>
        <source>%1. Double-click it, or press Enter, to watch it.</source>
        <translation>%1. Double-cliquez, ou appuyez sur Entrée, pour la surveiller.</translation>
    </message>
    <message>
        <source>no answer %1</source>
        <translation>pas de réponse %1</translation>
    </message>
    <message>
        <source>no answer at %1 of %2 rates</source>
        <translation>aucune réponse à %1 débits sur %2</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ExportDialog</name>
    <message>
        <source>Export as CSV</source>
        <translation>Exporter en CSV</translation>
    </message>
    <message>
        <source>Add the &amp;date and time</source>
        <translation>Ajouter la &amp;date et l’heure</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>&amp;Partie</translation>
    </message>
    <message>
        <source>The selection, from %1 s to %2 s</source>
        <translation>La sélection, de %1 s à %2 s</translation>
    </message>
    <message>
        <source>The whole trace</source>
        <translation>Toute la courbe</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>D&amp;isposition</translation>
    </message>
    <message>
        <source>One row a sample</source>
        <translation>Une ligne par échantillon</translation>
    </message>
    <message>
        <source>One column a channel</source>
        <translation>Une colonne par voie</translation>
    </message>
    <message>
        <source>&amp;Resample at (Hz)</source>
        <translation>&amp;Rééchantillonner à (Hz)</translation>
    </message>
    <message>
        <source>Empty keeps the samples as they are</source>
        <translation>Vide : les échantillons restent tels quels</translation>
    </message>
    <message>
        <source>Add the date and time (this trace has no start time)</source>
        <translation>Ajouter la date et l’heure (cette courbe n’a pas d’heure de début)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Most rows have empty cells. Give a rate to resample at, which fills them.</source>
        <translation>La plupart des lignes ont des cellules vides. Indiquez une cadence de rééchantillonnage pour les remplir.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>For spreadsheets that use a decimal &amp;comma (1,5;2,5)</source>
        <translation>Pour les tableurs à &amp;virgule décimale (1,5;2,5)</translation>
    </message>
    <message>
        <source>Channels are read one after another, so each has its own times. To give every row a value of every channel, choose a rate to resample at. A low rate takes means, and a high one fills in between the readings.</source>
        <translation>Les voies sont lues l’une après l’autre : chacune a donc ses propres temps. Pour que chaque ligne ait une valeur de chaque voie, choisissez une cadence de rééchantillonnage. Une cadence basse fait des moyennes, une cadence haute interpole entre les mesures.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Fields</name>
    <message>
        <source>this is needed.</source>
        <translation>ce champ est requis.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of a usable size.</source>
        <translation>« %1 » n’est pas un nombre entier de taille utilisable.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::FindingList</name>
    <message>
        <source>Likely faults</source>
        <translation>Défauts probables</translation>
    </message>
    <message>
        <source>Possibly</source>
        <translation>Peut-être</translation>
    </message>
    <message>
        <source>Replace cell %1…</source>
        <translation>Remplacer le capteur %1…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GatherDialog</name>
    <message>
        <source>Bundle a bus or scale</source>
        <translation>Fichier d’assistance d’un bus ou d’une bascule</translation>
    </message>
    <message>
        <source>Any protocol</source>
        <translation>Tout protocole</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Tout débit</translation>
    </message>
    <message>
        <source>Only &amp;listen, and send nothing</source>
        <translation>Écouter &amp;seulement, sans rien envoyer</translation>
    </message>
    <message>
        <source>Gather the s&amp;cale</source>
        <translation>&amp;Collecter sur la bascule</translation>
    </message>
    <message>
        <source>No scale is recorded</source>
        <translation>Aucune bascule n’est répertoriée</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocole</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Débit en bit/s</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Gather the bus</source>
        <translation>Collecter sur le b&amp;us</translation>
    </message>
    <message>
        <source>Sc&amp;ale</source>
        <translation>B&amp;ascule</translation>
    </message>
    <message>
        <source>A bundle holds each device&apos;s health, settings and history, and the traffic. No device is changed. If a PLC or an indicator is driving the bus, Steelyard listens to it instead of asking.</source>
        <translation>Un fichier d’assistance contient le diagnostic, les réglages et l’historique de chaque appareil, ainsi que le trafic. Aucun appareil n’est modifié. Si un automate ou un indicateur pilote le bus, Steelyard l’écoute au lieu d’interroger les appareils.</translation>
    </message>
    <message>
        <source>Choose a port first.</source>
        <translation>Choisissez d’abord un port.</translation>
    </message>
    <message>
        <source>Searching: %1</source>
        <translation>Recherche : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GridModel</name>
    <message>
        <source>Skipped: %1</source>
        <translation>Ignorée : %1</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Click to say what this column holds, or press Space in it.</source>
        <translation>Cliquez pour indiquer ce que contient cette colonne, ou appuyez sur Espace dans celle-ci.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::GridView</name>
    <message>
        <source>The cells of the file</source>
        <translation>Les cellules du fichier</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HealthDialog</name>
    <message>
        <source>Health</source>
        <translation>Diagnostic</translation>
    </message>
    <message>
        <source>No device is connected. A support bundle opens without one.</source>
        <translation>Aucun appareil n’est connecté. Un fichier d’assistance s’ouvre sans appareil.</translation>
    </message>
    <message>
        <source>Watching %1 for some seconds. Leave the load as it is.</source>
        <translation>Observation de %1 pendant quelques secondes. Ne touchez pas à la charge.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Help</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HelpWindow</name>
    <message>
        <source>Steelyard manual</source>
        <translation>Manuel de Steelyard</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Rechercher dans le manuel</translation>
    </message>
    <message>
        <source>Search, in English (Ctrl+F)</source>
        <translation>Rechercher, en anglais (Ctrl+F)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>No part of the manual holds all these words.</source>
        <translation>Aucune partie du manuel ne contient tous ces mots.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HistoryDialog</name>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Appareil</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Its settings</source>
        <translation>Ses réglages</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>&amp;Défaire…</translation>
    </message>
    <message>
        <source>&amp;Finish…</source>
        <translation>&amp;Terminer…</translation>
    </message>
    <message>
        <source>&amp;Leave it so</source>
        <translation>&amp;Laisser ainsi</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>It is now on &amp;port</source>
        <translation>&amp;Il est maintenant sur le port</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Rien n’a encore été modifié.</translation>
    </message>
    <message>
        <source>Finish it, or undo it. Steelyard looks for the device wherever it may be.</source>
        <translation>Terminez l’opération, ou défaites-la. Steelyard cherche l’appareil où qu’il soit.</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n appareil</numerusform>
            <numerusform>%n appareils</numerusform>
        </translation>
    </message>
    <message>
        <source>Co&amp;mpare lab runs…</source>
        <translation>&amp;Comparer les essais de labo…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ImportDialog</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Importer un tableau</translation>
    </message>
    <message>
        <source>Import a log</source>
        <translation>Importer un journal</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ImportPage</name>
    <message>
        <source>Open a file, drop one here, or copy cells and paste them.</source>
        <translation>Ouvrez un fichier, déposez-en un ici, ou copiez des cellules et collez-les.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Le résultat</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Ce qui a été lu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open a table or a log</source>
        <translation>Ouvrir un tableau ou un journal</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Coller</translation>
    </message>
    <message>
        <source>Open a table first.</source>
        <translation>Ouvrez d’abord un tableau.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::InstrumentChooser</name>
    <message>
        <source>Profile file…</source>
        <translation>Fichier de profil…</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>A serial port, or tcp:HOST:PORT</source>
        <translation>Un port série, ou tcp:HOST:PORT</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Rate in bit/s</source>
        <translation>Débit en bit/s</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Serial no.</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>Certificate no.</source>
        <translation>N° de certificat</translation>
    </message>
    <message>
        <source>Open an instrument profile</source>
        <translation>Ouvrir un profil d’instrument</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profils (*.json)</translation>
    </message>
    <message>
        <source>The instrument&apos;s address is a whole number, not “%1”.</source>
        <translation>L’adresse de l’instrument est un nombre entier, et non « %1 ».</translation>
    </message>
    <message>
        <source>The instrument&apos;s rate is a whole number, not “%1”.</source>
        <translation>Le débit de l’instrument est un nombre entier, et non « %1 ».</translation>
    </message>
    <message>
        <source>%1: choose its port.</source>
        <translation>%1 : choisissez son port.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>It answers: %1 (simulated).</source>
        <translation>Il répond : %1 (simulé).</translation>
    </message>
    <message>
        <source>It answers: %1.</source>
        <translation>Il répond : %1.</translation>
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
        <translation>&amp;Envoyer</translation>
    </message>
    <message>
        <source>Instruments on the chart</source>
        <translation>Instruments sur le graphique</translation>
    </message>
    <message>
        <source>On the chart</source>
        <translation>Sur le graphique</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>&amp;Remove from the chart</source>
        <translation>&amp;Retirer du graphique</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instruments</translation>
    </message>
    <message>
        <source>Set &amp;point</source>
        <translation>&amp;Consigne</translation>
    </message>
    <message>
        <source>Your own profiles go in %1.</source>
        <translation>Placez vos propres profils dans %1.</translation>
    </message>
    <message>
        <source>&amp;Add to the chart</source>
        <translation>&amp;Ajouter au graphique</translation>
    </message>
    <message>
        <source>Save a &amp;copy of the profile…</source>
        <translation>Enregistrer une copie du &amp;profil…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>This instrument can only be read.</source>
        <translation>Cet instrument est en lecture seule.</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>%1: the set point is %2, as read back.</source>
        <translation>%1 : la consigne relue est de %2.</translation>
    </message>
    <message>
        <source>This profile cannot be read, so it is not copied.</source>
        <translation>Ce profil est illisible : il n’est donc pas copié.</translation>
    </message>
    <message>
        <source>Save a copy of the profile</source>
        <translation>Enregistrer une copie du profil</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profils (*.json)</translation>
    </message>
    <message>
        <source>Edit %1 in a text editor, then press Test.</source>
        <translation>Modifiez %1 dans un éditeur de texte, puis cliquez sur Tester.</translation>
    </message>
    <message>
        <source>%1 is on the chart already.</source>
        <translation>%1 est déjà sur le graphique.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobPage</name>
    <message>
        <source>Working…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>Waiting for the load to change.</source>
        <translation>Attente d’un changement de charge.</translation>
    </message>
    <message>
        <source>Waiting for it to settle.</source>
        <translation>Attente de la stabilisation.</translation>
    </message>
    <message>
        <source>Waiting for the expected load.</source>
        <translation>Attente de la charge prévue.</translation>
    </message>
    <message>
        <source>The load cannot be recognised. Any that rests for %1 s is captured.</source>
        <translation>La charge ne peut pas être reconnue. Toute charge immobile pendant %1 s est relevée.</translation>
    </message>
    <message>
        <source>Opening the job…</source>
        <translation>Ouverture de la tâche…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Putting back what was changed on the way…</source>
        <translation>Rétablissement de ce qui a été modifié entre-temps…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Discard this job and what it has measured? What it has already written stays.</source>
        <translation>Abandonner cette tâche et ses mesures ? Ce qu’elle a déjà écrit reste en place.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Nothing is lost. The start page lists the job until it is finished.</source>
        <translation>Rien n’est perdu. La tâche reste sur la page d’accueil tant qu’elle n’est pas terminée.</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>Mains libres</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>Capture by itself, with a sound, once the load has settled (F8).</source>
        <translation>Relever automatiquement, avec un signal sonore, dès que la charge est stable (F8).</translation>
    </message>
    <message>
        <source>Load the rig</source>
        <translation>Charger le banc</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Let the simulated rig do what the instruction says (F7).</source>
        <translation>Faire exécuter la consigne par le banc simulé (F7).</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omettre</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Conserver</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>The steps before “%1” must be done first.</source>
        <translation>Les étapes qui précèdent « %1 » doivent être faites d’abord.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobTabs</name>
    <message>
        <source>Overview and jobs</source>
        <translation>Vue d’ensemble et tâches</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>That job was saved by a later version of Steelyard.</source>
        <translation>Cette tâche a été enregistrée par une version plus récente de Steelyard.</translation>
    </message>
    <message>
        <source>First find the device. Then choose “%1” again.</source>
        <translation>Recherchez d’abord l’appareil. Choisissez ensuite à nouveau « %1 ».</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::JobWorker</name>
    <message>
        <source>Waiting for the cell to settle: %1 °C, %2</source>
        <translation>Attente de la stabilisation du capteur : %1 °C, %2</translation>
    </message>
    <message>
        <source>Waiting for a steady reading: %1</source>
        <translation>Attente d’une mesure stable : %1</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, encore %2 s environ</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LabResults</name>
    <message>
        <source>Figure</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Save &amp;all reports…</source>
        <translation>&amp;Enregistrer tous les rapports…</translation>
    </message>
    <message>
        <source>A new folder for the reports</source>
        <translation>Un nouveau dossier pour les rapports</translation>
    </message>
    <message>
        <source>Folders (*)</source>
        <translation>Dossiers (*)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>Show this cell&apos;s &amp;report…</source>
        <translation>&amp;Voir le rapport de ce capteur…</translation>
    </message>
    <message>
        <source>&amp;Data sheet…</source>
        <translation>Fiche tec&amp;hnique…</translation>
    </message>
    <message>
        <source>Its readin&amp;gs…</source>
        <translation>Ses &amp;mesures…</translation>
    </message>
    <message>
        <source>Co&amp;mpare its runs…</source>
        <translation>C&amp;omparer ses essais…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Lamp</name>
    <message>
        <source>on</source>
        <translation>allumé</translation>
    </message>
    <message>
        <source>off</source>
        <translation>éteint</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LinkRows</name>
    <message>
        <source>29-bit &amp;identifiers</source>
        <translation>&amp;Identifiants de 29 bits</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Débit en bit/s</translation>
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
        <translation>Enregistrer…</translation>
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
        <translation>Tout</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Durée affichée</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Every value</source>
        <translation>Chaque valeur</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Poll flat out</source>
        <translation>Interroger au maximum</translation>
    </message>
    <message>
        <source>Poll %1/s</source>
        <translation>Interroger %1/s</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Cadence</translation>
    </message>
    <message>
        <source>Automatic takes 20 readings a second, and every value while recording</source>
        <translation>Automatique prend 20 mesures par seconde, et chaque valeur pendant l’enregistrement</translation>
    </message>
    <message>
        <source>&amp;Trigger…</source>
        <translation>&amp;Déclenchement…</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Enregistrer dans</translation>
    </message>
    <message>
        <source>Recordings (*.syrec)</source>
        <translation>Enregistrements (*.syrec)</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Déclenchement</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>S&amp;ens</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>montant</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>descendant</translation>
    </message>
    <message>
        <source>Seconds &amp;before</source>
        <translation>Sec&amp;ondes avant</translation>
    </message>
    <message>
        <source>Seconds &amp;after</source>
        <translation>&amp;Secondes après</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Arrêter l’enregistrement</translation>
    </message>
    <message>
        <source>Recording: %1</source>
        <translation>Enregistrement : %1</translation>
    </message>
    <message>
        <source>%1/s, streamed</source>
        <translation>%1/s, en flux</translation>
    </message>
    <message>
        <source>%1/s, polled</source>
        <translation>%1/s, par interrogation</translation>
    </message>
    <message>
        <source>triggered</source>
        <translation>déclenché</translation>
    </message>
    <message>
        <source>waiting for the trigger</source>
        <translation>attente du déclenchement</translation>
    </message>
    <message>
        <source>&amp;Large chart</source>
        <translation>&amp;Grand graphique</translation>
    </message>
    <message>
        <source>Chart &amp;all connected devices</source>
        <translation>Tracer &amp;tous les appareils connectés</translation>
    </message>
    <message>
        <source>Chart every device of a &amp;port</source>
        <translation>Tracer tous les appareils d’un &amp;port</translation>
    </message>
    <message>
        <source>Chart only the &amp;selected device</source>
        <translation>Tracer seulement l’&amp;appareil sélectionné</translation>
    </message>
    <message>
        <source>&amp;Instruments and overheard weights</source>
        <translation>&amp;Instruments et poids entendus</translation>
    </message>
    <message>
        <source>Choose a device or a channel first.</source>
        <translation>Choisissez d’abord un appareil ou une voie.</translation>
    </message>
    <message>
        <source>When “%1” passes the level, the chart marks that moment and pauses on it.</source>
        <translation>Quand « %1 » franchit le niveau, le graphique marque cet instant et s’y met en pause.</translation>
    </message>
    <message>
        <source>&amp;Level, in that channel&apos;s unit</source>
        <translation>&amp;Niveau, dans l’unité de cette voie</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LiveData</name>
    <message>
        <source>corrected, not in the device</source>
        <translation>corrigé, pas dans l’appareil</translation>
    </message>
    <message>
        <source>The chart&apos;s history has reached 2 GB, and begins afresh. A recording is not affected.</source>
        <translation>L’historique du graphique a atteint 2 Go et repart du début. Un enregistrement n’est pas affecté.</translation>
    </message>
    <message>
        <source>Choose a device or a channel first.</source>
        <translation>Choisissez d’abord un appareil ou une voie.</translation>
    </message>
    <message>
        <source>%1 are in %2.</source>
        <translation>%1 sont dans %2.</translation>
    </message>
    <message>
        <source>A recording holds at most %1 channels, so further ones are not recorded.</source>
        <translation>Un enregistrement contient au plus %1 voies : les suivantes ne sont donc pas enregistrées.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::LiveWeight</name>
    <message>
        <source>not connected</source>
        <translation>non connecté</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>steady for %1 s</source>
        <translation>stable depuis %1 s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MainWindow</name>
    <message>
        <source>&amp;Device</source>
        <translation>A&amp;ppareil</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;ffichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Il ne s’est encore rien passé.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>&amp;Rechercher des appareils…</translation>
    </message>
    <message>
        <source>Search ports for any device, at any address and rate.</source>
        <translation>Rechercher tout appareil sur les ports, à toute adresse et à tout débit.</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>&amp;Connecter…</translation>
    </message>
    <message>
        <source>Reach a device whose address and rate you know.</source>
        <translation>Joindre un appareil dont vous connaissez l’adresse et le débit.</translation>
    </message>
    <message>
        <source>Ctrl+O</source>
        <translation>Ctrl+O</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Déconnecter</translation>
    </message>
    <message>
        <source>Let go of the chosen device.</source>
        <translation>Libérer l’appareil choisi.</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Mark as &amp;sealed</source>
        <translation>&amp;Marquer comme scellé</translation>
    </message>
    <message>
        <source>Refuse metrological changes until the seal is broken on purpose.</source>
        <translation>Refuser les modifications métrologiques tant que le scellement n’est pas brisé volontairement.</translation>
    </message>
    <message>
        <source>&amp;Try the simulator</source>
        <translation>&amp;Essayer le simulateur</translation>
    </message>
    <message>
        <source>A bench with a cell of every family. No hardware is needed.</source>
        <translation>Un banc avec un capteur de chaque famille. Aucun matériel n’est nécessaire.</translation>
    </message>
    <message>
        <source>Simulated &amp;rigs</source>
        <translation>&amp;Bancs simulés</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traduit par un modèle)</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>La langue change au prochain démarrage.</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message>
        <source>&amp;About Steelyard</source>
        <translation>À &amp;propos de Steelyard</translation>
    </message>
    <message>
        <source>About Steelyard</source>
        <translation>À propos de Steelyard</translation>
    </message>
    <message>
        <source>Steelyard %1
Free software under the GNU GPL, version 3.

The journal and the logs are in %2</source>
        <translation>Steelyard %1
Logiciel libre sous licence GNU GPL, version 3.

Le journal et les fichiers de messages sont dans %2</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Accueil</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>A&amp;ller à</translation>
    </message>
    <message>
        <source>&amp;Scales and devices</source>
        <translation>&amp;Bascules et appareils</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>The &amp;page</source>
        <translation>La &amp;page</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>The simulated &amp;rig</source>
        <translation>Le banc &amp;simulé</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>&amp;Messages</source>
        <translation>&amp;Messages</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>The &amp;next part of the window</source>
        <translation>La &amp;zone suivante de la fenêtre</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>The pre&amp;vious part of the window</source>
        <translation>La zone p&amp;récédente de la fenêtre</translation>
    </message>
    <message>
        <source>Shift+F6</source>
        <translation>Shift+F6</translation>
    </message>
    <message>
        <source>The next &amp;tab</source>
        <translation>L’&amp;onglet suivant</translation>
    </message>
    <message>
        <source>Ctrl+Tab</source>
        <translation>Ctrl+Tab</translation>
    </message>
    <message>
        <source>Sto&amp;p searching</source>
        <translation>Arrêter la rec&amp;herche</translation>
    </message>
    <message>
        <source>End the search on every port.</source>
        <translation>Arrêter la recherche sur tous les ports.</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Light text on a dark ground.</source>
        <translation>Texte clair sur fond sombre.</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>&amp;Contraste élevé</translation>
    </message>
    <message>
        <source>Pure black and white with strong outlines, for sunlight.</source>
        <translation>Noir et blanc purs, contours marqués, pour le plein soleil.</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>&amp;Page d’accueil</translation>
    </message>
    <message>
        <source>Unfinished and recent jobs, and those that can be begun.</source>
        <translation>Les tâches inachevées et récentes, et celles qui peuvent être commencées.</translation>
    </message>
    <message>
        <source>Alt+Home</source>
        <translation>Alt+Home</translation>
    </message>
    <message>
        <source>&amp;Instruments…</source>
        <translation>&amp;Instruments…</translation>
    </message>
    <message>
        <source>Read, set or chart a thermometer, chamber, indicator or balance.</source>
        <translation>Lire, régler ou tracer un thermomètre, une enceinte climatique, un indicateur ou une balance.</translation>
    </message>
    <message>
        <source>Repla&amp;y a file…</source>
        <translation>Re&amp;jouer un fichier…</translation>
    </message>
    <message>
        <source>Let a trace, a bundle or a survey report stand in for its devices.</source>
        <translation>Utiliser une trace, un fichier d’assistance ou un rapport d’inspection à la place de ses appareils.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ManualBrowser</name>
    <message>
        <source>Page of the manual</source>
        <translation>Page du manuel</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MessageDialog</name>
    <message>
        <source>Reading the present values…</source>
        <translation>Lecture des valeurs actuelles…</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Appliquer…</translation>
    </message>
    <message>
        <source>Stream messages of %1</source>
        <translation>Messages de flux de %1</translation>
    </message>
    <message>
        <source>&amp;Frame</source>
        <translation>&amp;Trame</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <translation>&amp;Partir de</translation>
    </message>
    <message>
        <source>For the &amp;value</source>
        <translation>Pour &amp;la valeur</translation>
    </message>
    <message>
        <source>On the bus</source>
        <translation>Sur le bus</translation>
    </message>
    <message>
        <source>the present settings</source>
        <translation>réglages actuels</translation>
    </message>
    <message>
        <source>stream message</source>
        <translation>message de flux</translation>
    </message>
    <message>
        <source>The device is no longer connected.</source>
        <translation>L’appareil n’est plus connecté.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::MessagePanes</name>
    <message>
        <source>Decoded fields</source>
        <translation>Champs décodés</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::NoticeBar</name>
    <message>
        <source>Earlier message (Left)</source>
        <translation>Message précédent (Gauche)</translation>
    </message>
    <message>
        <source>Later message (Right)</source>
        <translation>Message suivant (Droite)</translation>
    </message>
    <message>
        <source>Dismiss the message (Delete). The log keeps it.</source>
        <translation>Fermer le message (Suppr). Le journal le conserve.</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>No messages.</source>
        <translation>Aucun message.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Cure</source>
        <translation>Remède</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::OptionFields</name>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulation</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Point-virgule</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barre verticale</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espaces</translation>
    </message>
    <message>
        <source>In columns</source>
        <translation>En colonnes</translation>
    </message>
    <message>
        <source>In rows</source>
        <translation>En lignes</translation>
    </message>
    <message>
        <source>All are one</source>
        <translation>Une seule série</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Séries</translation>
    </message>
    <message>
        <source>First line</source>
        <translation>Première ligne</translation>
    </message>
    <message>
        <source>Last line</source>
        <translation>Dernière ligne</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Point : 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Virgule : 1,5</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unité de temps</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour en premier</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois en premier</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Année en premier</translation>
    </message>
    <message>
        <source>Rows a second</source>
        <translation>Lignes par seconde</translation>
    </message>
    <message>
        <source>No value is</source>
        <translation>Valeur absente</translation>
    </message>
    <message>
        <source>such as -999</source>
        <translation>par exemple -999</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PagePreview</name>
    <message>
        <source>Laying out the pages…</source>
        <translation>Mise en page…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PairsDialog</name>
    <message>
        <source>One channel against another</source>
        <translation>Une voie en fonction d’une autre</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;Tracer</translation>
    </message>
    <message>
        <source>&amp;against</source>
        <translation>en fo&amp;nction de</translation>
    </message>
    <message>
        <source>o&amp;ver</source>
        <translation>&amp;sur</translation>
    </message>
    <message>
        <source>the whole trace</source>
        <translation>toute la courbe</translation>
    </message>
    <message>
        <source>the chart&apos;s selection</source>
        <translation>la sélection du graphique</translation>
    </message>
    <message>
        <source>&amp;Export the pairs…</source>
        <translation>&amp;Exporter les paires…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Pairing the samples…</source>
        <translation>Appariement des échantillons…</translation>
    </message>
    <message>
        <source>One of the two channels is no longer on the chart. Choose another.</source>
        <translation>L’une des deux voies n’est plus sur le graphique. Choisissez-en une autre.</translation>
    </message>
    <message>
        <source>Choose two different channels.</source>
        <translation>Choisissez deux voies différentes.</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>Données simulées.</translation>
    </message>
    <message>
        <source>Saved as %1. Pairs: %2.</source>
        <translation>Enregistré sous %1. Paires : %2.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Panels</name>
    <message>
        <source>Scales and devices</source>
        <translation>Bascules et appareils</translation>
    </message>
    <message>
        <source>Simulated rig</source>
        <translation>Banc simulé</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Ctrl+4</source>
        <translation>Ctrl+4</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>Open or close this panel (%1)</source>
        <translation>Ouvrir ou fermer ce panneau (%1)</translation>
    </message>
    <message>
        <source>Simulated rig: %1</source>
        <translation>Banc simulé : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ParameterPane</name>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>Rechercher un paramètre</translation>
    </message>
    <message>
        <source>Only changed</source>
        <translation>Modifiés seuls</translation>
    </message>
    <message>
        <source>Only what differs from the factory&apos;s settings, or waits for Apply</source>
        <translation>Seulement ce qui diffère des réglages d’usine, ou attend Appliquer</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Reading the parameters</source>
        <translation>Lecture des paramètres</translation>
    </message>
    <message>
        <source>Preview the edits, and write them (Ctrl+S)</source>
        <translation>Voir l’aperçu des modifications, puis les écrire (Ctrl+S)</translation>
    </message>
    <message>
        <source>clear %1</source>
        <translation>effacer %1</translation>
    </message>
    <message>
        <source>Double-click a value, or press Enter, to edit it. Nothing is written before Apply.</source>
        <translation>Double-cliquez sur une valeur, ou appuyez sur Entrée, pour la modifier. Rien n’est écrit avant Appliquer.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Admis : %1.</translation>
    </message>
    <message>
        <source>A change restarts the device.</source>
        <translation>Une modification redémarre l’appareil.</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Appliquer…</translation>
    </message>
    <message>
        <source>Apply (%1)…</source>
        <translation>Appliquer (%1)…</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>modification</translation>
    </message>
    <message>
        <source>The device is no longer connected.</source>
        <translation>L’appareil n’est plus connecté.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ParameterTree</name>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécuter</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Everyday</source>
        <translation>Usage courant</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PlanDialog</name>
    <message>
        <source>Working</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Exécuter</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>É&amp;crire</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>Lecture des valeurs actuelles…</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back.</source>
        <translation>Ces valeurs seront écrites, mémorisées et relues.</translation>
    </message>
    <message>
        <source>Writing, and restarting the device…</source>
        <translation>Écriture et redémarrage de l’appareil…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1 : terminé.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Écrit et relu.</translation>
    </message>
    <message>
        <source>%1 is no longer connected. Nothing was written.</source>
        <translation>%1 n’est plus connecté. Rien n’a été écrit.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PlotView</name>
    <message>
        <source>Plot</source>
        <translation>Tracé</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::PurposeDialog</name>
    <message>
        <source>Open a table</source>
        <translation>Ouvrir un tableau</translation>
    </message>
    <message>
        <source>What is %1 for?</source>
        <translation>À quoi sert %1 ?</translation>
    </message>
    <message>
        <source>First choose a device that can do this.</source>
        <translation>Choisissez d’abord un appareil qui en est capable.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>A backup, exported records and a test plan are each opened from their own job: Backups, Records or Characterise cells.</source>
        <translation>Une sauvegarde, des dossiers exportés et un plan d’essai s’ouvrent chacun depuis leur propre tâche : Sauvegardes, Dossiers ou Caractériser des capteurs.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Readout</name>
    <message>
        <source>Stable</source>
        <translation>Stable</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Net</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Surcharge</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>&amp;Zero</source>
        <translation>&amp;Zéro</translation>
    </message>
    <message>
        <source>&amp;Tare</source>
        <translation>Tar&amp;e</translation>
    </message>
    <message>
        <source>Clear tare</source>
        <translation>Effacer la tare</translation>
    </message>
    <message>
        <source>This device cannot do that.</source>
        <translation>Cet appareil ne le permet pas.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>not calibrated: its scaling has changed</source>
        <translation>non étalonné : sa mise à l’échelle a changé</translation>
    </message>
    <message>
        <source>Above Max: %1</source>
        <translation>Au-dessus de Max : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordingDialog</name>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Tout afficher</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>highest of all: %1</source>
        <translation>maximum global : %1</translation>
    </message>
    <message>
        <source>This recording was cut off, or is still going on.</source>
        <translation>Cet enregistrement a été interrompu, ou est encore en cours.</translation>
    </message>
    <message>
        <source>A table cannot hold markers, so they last only while it is open.</source>
        <translation>Un tableau ne peut pas contenir de repères : ils disparaissent à sa fermeture.</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Ce qui a été lu</translation>
    </message>
    <message>
        <source>The notes and markers were not saved. %1</source>
        <translation>Les notes et les repères n’ont pas été enregistrés. %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsDialog</name>
    <message>
        <source>Records</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Steelyard records (*.json)</source>
        <translation>Dossiers Steelyard (*.json)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Your &amp;company…</source>
        <translation>&amp;Votre société…</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 dossiers sont dans %2.</translation>
    </message>
    <message>
        <source>Search by name, number or date</source>
        <translation>Rechercher par nom, numéro ou date</translation>
    </message>
    <message>
        <source>Which scales</source>
        <translation>Bascules à afficher</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En service</translation>
    </message>
    <message>
        <source>Due this month</source>
        <translation>À échéance ce mois-ci</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivées</translation>
    </message>
    <message>
        <source>&amp;Go on with the visit</source>
        <translation>&amp;Poursuivre la visite</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>Modi&amp;fier…</translation>
    </message>
    <message>
        <source>&amp;Delete the draft…</source>
        <translation>&amp;Supprimer le brouillon…</translation>
    </message>
    <message>
        <source>Imp&amp;ort…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>Scales: %1. Certificates and drafts: %2.</source>
        <translation>Bascules : %1. Certificats et brouillons : %2.</translation>
    </message>
    <message>
        <source>Bring b&amp;ack</source>
        <translation>Désarc&amp;hiver</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>Arc&amp;hiver</translation>
    </message>
    <message>
        <source>E&amp;xport this scale&apos;s job…</source>
        <translation>E&amp;xporter cette bascule…</translation>
    </message>
    <message>
        <source>E&amp;xport all…</source>
        <translation>Tout e&amp;xporter…</translation>
    </message>
    <message>
        <source>Choose a scale to see how it has been found over the years, or a visit to see its certificate.</source>
        <translation>Choisissez une bascule pour voir son état avant intervention au fil des ans, ou une visite pour voir son certificat.</translation>
    </message>
    <message>
        <source>%1 is now listed under “Archived”, with its certificates.</source>
        <translation>%1 figure maintenant sous « Archivées », avec ses certificats.</translation>
    </message>
    <message>
        <source>%1 is listed under “In use” again.</source>
        <translation>%1 figure de nouveau sous « En service ».</translation>
    </message>
    <message>
        <source>Delete the draft</source>
        <translation>Supprimer le brouillon</translation>
    </message>
    <message>
        <source>Delete this draft, with its measurements? That cannot be undone.</source>
        <translation>Supprimer ce brouillon, avec ses mesures ? C’est irréversible.</translation>
    </message>
    <message>
        <source>Co&amp;mpare its cells&apos; runs over time…</source>
        <translation>&amp;Comparer les essais de ses capteurs au fil du temps…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsEditDialog</name>
    <message>
        <source>Its address</source>
        <translation>Son adresse</translation>
    </message>
    <message>
        <source>Edit the record</source>
        <translation>Modifier le dossier</translation>
    </message>
    <message>
        <source>Certificates that have been issued stay as they are.</source>
        <translation>Les certificats déjà émis ne changent pas.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Bascule</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RecordsModel</name>
    <message>
        <source>No customer named</source>
        <translation>Client non précisé</translation>
    </message>
    <message>
        <source>No site named</source>
        <translation>Site non précisé</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Prochaine échéance</translation>
    </message>
    <message>
        <source>No number yet</source>
        <translation>Pas encore de numéro</translation>
    </message>
    <message>
        <source>Calibrations and lab runs</source>
        <translation>Étalonnages et essais de labo</translation>
    </message>
    <message>
        <source>Customer, site, scale, certificate</source>
        <translation>Client, site, bascule, certificat</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RemedyDialog</name>
    <message>
        <source>Undo: %1</source>
        <translation>Défaire : %1</translation>
    </message>
    <message>
        <source>Finish: %1</source>
        <translation>Terminer : %1</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>Co&amp;ntinuer</translation>
    </message>
    <message>
        <source>Looking for the devices…</source>
        <translation>Recherche des appareils…</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Écrit et relu.</translation>
    </message>
    <message>
        <source>%1, then choose Go on.</source>
        <translation>%1, puis choisissez « Continuer ».</translation>
    </message>
    <message>
        <source>These values will be written, stored and read back.</source>
        <translation>Ces valeurs seront écrites, mémorisées et relues.</translation>
    </message>
    <message>
        <source>Read what will happen, then choose Go on.</source>
        <translation>Lisez ce qui va se passer, puis choisissez « Continuer ».</translation>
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
        <translation>&amp;Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>With the &amp;uncertainty budget</source>
        <translation>Avec le &amp;bilan d’incertitude</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ReportDialog</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>There is no report to save yet.</source>
        <translation>Il n’y a pas encore de rapport à enregistrer.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::RigPane</name>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Température de l’air</translation>
    </message>
    <message>
        <source>Position along the deck</source>
        <translation>Position en long du tablier</translation>
    </message>
    <message>
        <source>Position across the deck</source>
        <translation>Position en travers du tablier</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Sous tension</translation>
    </message>
    <message>
        <source>Adapters plugged in</source>
        <translation>Adaptateurs branchés</translation>
    </message>
    <message>
        <source>Faults of the bus</source>
        <translation>Défauts du bus</translation>
    </message>
    <message>
        <source>At cell</source>
        <translation>Au capteur</translation>
    </message>
    <message>
        <source>Mount a new cell there</source>
        <translation>Y monter un capteur neuf</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SavedJobList</name>
    <message>
        <source>Unfinished and recent jobs</source>
        <translation>Tâches inachevées et récentes</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avancement</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Dernière modification</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Inachevée</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>That job is open. Discard it on its own page.</source>
        <translation>Cette tâche est ouverte. Abandonnez-la depuis sa propre page.</translation>
    </message>
    <message>
        <source>Discard a job</source>
        <translation>Abandonner une tâche</translation>
    </message>
    <message>
        <source>Discard “%1” and what it has measured? What it has already written stays.</source>
        <translation>Abandonner « %1 » et ses mesures ? Ce qui a déjà été écrit reste en place.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>“%1” is discarded.</source>
        <translation>« %1 » a été abandonnée.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleBar</name>
    <message>
        <source>← Back to the scale</source>
        <translation>← Retour à la bascule</translation>
    </message>
    <message>
        <source>Cell %1 of %2</source>
        <translation>Capteur %1 de %2</translation>
    </message>
    <message>
        <source>Total, in doubt: %1</source>
        <translation>Total, douteux : %1</translation>
    </message>
    <message>
        <source>Total: %1</source>
        <translation>Total : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleItem</name>
    <message>
        <source>waiting</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>There is no fresh weight. Wait for the cells.</source>
        <translation>Il n’y a pas de poids récent. Attendez les capteurs.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleReadout</name>
    <message>
        <source>Stable</source>
        <translation>Stable</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Net</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Douteux</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>&amp;Zero</source>
        <translation>&amp;Zéro</translation>
    </message>
    <message>
        <source>With the deck empty. It acts on this view only: no cell is changed, and no seal moves.</source>
        <translation>Tablier vide. N’agit que sur cette vue : aucun capteur n’est modifié, et aucun scellement n’est touché.</translation>
    </message>
    <message>
        <source>&amp;Tare</source>
        <translation>T&amp;are</translation>
    </message>
    <message>
        <source>Shows the net weight from now on, in this view only.</source>
        <translation>Affiche désormais le poids net, dans cette vue seulement.</translation>
    </message>
    <message>
        <source>Ends Zero and Tare, and shows what the cells give.</source>
        <translation>Annule Zéro et Tare, et affiche ce que donnent les capteurs.</translation>
    </message>
    <message>
        <source>Above Max: %1</source>
        <translation>Au-delà de Max : %1</translation>
    </message>
    <message>
        <source>Cl&amp;ear</source>
        <translation>&amp;Effacer</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleView</name>
    <message>
        <source>Check &amp;afresh</source>
        <translation>&amp;Recontrôler</translation>
    </message>
    <message>
        <source>Forgets the faults that have been seen, as after a repair.</source>
        <translation>Oublie les défauts constatés, par exemple après une réparation.</translation>
    </message>
    <message>
        <source>Cell %1 cannot be opened. %2</source>
        <translation>Le capteur %1 ne peut pas être ouvert. %2</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScanDialog</name>
    <message>
        <source>Stop at the first &amp;device on each port</source>
        <translation>&amp;S’arrêter au premier appareil de chaque port</translation>
    </message>
    <message>
        <source>&amp;Thorough: also Modbus cells and slow repliers</source>
        <translation>&amp;Approfondie : aussi capteurs Modbus et appareils lents</translation>
    </message>
    <message>
        <source>S&amp;weep all CAN identifiers</source>
        <translation>&amp;Balayer tous les identifiants CAN</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Rechercher des appareils</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Indifférent</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Rechercher</translation>
    </message>
    <message>
        <source>Tick the ports to search. No other port is opened, and no device is changed.</source>
        <translation>Cochez les ports à explorer. Aucun autre port n’est ouvert, et aucun appareil n’est modifié.</translation>
    </message>
    <message>
        <source>&amp;Another port</source>
        <translation>Autre &amp;port</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>No adapter is plugged in.</source>
        <translation>Aucun adaptateur n’est branché.</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Débit en bit/s</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SectionView</name>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Plan of the deck</source>
        <translation>Plan du tablier</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::StartPage</name>
    <message>
        <source>Find, configure, calibrate and chart digital load cells.</source>
        <translation>Recherchez, configurez et étalonnez des capteurs de pesage numériques, et tracez leurs mesures.</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Try on a simulated rig: %1</source>
        <translation>Essayer sur un banc simulé : %1</translation>
    </message>
    <message>
        <source>Begin a job</source>
        <translation>Commencer une tâche</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::StepList</name>
    <message>
        <source>not yet possible</source>
        <translation>pas encore possible</translation>
    </message>
    <message>
        <source>to do</source>
        <translation>à faire</translation>
    </message>
    <message>
        <source>in doubt</source>
        <translation>douteuse</translation>
    </message>
    <message>
        <source>done</source>
        <translation>faite</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>omise</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::SurveyDialog</name>
    <message>
        <source>Survey</source>
        <translation>Inspection</translation>
    </message>
    <message>
        <source>Inferences</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>What Steelyard assumes</source>
        <translation>Ce que Steelyard suppose</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>S&amp;tart</source>
        <translation>&amp;Démarrer</translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>&amp;Save the report…</source>
        <translation>&amp;Enregistrer le rapport…</translation>
    </message>
    <message>
        <source>Progress of the survey</source>
        <translation>Progression de l’inspection</translation>
    </message>
    <message>
        <source>Where a manual is unclear, Steelyard has had to assume. A survey checks that against your device. It only reads, so it is safe on a sealed scale. Leave the load as it is meanwhile.</source>
        <translation>Là où un manuel n’est pas clair, Steelyard a dû faire des hypothèses. Une inspection les confronte à votre appareil. Elle ne fait que lire, et est donc sans risque sur une bascule scellée. Ne touchez pas à la charge pendant ce temps.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>Fa&amp;mille</translation>
    </message>
    <message>
        <source>I&amp;nferences</source>
        <translation>&amp;Hypothèses</translation>
    </message>
    <message>
        <source>Para&amp;meters</source>
        <translation>&amp;Paramètres</translation>
    </message>
    <message>
        <source>Choose the port that the device is on.</source>
        <translation>Choisissez le port de l’appareil.</translation>
    </message>
    <message>
        <source>The survey was stopped. The device is unchanged.</source>
        <translation>L’inspection a été arrêtée. L’appareil n’a pas été modifié.</translation>
    </message>
    <message>
        <source>Save the survey report</source>
        <translation>Enregistrer le rapport d’inspection</translation>
    </message>
    <message>
        <source>Survey reports (*.json)</source>
        <translation>Rapports d’inspection (*.json)</translation>
    </message>
    <message>
        <source>The report is in %1. Attach it to a bug report.</source>
        <translation>Le rapport est dans %1. Joignez-le à un signalement de bogue.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TracePlot</name>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sans unité</translation>
    </message>
    <message>
        <source>Left and Right pan, or with Shift or Ctrl move the cursors. + and − zoom. Up and Down choose a channel.</source>
        <translation>Gauche et Droite font défiler ou, avec Maj ou Ctrl, déplacent les curseurs. + et − règlent le zoom. Haut et Bas choisissent une voie.</translation>
    </message>
    <message>
        <source>%1 of %2 lanes fit</source>
        <translation>Pistes affichées : %1 sur %2</translation>
    </message>
    <message>
        <source>Reading the samples…</source>
        <translation>Lecture des échantillons…</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Données simulées</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficFilterBar</name>
    <message>
        <source>Show one device</source>
        <translation>Afficher un seul appareil</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Tous les appareils</translation>
    </message>
    <message>
        <source>Show one protocol</source>
        <translation>Afficher un seul protocole</translation>
    </message>
    <message>
        <source>All protocols</source>
        <translation>Tous les protocoles</translation>
    </message>
    <message>
        <source>Show one parameter</source>
        <translation>Afficher un seul paramètre</translation>
    </message>
    <message>
        <source>All keys</source>
        <translation>Toutes les clés</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>Erreurs seulement</translation>
    </message>
    <message>
        <source>Show only damaged frames, refusals, requests without a reply, and error frames.</source>
        <translation>Afficher seulement les trames altérées, les refus, les requêtes sans réponse et les trames d’erreur.</translation>
    </message>
    <message>
        <source>Show only messages with this text or these bytes</source>
        <translation>Afficher seulement les messages contenant ce texte ou ces octets</translation>
    </message>
    <message>
        <source>Filter by text</source>
        <translation>Filtrer par texte</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficModel</name>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Pas de réponse</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Heure (UTC)</translation>
    </message>
    <message>
        <source>Time in s</source>
        <translation>Temps en s</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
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
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Live readings</source>
        <translation>Mesures en direct</translation>
    </message>
    <message>
        <source>From now on, also list the polling and the streams of live readings.</source>
        <translation>Lister aussi, désormais, les interrogations et les flux des mesures en direct.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficView</name>
    <message>
        <source>Stopped. Nothing was saved.</source>
        <translation>Arrêté. Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filtrage</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Aucun message</translation>
    </message>
    <message>
        <source>Messages: %1</source>
        <translation>Messages : %1</translation>
    </message>
    <message>
        <source>Messages: %1 of %2</source>
        <translation>Messages : %1 sur %2</translation>
    </message>
    <message>
        <source>The filter hid that message, so all are shown again.</source>
        <translation>Le filtre masquait ce message : tous sont donc de nouveau affichés.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>No message in the list has “%1”.</source>
        <translation>Aucun message de la liste ne contient « %1 ».</translation>
    </message>
    <message>
        <source>At most %1 messages can be copied. Save them to a file instead.</source>
        <translation>Il est possible de copier au plus %1 messages. Enregistrez-les plutôt dans un fichier.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>A file is still being saved. Wait for it, or stop it.</source>
        <translation>Un fichier est encore en cours d’enregistrement. Attendez la fin, ou arrêtez-le.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 est enregistré.</translation>
    </message>
    <message>
        <source>Saved the CAN frames in %1.</source>
        <translation>Les trames CAN sont enregistrées dans %1.</translation>
    </message>
    <message>
        <source>Save a trace</source>
        <translation>Enregistrer une trace</translation>
    </message>
    <message>
        <source>Traces (*.trace)</source>
        <translation>Traces (*.trace)</translation>
    </message>
    <message>
        <source>Save a candump log</source>
        <translation>Enregistrer un journal candump</translation>
    </message>
    <message>
        <source>candump logs (*.log)</source>
        <translation>Journaux candump (*.log)</translation>
    </message>
    <message>
        <source>Request ↔ reply</source>
        <translation>Requête ↔ réponse</translation>
    </message>
    <message>
        <source>Go from a request to its reply, and back (Enter)</source>
        <translation>Aller d’une requête à sa réponse, et inversement (Entrée)</translation>
    </message>
    <message>
        <source>Only this device</source>
        <translation>Seulement cet appareil</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Find the next</source>
        <translation>Rechercher le suivant</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find the previous</source>
        <translation>Rechercher le précédent</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Keep the newest message in sight</source>
        <translation>Garder le message le plus récent visible</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Pas de réponse</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save the messages to a file (Ctrl+S)</source>
        <translation>Enregistrer les messages dans un fichier (Ctrl+S)</translation>
    </message>
    <message>
        <source>&amp;All messages as a trace…</source>
        <translation>&amp;Tous les messages comme trace…</translation>
    </message>
    <message>
        <source>All messages as a &amp;candump log…</source>
        <translation>Tous les messages comme journal &amp;candump…</translation>
    </message>
    <message>
        <source>The &amp;filtered messages as a trace…</source>
        <translation>Les messages &amp;filtrés comme trace…</translation>
    </message>
    <message>
        <source>The filtered messages as a candump &amp;log…</source>
        <translation>Les messages filtrés comme &amp;journal candump…</translation>
    </message>
    <message>
        <source>Search the list</source>
        <translation>Rechercher dans la liste</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficWork</name>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop this (Esc)</source>
        <translation>Arrêter cette opération (Échap)</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WeightsEditor</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Each (kg)</source>
        <translation>Par pièce (kg)</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Test weights</source>
        <translation>Poids étalons</translation>
    </message>
    <message>
        <source>&amp;Add, or change the one of that name</source>
        <translation>&amp;Ajouter, ou modifier celui de ce nom</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>A weight needs a name and a mass.</source>
        <translation>Un poids doit avoir un nom et une masse.</translation>
    </message>
    <message>
        <source>Choose a weight in the list first.</source>
        <translation>Choisissez d’abord un poids dans la liste.</translation>
    </message>
    <message>
        <source>Certified (kg)</source>
        <translation>Valeur certifiée (kg)</translation>
    </message>
    <message>
        <source>U at k = 2 (kg)</source>
        <translation>U pour k = 2 (kg)</translation>
    </message>
    <message>
        <source>Calibrated by</source>
        <translation>Étalonné par</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WiringDialog</name>
    <message>
        <source>Wiring</source>
        <translation>Câblage</translation>
    </message>
    <message>
        <source>Wiring of %1</source>
        <translation>Câblage de %1</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WiringView</name>
    <message>
        <source>What to check</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Wiring of %1</source>
        <translation>Câblage de %1</translation>
    </message>
    <message>
        <source>No other master, such as the site&apos;s indicator, is on the bus, and no other program has the port open.</source>
        <translation>Aucun autre maître, tel que l’indicateur du site, n’est sur le bus, et aucun autre programme n’a ouvert le port.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WorkDialog</name>
    <message>
        <source>Working</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>The device is no longer connected. Close this, and connect it again.</source>
        <translation>L’appareil n’est plus connecté. Fermez cette fenêtre, et reconnectez-le.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::Workspace</name>
    <message>
        <source>listening</source>
        <translation>à l’écoute</translation>
    </message>
    <message>
        <source>No device found on %1.</source>
        <translation>Aucun appareil trouvé sur %1.</translation>
    </message>
    <message>
        <source>The job “%1” is working on %2. Finish or close it first.</source>
        <translation>La tâche « %1 » utilise %2. Terminez-la ou fermez-la d’abord.</translation>
    </message>
    <message>
        <source>%1 has no cells yet, so it cannot be watched.</source>
        <translation>%1 n’a pas encore de capteurs : sa surveillance est impossible.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Devices found on %1: %2.</source>
        <translation>Appareils trouvés sur %1 : %2.</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Relancer la recherche</translation>
    </message>
    <message>
        <source>Listen to it…</source>
        <translation>L’écouter…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::WorkspaceMenu</name>
    <message>
        <source>Workspaces (*.syws)</source>
        <translation>Espaces de travail (*.syws)</translation>
    </message>
    <message>
        <source>&amp;Open a workspace…</source>
        <translation>&amp;Ouvrir un espace de travail…</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Ouvrir un espace de travail</translation>
    </message>
    <message>
        <source>Save the &amp;workspace…</source>
        <translation>&amp;Enregistrer l’espace de travail…</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>Enregistrer l’espace de travail</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::BatchChooser</name>
    <message>
        <source>Cells</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse et débit</translation>
    </message>
    <message>
        <source>&amp;Temperature from</source>
        <translation>Température d’&amp;après</translation>
    </message>
    <message>
        <source>L&amp;oad from</source>
        <translation>C&amp;harge d’après</translation>
    </message>
    <message>
        <source>An instrument or program, or else the cells</source>
        <translation>Un instrument ou un programme, sinon les capteurs</translation>
    </message>
    <message>
        <source>An instrument, or else the plan</source>
        <translation>Un instrument, sinon le plan</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::BusRatePage</name>
    <message>
        <source>&amp;Thorough: also look for Modbus cells, and for devices that answer late</source>
        <translation>&amp;Approfondie : chercher aussi les capteurs Modbus, et les appareils lents à répondre</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>No device is moved unless all of them can follow.</source>
        <translation>Aucun appareil ne change de débit si tous ne peuvent pas suivre.</translation>
    </message>
    <message>
        <source>New &amp;rate in bit/s</source>
        <translation>&amp;Nouveau débit en bit/s</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CalibrationPage</name>
    <message>
        <source>St&amp;age</source>
        <translation>Éta&amp;ge</translation>
    </message>
    <message>
        <source>The weight is to &amp;show</source>
        <translation>Poids à i&amp;ndiquer en</translation>
    </message>
    <message>
        <source>Ma&amp;x, in that unit</source>
        <translation>Ma&amp;x, dans cette unité</translation>
    </message>
    <message>
        <source>empty: about the cell&apos;s capacity</source>
        <translation>vide : environ la capacité du capteur</translation>
    </message>
    <message>
        <source>Di&amp;vision, in that unit</source>
        <translation>Échel&amp;on, dans cette unité</translation>
    </message>
    <message>
        <source>empty: about a ten-thousandth of Max</source>
        <translation>vide : environ un dix-millième de Max</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Échelon</translation>
    </message>
    <message>
        <source>Loads are &amp;given in</source>
        <translation>C&amp;harges exprimées en</translation>
    </message>
    <message>
        <source>Two loads give a line. More give a least-squares line, and show its residuals.</source>
        <translation>Deux charges donnent une droite. Davantage donnent une droite des moindres carrés, avec ses résidus.</translation>
    </message>
    <message>
        <source>&amp;First load</source>
        <translation>P&amp;remière charge</translation>
    </message>
    <message>
        <source>Test &amp;loads</source>
        <translation>Charges d’&amp;essai</translation>
    </message>
    <message>
        <source>one, or several, as 250; 500</source>
        <translation>une ou plusieurs, comme 250; 500</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Avec des poids étalons</translation>
    </message>
    <message>
        <source>For a silo with few weights: put them on, replace them with material, and put them on again.</source>
        <translation>Pour un silo, avec peu de poids : posez-les, remplacez-les par du produit, puis reposez-les.</translation>
    </message>
    <message>
        <source>&amp;Load of the weights</source>
        <translation>Total &amp;des poids</translation>
    </message>
    <message>
        <source>&amp;Rounds of material</source>
        <translation>C&amp;ycles de produit</translation>
    </message>
    <message>
        <source>By substitution</source>
        <translation>Par substitution</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>D’après un tableau de charges et de mesures</translation>
    </message>
    <message>
        <source>The loads</source>
        <translation>Les charges</translation>
    </message>
    <message>
        <source>Good to about 0.1 %, since errors of the mounting stay unseen.</source>
        <translation>Exact à environ 0,1 %, car les erreurs du montage passent inaperçues.</translation>
    </message>
    <message>
        <source>&amp;Capacity of one cell</source>
        <translation>Capacité &amp;d’un capteur</translation>
    </message>
    <message>
        <source>empty: as the cell reports it</source>
        <translation>vide : celle qu’indique le capteur</translation>
    </message>
    <message>
        <source>&amp;Dead load</source>
        <translation>Cha&amp;rge morte</translation>
    </message>
    <message>
        <source>empty: measure the empty scale</source>
        <translation>vide : mesurer la bascule à vide</translation>
    </message>
    <message>
        <source>From the cell&apos;s rated capacity</source>
        <translation>D’après la capacité nominale du capteur</translation>
    </message>
    <message>
        <source>&amp;Output in mV/V</source>
        <translation>S&amp;ensibilité en mV/V</translation>
    </message>
    <message>
        <source>at capacity, of each cell in parallel, as 2.001; 1.998</source>
        <translation>de chaque capteur en parallèle, comme 2,001; 1,998</translation>
    </message>
    <message>
        <source>&amp;Zero balance in mV/V</source>
        <translation>Signal à &amp;vide en mV/V</translation>
    </message>
    <message>
        <source>From a data sheet or certificate</source>
        <translation>D’après une fiche technique ou un certificat</translation>
    </message>
    <message>
        <source>Zero only</source>
        <translation>Le zéro seul</translation>
    </message>
    <message>
        <source>The empty scale becomes the zero. The span, and so the unit, stay as they are.</source>
        <translation>La bascule vide devient le zéro. La pente, et donc l’unité, ne changent pas.</translation>
    </message>
    <message>
        <source>For a scale that was calibrated elsewhere. The unit stays as it is.</source>
        <translation>Pour une bascule étalonnée ailleurs. L’unité ne change pas.</translation>
    </message>
    <message>
        <source>&amp;Calibrated at latitude</source>
        <translation>Étalonné&amp;e à la latitude</translation>
    </message>
    <message>
        <source>and height</source>
        <translation>et l’altitude</translation>
    </message>
    <message>
        <source>&amp;Used at latitude</source>
        <translation>&amp;Utilisée à la latitude</translation>
    </message>
    <message>
        <source>Correct for gravity</source>
        <translation>Corriger de la pesanteur</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CellChooser</name>
    <message>
        <source>Cells. Each that is tic&amp;ked must carry the whole of every load</source>
        <translation>Capteurs. Chaque capteur coc&amp;hé doit porter la totalité de chaque charge</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CellPage</name>
    <message>
        <source>&amp;Table</source>
        <translation>T&amp;able</translation>
    </message>
    <message>
        <source>Best: the smallest largest error</source>
        <translation>Optimale : erreur maximale la plus faible</translation>
    </message>
    <message>
        <source>Exact at the test points</source>
        <translation>Exacte aux points d’essai</translation>
    </message>
    <message>
        <source>H&amp;ow</source>
        <translation>&amp;Méthode</translation>
    </message>
    <message>
        <source>Nothing is stored in the device before you have seen a preview.</source>
        <translation>Rien n’est mémorisé dans l’appareil avant que vous ayez vu un aperçu.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>not taken</source>
        <translation>non relevé</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>omis</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Le poids est en %1 : %2.</translation>
    </message>
    <message>
        <source>The table goes into the device.</source>
        <translation>La table est écrite dans l’appareil.</translation>
    </message>
    <message>
        <source>This device holds no table. Steelyard keeps a correction of its weight on this computer.</source>
        <translation>Cet appareil n’a pas de table. Steelyard conserve une correction de son poids sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Not done.</source>
        <translation>Non traité.</translation>
    </message>
    <message>
        <source>Loads are measured b&amp;y</source>
        <translation>Char&amp;ges mesurées par</translation>
    </message>
    <message>
        <source>Or from an &amp;instrument</source>
        <translation>Ou d’un i&amp;nstrument</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Errors of &amp;cell</source>
        <translation>&amp;Erreurs du capteur</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CheckweigherPage</name>
    <message>
        <source>Seconds after the trigger</source>
        <translation>Secondes après le déclenchement</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>In the device: %1</source>
        <translation>Dans l’appareil : %1</translation>
    </message>
    <message>
        <source>Trigger le&amp;vel</source>
        <translation>&amp;Niveau de déclenchement</translation>
    </message>
    <message>
        <source>&amp;Delay in ms</source>
        <translation>&amp;Retard en ms</translation>
    </message>
    <message>
        <source>Measuring &amp;time in ms</source>
        <translation>Temps de &amp;mesure en ms</translation>
    </message>
    <message>
        <source>Choose the l&amp;east spread</source>
        <translation>Minimiser la &amp;dispersion</translation>
    </message>
    <message>
        <source>Drag the lines, or type.</source>
        <translation>Faites glisser les lignes, ou saisissez les valeurs.</translation>
    </message>
    <message>
        <source>The &amp;item&apos;s true mass</source>
        <translation>&amp;Masse vraie de l’article</translation>
    </message>
    <message>
        <source>U&amp;nit of the device&apos;s weight</source>
        <translation>&amp;Unité du poids de l’appareil</translation>
    </message>
    <message>
        <source>Scale interval, &amp;e</source>
        <translation>Éc&amp;helon, e</translation>
    </message>
    <message>
        <source>Class factor, the &amp;x of XIII(x)</source>
        <translation>Facteur de classe, le x de &amp;XIII(x)</translation>
    </message>
    <message>
        <source>&amp;Passes</source>
        <translation>P&amp;assages</translation>
    </message>
    <message>
        <source>As many as OIML R 51 asks for</source>
        <translation>Autant qu’en demande OIML R 51</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ConditionsForm</name>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratoire</translation>
    </message>
    <message>
        <source>Room temperature in °C</source>
        <translation>Température du local en °C</translation>
    </message>
    <message>
        <source>Relative humidity in %</source>
        <translation>Humidité relative en %</translation>
    </message>
    <message>
        <source>Air pressure in hPa</source>
        <translation>Pression atmosphérique en hPa</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CornerTrimPage</name>
    <message>
        <source>C&amp;ell</source>
        <translation>C&amp;apteur</translation>
    </message>
    <message>
        <source>&amp;Trim by (%)</source>
        <translation>C&amp;orriger de (%)</translation>
    </message>
    <message>
        <source>above 0, the cell reads more</source>
        <translation>au-dessus de 0, le capteur indique davantage</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::EquipmentForm</name>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>Uncertainty, k = 2</source>
        <translation>Incertitude, k = 2</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>E&amp;quipment of the last run</source>
        <translation>É&amp;quipement du dernier essai</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Équipement</translation>
    </message>
    <message>
        <source>&amp;Operator and conditions</source>
        <translation>&amp;Opérateur et conditions</translation>
    </message>
    <message>
        <source>&amp;Instruments</source>
        <translation>I&amp;nstruments</translation>
    </message>
    <message>
        <source>Ce&amp;rtificates</source>
        <translation>Ce&amp;rtificats</translation>
    </message>
    <message>
        <source>None: the plan&apos;s program, or a person</source>
        <translation>Aucun : le programme du plan, ou une personne</translation>
    </message>
    <message>
        <source>None: as chosen with the cells</source>
        <translation>Aucun : comme choisi avec les capteurs</translation>
    </message>
    <message>
        <source>The report lists each row that you fill in. The uncertainty of the errors rests on that of the load reference, or else of the loading machine.</source>
        <translation>Le rapport reprend chaque ligne que vous remplissez. L’incertitude des erreurs repose sur celle de la référence de charge ou, à défaut, de la machine de chargement.</translation>
    </message>
    <message>
        <source>&amp;Add a row</source>
        <translation>A&amp;jouter une ligne</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>such as 0.1 °C</source>
        <translation>par exemple 0.1 °C</translation>
    </message>
    <message>
        <source>such as 0.005 %</source>
        <translation>par exemple 0.005 %</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-JJ</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ErrorPlot</name>
    <message>
        <source>Error before and after</source>
        <translation>Erreur avant et après</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>After (right scale)</source>
        <translation>Après (axe de droite)</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::FilterPage</name>
    <message>
        <source>&amp;Family</source>
        <translation>F&amp;amille</translation>
    </message>
    <message>
        <source>&amp;Noise to reach</source>
        <translation>Bruit &amp;visé</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>Sugges&amp;t the fastest filter</source>
        <translation>Proposer le filtre le plus &amp;rapide</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Trying filters…</source>
        <translation>Essai des filtres…</translation>
    </message>
    <message>
        <source>This is the fastest filter that reaches that noise.</source>
        <translation>Voici le filtre le plus rapide qui atteint ce niveau de bruit.</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Aucun filtre n’atteint ce niveau de bruit. Voici le plus stable.</translation>
    </message>
    <message>
        <source>Turn the device&apos;s filter off, or to its fastest, before you measure: what it takes out of the signal cannot be put back.</source>
        <translation>Désactivez le filtre de l’appareil, ou réglez-le au plus rapide, avant de mesurer : ce qu’il retire du signal ne peut pas être restitué.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::FilterPlots</name>
    <message>
        <source>This filter: %1.</source>
        <translation>Ce filtre : %1.</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Tel qu’enregistré</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Filtré</translation>
    </message>
    <message>
        <source>The calmest of each speed</source>
        <translation>Le plus stable à chaque vitesse</translation>
    </message>
    <message>
        <source>This filter</source>
        <translation>Ce filtre</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Gain (dB)</translation>
    </message>
    <message>
        <source>Share of the step</source>
        <translation>Part du saut</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Stabilisation</translation>
    </message>
    <message>
        <source>Noise and speed</source>
        <translation>Bruit et vitesse</translation>
    </message>
    <message>
        <source>Settling time (s)</source>
        <translation>Temps de stabilisation (s)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LabPage</name>
    <message>
        <source>Reading the records…</source>
        <translation>Lecture des dossiers…</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>Quick compensation</source>
        <translation>Compensation rapide</translation>
    </message>
    <message>
        <source>Zero drift</source>
        <translation>Dérive du zéro</translation>
    </message>
    <message>
        <source>For a c&amp;apacity of</source>
        <translation>Pou&amp;r une capacité de</translation>
    </message>
    <message>
        <source>U&amp;nit</source>
        <translation>&amp;Unité</translation>
    </message>
    <message>
        <source>&amp;Earlier runs</source>
        <translation>&amp;Essais précédents</translation>
    </message>
    <message>
        <source>Test plans (*.json)</source>
        <translation>Plans d’essai (*.json)</translation>
    </message>
    <message>
        <source>Open a plan</source>
        <translation>Ouvrir un plan</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>Enregistrer le plan</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>&amp;Open a plan…</source>
        <translation>&amp;Ouvrir un plan…</translation>
    </message>
    <message>
        <source>Sa&amp;ve the plan…</source>
        <translation>E&amp;nregistrer le plan…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>&amp;Add the cells on this port</source>
        <translation>A&amp;jouter les capteurs de ce port</translation>
    </message>
    <message>
        <source>&amp;Fast clock: a copy of the simulated rig sets its own temperature and load</source>
        <translation>Temps accéléré : &amp;une copie du banc simulé règle elle-même température et charge</translation>
    </message>
    <message>
        <source>Why it last stopped: %1</source>
        <translation>Cause du dernier arrêt : %1</translation>
    </message>
    <message>
        <source>Stop the run? The load is taken off, and the chamber goes to its safe temperature. You can resume it from the start page.</source>
        <translation>Arrêter l’essai ? La charge est retirée, et l’enceinte revient à sa température de sécurité. Vous pourrez le reprendre depuis la page d’accueil.</translation>
    </message>
    <message>
        <source>The run is under way.</source>
        <translation>L’essai est en cours.</translation>
    </message>
    <message>
        <source>Running the program…</source>
        <translation>Exécution du programme…</translation>
    </message>
    <message>
        <source>Run it once</source>
        <translation>L’exécuter une fois</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>En cours…</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LinearityPage</name>
    <message>
        <source>Take them &amp;rising and falling, to see the hysteresis</source>
        <translation>Les &amp;relever en montée et en descente, pour voir l’hystérésis</translation>
    </message>
    <message>
        <source>Calibrate first. Cover the whole range, with more loads than the table has points.</source>
        <translation>Étalonnez d’abord. Couvrez toute l’étendue, avec plus de charges que la table n’a de points.</translation>
    </message>
    <message>
        <source>&amp;Loads in %1</source>
        <translation>C&amp;harges en %1</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Avec des poids étalons</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>D’après un tableau de charges et de mesures</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::MonitorPage</name>
    <message>
        <source>Devices heard</source>
        <translation>Appareils entendus</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manquées</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Altérées</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Find it by listening</source>
        <translation>Le trouver par l’écoute</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Master&apos;s pair</source>
        <translation>Paire du &amp;maître</translation>
    </message>
    <message>
        <source>Pr&amp;otocol</source>
        <translation>P&amp;rotocole</translation>
    </message>
    <message>
        <source>&amp;Rate in bit/s</source>
        <translation>&amp;Débit en bit/s</translation>
    </message>
    <message>
        <source>Steelyard sends nothing, so the PLC or indicator can go on working. On a four-wire line, the port is that of the pair on which the devices send. A second adapter on the master&apos;s pair shows whose each reply is.</source>
        <translation>Steelyard n’envoie rien : l’automate ou l’indicateur peut donc continuer à fonctionner. Sur une ligne à quatre fils, le port est celui de la paire sur laquelle les appareils émettent. Un second adaptateur sur la paire du maître montre de qui vient chaque réponse.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>What was heard</source>
        <translation>Ce qui a été entendu</translation>
    </message>
    <message>
        <source>Devices and f&amp;indings</source>
        <translation>Appareils et co&amp;nstats</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Trafic</translation>
    </message>
    <message>
        <source>The weights are on the chart, which records them (Ctrl+4).</source>
        <translation>Les poids sont sur le graphique, qui les enregistre (Ctrl+4).</translation>
    </message>
    <message>
        <source>Bus load: %1 %</source>
        <translation>Charge du bus : %1 %</translation>
    </message>
    <message>
        <source>Bus load: not known</source>
        <translation>Charge du bus : inconnue</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Last: %1</source>
        <translation>Dernier : %1</translation>
    </message>
    <message>
        <source>No fault has been seen in this traffic.</source>
        <translation>Aucun défaut n’a été vu dans ce trafic.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::NumberingPage</name>
    <message>
        <source>Its label cannot be &amp;read, and it is the only new cell that is connected</source>
        <translation>Son étiquette &amp;est illisible, et c’est le seul capteur neuf branché</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>F&amp;amille</translation>
    </message>
    <message>
        <source>F&amp;irst address</source>
        <translation>P&amp;remière adresse</translation>
    </message>
    <message>
        <source>All the new cells can be connected at once. They are told apart by their labels.</source>
        <translation>Tous les capteurs neufs peuvent être branchés en même temps. Leurs étiquettes les distinguent.</translation>
    </message>
    <message>
        <source>Leave the new devices unplugged for now. You will connect them one at a time.</source>
        <translation>Laissez les appareils neufs débranchés pour l’instant. Vous les brancherez un par un.</translation>
    </message>
    <message>
        <source>That was the las&amp;t cell</source>
        <translation>C’était le &amp;dernier capteur</translation>
    </message>
    <message>
        <source>Serial &amp;number</source>
        <translation>&amp;Numéro de série</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Facultatif</translation>
    </message>
    <message>
        <source>These got no address either: %1.</source>
        <translation>Ceux-ci n’ont pas reçu d’adresse non plus : %1.</translation>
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
        <translation>Essai</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Temperatures in °C</source>
        <translation>Températures en °C</translation>
    </message>
    <message>
        <source>Loads, rising</source>
        <translation>Charges croissantes</translation>
    </message>
    <message>
        <source>Unit of the loads</source>
        <translation>Unité des charges</translation>
    </message>
    <message>
        <source>Preloads</source>
        <translation>Précharges</translation>
    </message>
    <message>
        <source>Rest in minutes</source>
        <translation>Repos en minutes</translation>
    </message>
    <message>
        <source>Runs up and down</source>
        <translation>Séries en montée et descente</translation>
    </message>
    <message>
        <source>Seconds from load to reading</source>
        <translation>Secondes entre charge et mesure</translation>
    </message>
    <message>
        <source>Creep test in minutes, or 0</source>
        <translation>Essai de fluage en minutes, ou 0</translation>
    </message>
    <message>
        <source>Write tables, and check them</source>
        <translation>Écrire les tables et les contrôler</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Each cell its own</source>
        <translation>Une par capteur</translation>
    </message>
    <message>
        <source>One for the batch</source>
        <translation>Une pour le lot</translation>
    </message>
    <message>
        <source>Soak and safety</source>
        <translation>Palier et sécurité</translation>
    </message>
    <message>
        <source>A soak is over when temperature and readings have both been steady.</source>
        <translation>Un palier est terminé quand la température et les mesures sont restées stables.</translation>
    </message>
    <message>
        <source>Steady for, in minutes</source>
        <translation>Stable pendant, en minutes</translation>
    </message>
    <message>
        <source>Within °C of the set point</source>
        <translation>Écart à la consigne en °C</translation>
    </message>
    <message>
        <source>Abort below, in °C</source>
        <translation>Arrêt en dessous de, en °C</translation>
    </message>
    <message>
        <source>Abort above, in °C</source>
        <translation>Arrêt au-dessus de, en °C</translation>
    </message>
    <message>
        <source>Safe temperature in °C</source>
        <translation>Température de sécurité en °C</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>It must end once the load is on</source>
        <translation>Il doit se terminer une fois la charge appliquée</translation>
    </message>
    <message>
        <source>It prints °C; without it, a device&apos;s sensor is read</source>
        <translation>Il affiche des °C ; à défaut, la sonde d’un appareil est lue</translation>
    </message>
    <message>
        <source>Temperature steady within °C</source>
        <translation>Variation de température admise, en °C</translation>
    </message>
    <message>
        <source>Readings steady within ppm</source>
        <translation>Variation des mesures admise, en ppm</translation>
    </message>
    <message>
        <source>Give up after, in hours</source>
        <translation>Abandonner après, en heures</translation>
    </message>
    <message>
        <source>Number of intervals</source>
        <translation>Nombre d’échelons</translation>
    </message>
    <message>
        <source>Smallest interval vmin, in the unit of the loads</source>
        <translation>Échelon minimal vmin, dans l’unité des charges</translation>
    </message>
    <message>
        <source>p, the cell&apos;s share of the limit</source>
        <translation>p, la part de l’EMT attribuée au capteur</translation>
    </message>
    <message>
        <source>Test…</source>
        <translation>Tester…</translation>
    </message>
    <message>
        <source>Test the program: %1</source>
        <translation>Tester le programme : %1</translation>
    </message>
    <message>
        <source>The cells&apos; capacity</source>
        <translation>Capacité des capteurs</translation>
    </message>
    <message>
        <source>In the unit of the loads; a load beyond it is refused</source>
        <translation>Dans l’unité des charges ; une charge supérieure est refusée</translation>
    </message>
    <message>
        <source>Each is a program with its arguments, run without a shell. The set point is added as the last argument. Without a program or an instrument, a person is asked. Instruments are chosen in the step Equipment.</source>
        <translation>Chacun est un programme avec ses arguments, exécuté sans interpréteur de commandes. La consigne est ajoutée comme dernier argument. Sans programme ni instrument, une personne est sollicitée. Les instruments se choisissent à l’étape Équipement.</translation>
    </message>
    <message>
        <source>Local gravity in m/s²</source>
        <translation>Pesanteur locale en m/s²</translation>
    </message>
    <message>
        <source>Needed only to convert between a force and a mass</source>
        <translation>Nécessaire seulement pour convertir entre force et masse</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecordedScaleChooser</name>
    <message>
        <source>Sc&amp;ale</source>
        <translation>B&amp;ascule</translation>
    </message>
    <message>
        <source>The simulated rig, as a new scale</source>
        <translation>Le banc simulé, comme nouvelle bascule</translation>
    </message>
    <message>
        <source>No scale is recorded yet. Record it and its cells under Scale → Commission a scale.</source>
        <translation>Aucune bascule n’est encore répertoriée. Déclarez-la avec ses capteurs sous Bascule → Mettre en service une bascule.</translation>
    </message>
    <message>
        <source>%1, Max %2.</source>
        <translation>%1, Max %2.</translation>
    </message>
    <message>
        <source>Its cells are searched for, and take their positions by address.</source>
        <translation>Ses capteurs sont recherchés, et placés dans l’ordre de leurs adresses.</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) on %1; %2.</source>
        <translation>
            <numerusform>%n capteur sur %1 ; %2.</numerusform>
            <numerusform>%n capteurs sur %1 ; %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecoveryPage</name>
    <message>
        <source>From its label, if you can read it</source>
        <translation>Selon son étiquette, si elle est lisible</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>Fa&amp;mille</translation>
    </message>
    <message>
        <source>Serial &amp;number</source>
        <translation>&amp;Numéro de série</translation>
    </message>
    <message>
        <source>Port of its serial s&amp;ide</source>
        <translation>Po&amp;rt de son côté série</translation>
    </message>
    <message>
        <source>The gentlest way is tried first, and you are asked before any that changes a device. If you do not know the family, choose Find devices instead.</source>
        <translation>La méthode la plus douce est essayée d’abord, et votre accord est demandé avant toute méthode qui modifie un appareil. Si vous ne connaissez pas la famille, choisissez plutôt Rechercher des appareils.</translation>
    </message>
    <message>
        <source>Ways of looking</source>
        <translation>Méthodes de recherche</translation>
    </message>
    <message>
        <source>Way of looking</source>
        <translation>Méthode de recherche</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Appareil</translation>
    </message>
    <message>
        <source>If this is not the lost device, go back and try a further way of looking.</source>
        <translation>Si ce n’est pas l’appareil perdu, revenez en arrière et essayez une autre méthode de recherche.</translation>
    </message>
    <message>
        <source>Tried: %1.</source>
        <translation>Essayé : %1.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ReferenceChooser</name>
    <message>
        <source>Nothing: they are as typed</source>
        <translation>Rien : les valeurs saisies font foi</translation>
    </message>
    <message>
        <source>Local gravity in m/s²</source>
        <translation>Pesanteur locale en m/s²</translation>
    </message>
    <message>
        <source>needed only between a mass and a force</source>
        <translation>nécessaire seulement entre masse et force</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RenumberScalePage</name>
    <message>
        <source>Fi&amp;rst address</source>
        <translation>Première &amp;adresse</translation>
    </message>
    <message>
        <source>empty: the cells share out the addresses that they have</source>
        <translation>vide : les capteurs se répartissent leurs adresses actuelles</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Capteurs</translation>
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
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Première adresse</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RunMonitor</name>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>It is &amp;done</source>
        <translation>&amp;C’est fait</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (encore %2 environ)</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Dérive (ppm)</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>adresse %1</translation>
    </message>
    <message>
        <source>The run is under way.</source>
        <translation>L’essai est en cours.</translation>
    </message>
    <message>
        <source>Check, %1</source>
        <translation>Contrôle, %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RunPorts</name>
    <message>
        <source>%1: port</source>
        <translation>%1 : port</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>Choose every port.</source>
        <translation>Choisissez tous les ports.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleCalibrationPage</name>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Load, about</source>
        <translation>Charge approx.</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>If the ticket or the meter gives another amount, type that before you capture.</source>
        <translation>Si le ticket ou le compteur donne une autre quantité, saisissez-la avant de relever.</translation>
    </message>
    <message>
        <source>&amp;Amount</source>
        <translation>&amp;Quantité</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Each cell&apos;s signal, as a share of its full scale:</source>
        <translation>Le signal de chaque capteur, rapporté à sa pleine échelle :</translation>
    </message>
    <message>
        <source>Amounts are measured b&amp;y</source>
        <translation>Quantités &amp;mesurées par</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleForm</name>
    <message>
        <source>&amp;Which scale</source>
        <translation>&amp;Quelle bascule</translation>
    </message>
    <message>
        <source>A new scale</source>
        <translation>Une nouvelle bascule</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Adresse du client</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Site&apos;s address</source>
        <translation>Adresse du site</translation>
    </message>
    <message>
        <source>&amp;Technician</source>
        <translation>Tec&amp;hnicien</translation>
    </message>
    <message>
        <source>As on the last visit</source>
        <translation>Comme à la dernière visite</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>T&amp;ype</translation>
    </message>
    <message>
        <source>Standa&amp;rd</source>
        <translation>No&amp;rme</translation>
    </message>
    <message>
        <source>Process: not for trade</source>
        <translation>Procédé : hors usage réglementé</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>T&amp;olerance</source>
        <translation>Tolér&amp;ance</translation>
    </message>
    <message>
        <source>In % of Max, for a process</source>
        <translation>En % de Max, pour un procédé</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Un&amp;it</source>
        <translation>&amp;Unité</translation>
    </message>
    <message>
        <source>Ca&amp;pacity, Max</source>
        <translation>Portée &amp;maximale, Max</translation>
    </message>
    <message>
        <source>With several ranges: 2; 5; 15</source>
        <translation>Avec plusieurs étendues : 2; 5; 15</translation>
    </message>
    <message>
        <source>Interval, &amp;e</source>
        <translation>Échel&amp;on, e</translation>
    </message>
    <message>
        <source>One for each range</source>
        <translation>Un par étendue</translation>
    </message>
    <message>
        <source>One count weighs</source>
        <translation>Un point pèse</translation>
    </message>
    <message>
        <source>Empty to ask the cells</source>
        <translation>Vide : interroger les capteurs</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleMethodForm</name>
    <message>
        <source>H&amp;ow</source>
        <translation>&amp;Méthode</translation>
    </message>
    <message>
        <source>Output at capacity (mV/V)</source>
        <translation>Sensibilité (mV/V)</translation>
    </message>
    <message>
        <source>Zero balance (mV/V)</source>
        <translation>Signal à vide (mV/V)</translation>
    </message>
    <message>
        <source>Output of cell %1</source>
        <translation>Sensibilité du capteur %1</translation>
    </message>
    <message>
        <source>Zero balance of cell %1</source>
        <translation>Signal à vide du capteur %1</translation>
    </message>
    <message>
        <source>empty: 0</source>
        <translation>vide : 0</translation>
    </message>
    <message>
        <source>Capacit&amp;y of one cell</source>
        <translation>Capacité d’&amp;un capteur</translation>
    </message>
    <message>
        <source>as on its label</source>
        <translation>selon son étiquette</translation>
    </message>
    <message>
        <source>Load of the &amp;weights</source>
        <translation>Total &amp;des poids</translation>
    </message>
    <message>
        <source>&amp;Rounds of material</source>
        <translation>C&amp;ycles de produit</translation>
    </message>
    <message>
        <source>Accuracy of the weights (%)</source>
        <translation>Exactitude des poids (%)</translation>
    </message>
    <message>
        <source>empty: 0.01</source>
        <translation>vide : 0,01</translation>
    </message>
    <message>
        <source>&amp;Amounts</source>
        <translation>&amp;Quantités</translation>
    </message>
    <message>
        <source>Accuracy of ticket or meter (%)</source>
        <translation>Exactitude du ticket ou compteur (%)</translation>
    </message>
    <message>
        <source>empty: 0.5</source>
        <translation>vide : 0,5</translation>
    </message>
    <message>
        <source>&amp;Known content</source>
        <translation>C&amp;ontenu connu</translation>
    </message>
    <message>
        <source>only if the scale cannot be emptied</source>
        <translation>seulement si la bascule ne peut pas être vidée</translation>
    </message>
    <message>
        <source>Or the dead load</source>
        <translation>Ou la charge morte</translation>
    </message>
    <message>
        <source>empty: the zero is measured</source>
        <translation>vide : le zéro est mesuré</translation>
    </message>
    <message>
        <source>La&amp;titude of the site (°)</source>
        <translation>L&amp;atitude du site (°)</translation>
    </message>
    <message>
        <source>to correct for gravity</source>
        <translation>pour corriger de la pesanteur</translation>
    </message>
    <message>
        <source>Its height above the sea (m)</source>
        <translation>Son altitude (m)</translation>
    </message>
    <message>
        <source>Or its gravity (m/s²)</source>
        <translation>Ou sa pesanteur (m/s²)</translation>
    </message>
    <message>
        <source>Cells rated at gravity (m/s²)</source>
        <translation>Pesanteur de réf. des capteurs (m/s²)</translation>
    </message>
    <message>
        <source>empty: %1</source>
        <translation>vide : %1</translation>
    </message>
    <message>
        <source>Give either the site&apos;s latitude and height, or its gravity.</source>
        <translation>Indiquez soit la latitude et l’altitude du site, soit sa pesanteur.</translation>
    </message>
    <message>
        <source>one, or several, as 4000; 5000. Each can be corrected after filling</source>
        <translation>une ou plusieurs, comme 4000; 5000. Modifiables après remplissage</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleSpanPage</name>
    <message>
        <source>State of the scale: %1. This record is kept under Scale → Records.</source>
        <translation>État de la bascule : %1. Ce dossier est conservé sous Bascule → Dossiers.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ShuntPage</name>
    <message>
        <source>The shunt makes a known step in the signal, which shows whether bridge and electronics have changed. Whatever else reads this device sees that step too.</source>
        <translation>Le shunt crée un saut connu du signal, qui montre si le pont et l’électronique ont changé. Tout ce qui lit cet appareil voit aussi ce saut.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::SignalSource</name>
    <message>
        <source>&amp;Measure for</source>
        <translation>&amp;Mesurer pendant</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>Lecture de l’appareil…</translation>
    </message>
    <message>
        <source>The device is no longer connected. Close this job, and open it again from the start page.</source>
        <translation>L’appareil n’est plus connecté. Fermez cette tâche, et rouvrez-la depuis la page d’accueil.</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Lines of the log that were skipped: %1.</source>
        <translation>Lignes du journal ignorées : %1.</translation>
    </message>
    <message>
        <source>The first column of readings is taken, in its longest stretch without a gap.</source>
        <translation>La première colonne de mesures est retenue, sur sa plus longue portion sans lacune.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::TablePicker</name>
    <message>
        <source>Tick &amp;all or none</source>
        <translation>Tout coc&amp;her ou décocher</translation>
    </message>
    <message>
        <source>Errors of the chosen cell</source>
        <translation>Erreurs du capteur choisi</translation>
    </message>
    <message>
        <source>Cell %1: %2</source>
        <translation>Capteur %1 : %2</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::TemperaturePage</name>
    <message>
        <source>&amp;Reference in °C</source>
        <translation>&amp;Référence en °C</translation>
    </message>
    <message>
        <source>As typed for each soak</source>
        <translation>Saisie pour chaque palier</translation>
    </message>
    <message>
        <source>T&amp;emperature</source>
        <translation>T&amp;empérature</translation>
    </message>
    <message>
        <source>A point is taken only once the temperature and the reading have both settled.</source>
        <translation>Un point n’est relevé qu’une fois la température et la mesure stabilisées.</translation>
    </message>
    <message>
        <source>Te&amp;mperatures in °C</source>
        <translation>Températ&amp;ures en °C</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in %1</source>
        <translation>C&amp;harges par palier, en %1</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in any one unit</source>
        <translation>Charges par palier, &amp;dans une même unité</translation>
    </message>
    <message>
        <source>&amp;Settled for, in minutes</source>
        <translation>Stable pe&amp;ndant, en minutes</translation>
    </message>
    <message>
        <source>In a chamber</source>
        <translation>En enceinte climatique</translation>
    </message>
    <message>
        <source>From a table of temperatures, loads and readings</source>
        <translation>D’après un tableau de températures, de charges et de mesures</translation>
    </message>
    <message>
        <source>A data sheet&apos;s figures do not cover the drift of the electronics.</source>
        <translation>Les valeurs d’une fiche technique ne couvrent pas la dérive de l’électronique.</translation>
    </message>
    <message>
        <source>&amp;Zero drift in ppm/°C</source>
        <translation>Dérive du &amp;zéro en ppm/°C</translation>
    </message>
    <message>
        <source>of the full scale</source>
        <translation>de la pleine échelle</translation>
    </message>
    <message>
        <source>&amp;Span drift in ppm/°C</source>
        <translation>&amp;Dérive de pente en ppm/°C</translation>
    </message>
    <message>
        <source>of the reading</source>
        <translation>de la mesure</translation>
    </message>
    <message>
        <source>Reading at ca&amp;pacity, in %1</source>
        <translation>Mes&amp;ure à pleine capacité, en %1</translation>
    </message>
    <message>
        <source>empty: that of a 2 mV/V cell</source>
        <translation>vide : celle d’un capteur de 2 mV/V</translation>
    </message>
    <message>
        <source>From known coefficients</source>
        <translation>D’après des coefficients connus</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::VisitPage</name>
    <message>
        <source>Reading the records…</source>
        <translation>Lecture des dossiers…</translation>
    </message>
    <message>
        <source>Only w&amp;atch it</source>
        <translation>Sur&amp;veiller seulement</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) are listed.</source>
        <translation>
            <numerusform>%n capteur figure dans la liste.</numerusform>
            <numerusform>%n capteurs figurent dans la liste.</numerusform>
        </translation>
    </message>
    <message>
        <source>These are already connected. If any cell is missing, search the port.</source>
        <translation>Ceux-ci sont déjà connectés. S’il manque un capteur, lancez la recherche sur le port.</translation>
    </message>
    <message>
        <source>Looking for the cell that has failed…</source>
        <translation>Recherche du capteur en panne…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Address and rate</source>
        <translation>Adresse et débit</translation>
    </message>
    <message>
        <source>They are now on this &amp;port</source>
        <translation>Ils so&amp;nt maintenant sur ce port</translation>
    </message>
    <message>
        <source>Leave this cell &amp;out</source>
        <translation>&amp;Exclure ce capteur</translation>
    </message>
    <message>
        <source>&amp;Replace a cell</source>
        <translation>Re&amp;mplacer un capteur</translation>
    </message>
    <message>
        <source>Se&amp;arch this port</source>
        <translation>&amp;Rechercher sur ce port</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>P&amp;osition</translation>
    </message>
    <message>
        <source>Serial &amp;number on its label</source>
        <translation>N&amp;uméro de série sur l’étiquette</translation>
    </message>
    <message>
        <source>Needed if the new cell answers at no address</source>
        <translation>Requis si le capteur neuf ne répond à aucune adresse</translation>
    </message>
    <message>
        <source>&amp;Take this as the new baseline</source>
        <translation>&amp;En faire le nouvel état de référence</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure…</translation>
    </message>
    <message>
        <source>The new baseline is stored.</source>
        <translation>Le nouvel état de référence est enregistré.</translation>
    </message>
    <message>
        <source>Only record the scale, &amp;without a test</source>
        <translation>&amp;Répertorier seulement la bascule, sans essai</translation>
    </message>
    <message numerus="yes">
        <source>The test has %n weighing(s), up to %1.</source>
        <translation>
            <numerusform>L’essai comporte %n pesée, jusqu’à %1.</numerusform>
            <numerusform>L’essai comporte %n pesées, jusqu’à %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>As it stands, the best result is Incomplete, and the certificate will say:</source>
        <translation>En l’état, le résultat sera au mieux Incomplet, et le certificat indiquera :</translation>
    </message>
    <message>
        <source>Rough &amp;weight of the load</source>
        <translation>Poids &amp;approximatif de la charge</translation>
    </message>
    <message>
        <source>The weight goes once over each cell, or each pair. The factors are written into the cells, so that any indicator gets them. You see them before they are written.</source>
        <translation>Le poids passe une fois sur chaque capteur, ou chaque paire. Les facteurs sont écrits dans les capteurs, et valent donc pour tout indicateur. Vous les voyez avant leur écriture.</translation>
    </message>
    <message>
        <source>&amp;Adjust</source>
        <translation>&amp;Ajuster</translation>
    </message>
    <message>
        <source>Each corner, and the span</source>
        <translation>Chaque angle, et la pente</translation>
    </message>
    <message>
        <source>Each section, and the span</source>
        <translation>Chaque section, et la pente</translation>
    </message>
    <message>
        <source>Only the span</source>
        <translation>La pente seule</translation>
    </message>
    <message>
        <source>&amp;Weight that is moved</source>
        <translation>Poids à &amp;déplacer</translation>
    </message>
    <message>
        <source>Heavier load for the s&amp;pan</source>
        <translation>C&amp;harge plus lourde pour la pente</translation>
    </message>
    <message>
        <source>If there is one</source>
        <translation>S’il y en a une</translation>
    </message>
    <message>
        <source>&amp;Indications</source>
        <translation>I&amp;ndications</translation>
    </message>
    <message>
        <source>Captured from the cells</source>
        <translation>Relevées sur les capteurs</translation>
    </message>
    <message>
        <source>Typed from the site&apos;s indicator</source>
        <translation>Saisies d’après l’indicateur du site</translation>
    </message>
    <message>
        <source>Guard &amp;band: add the uncertainty to each error</source>
        <translation>Bande de &amp;garde : ajouter l’incertitude à chaque erreur</translation>
    </message>
    <message>
        <source>Start &amp;afresh, and forget what has been taken</source>
        <translation>&amp;Recommencer, et oublier ce qui a été relevé</translation>
    </message>
    <message>
        <source>Or say &amp;why it cannot be tested</source>
        <translation>&amp;Ou motif empêchant l’essai</translation>
    </message>
    <message>
        <source>Against the load before: %1. Within %2 will do.</source>
        <translation>Écart à la charge précédente : %1. Il suffit d’être à %2 près.</translation>
    </message>
    <message>
        <source>Error now: %1, within the limit</source>
        <translation>Erreur actuelle : %1, dans l’EMT</translation>
    </message>
    <message>
        <source>Error now: %1, BEYOND the limit</source>
        <translation>Erreur actuelle : %1, HORS EMT</translation>
    </message>
    <message>
        <source>L&amp;oad</source>
        <translation>C&amp;harge</translation>
    </message>
    <message>
        <source>&amp;Indication, if typed</source>
        <translation>I&amp;ndication, si saisie</translation>
    </message>
    <message>
        <source>ΔL</source>
        <translation>ΔL</translation>
    </message>
    <message>
        <source>&amp;Indication</source>
        <translation>I&amp;ndication</translation>
    </message>
    <message>
        <source>Both are in %1.</source>
        <translation>Les deux sont en %1.</translation>
    </message>
    <message>
        <source>If you leave this out, the certificate says that the indicator was not checked.</source>
        <translation>Si vous omettez cette étape, le certificat indique que l’indicateur n’a pas été contrôlé.</translation>
    </message>
    <message>
        <source>Go on to Max with substitu&amp;tion loads, such as a lorry or gravel</source>
        <translation>&amp;Aller jusqu’à Max avec des charges de substitution (lest : camion, gravier…)</translation>
    </message>
    <message>
        <source>Limits in s&amp;ervice, which are twice the initial ones</source>
        <translation>&amp;EMT en service, doubles de celles de la vérification primitive</translation>
    </message>
    <message>
        <source>Loads are measured b&amp;y</source>
        <translation>Char&amp;ges mesurées par</translation>
    </message>
    <message>
        <source>Read from the site&apos;s indicator, over a cable</source>
        <translation>Lues par câble sur l’indicateur du site</translation>
    </message>
    <message>
        <source>Its &amp;profile</source>
        <translation>Son pro&amp;fil</translation>
    </message>
    <message>
        <source>Or &amp;read it from</source>
        <translation>Ou la lire s&amp;ur</translation>
    </message>
    <message>
        <source>Nothing: it is typed</source>
        <translation>Rien : elle est saisie</translation>
    </message>
</context>
</TS>
