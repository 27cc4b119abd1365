<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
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
        <source>Work out the low-pass coefficients for SCMbus</source>
        <translation>Calculer les coefficients du passe-bas pour SCMbus</translation>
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
        <source>Work out the band-stop coefficients for SCMbus</source>
        <translation>Calculer les coefficients du coupe-bande pour SCMbus</translation>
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
        <source>As saved by health --bundle</source>
        <translation>Tel que créé par health --bundle</translation>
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
        <source>A folder for each cell&apos;s PDF and the batch&apos;s CSV</source>
        <translation>Un répertoire pour le PDF de chaque capteur et le CSV du lot</translation>
    </message>
    <message>
        <source>There is no run yet.</source>
        <translation>Il n’y a pas encore d’essai.</translation>
    </message>
    <message>
        <source>Go on with a run that was stopped or cut off</source>
        <translation>Reprendre un essai arrêté ou interrompu</translation>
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
        <source>A device that gives the temperature, as PORT,PROTOCOL[,ADDRESS[,BAUD]]</source>
        <translation>Un appareil qui donne la température, sous la forme PORT,PROTOCOL[,ADDRESS[,BAUD]]</translation>
    </message>
    <message>
        <source>A cell whose weight is the load, in the same form</source>
        <translation>Un capteur dont le poids indiqué donne la charge, sous la même forme</translation>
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
        <source>%1: %2, about %3 s left</source>
        <translation>%1 : %2, encore %3 s environ</translation>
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
        <source>Its id; or a scale&apos;s name, for its last visit</source>
        <translation>Son identifiant ; ou le nom d’une bascule, pour sa dernière visite</translation>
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
        <source>Serve a simulated rig on pseudo-terminals</source>
        <translation>Fournir un banc simulé sur des pseudo-terminaux</translation>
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
        <source>This simulated cell bears up to 1000 kg. Type 0 and 500 as the loads. At each point, let the rig take the load, and capture it.</source>
        <translation>Ce capteur simulé supporte jusqu’à 1000 kg. Saisissez 0 et 500 comme charges. À chaque point, laissez le banc appliquer la charge, puis relevez-la.</translation>
    </message>
    <message>
        <source>Take a new scale, and add the cells on the port that is offered. Enter 150 weights of 10 kg. At each step, let the rig take the load, and capture it.</source>
        <translation>Créez une bascule et ajoutez les capteurs du port proposé. Saisissez 150 poids de 10 kg. À chaque étape, laissez le banc appliquer la charge, puis relevez-la.</translation>
    </message>
    <message>
        <source>Take a new run, and add the cells on the port that is offered. On the fast clock, the night takes seconds. Three of the eight cells will fail.</source>
        <translation>Créez un essai et ajoutez les capteurs du port proposé. Avec l’horloge rapide, la nuit dure quelques secondes. Trois des huit capteurs échoueront.</translation>
    </message>
    <message>
        <source>A motor shakes this cell. Measure, type 1 as the noise to reach, and ask for a suggestion.</source>
        <translation>Un moteur fait vibrer ce capteur. Mesurez, saisissez 1 comme bruit à atteindre et demandez une proposition.</translation>
    </message>
    <message>
        <source>An item of 2000 g rides over this cell. Measure, apply the window, and run the test in g with an interval of 1.</source>
        <translation>Un article de 2000 g passe sur ce capteur. Mesurez, appliquez la fenêtre et lancez l’essai en g avec un échelon de 1.</translation>
    </message>
    <message>
        <source>No search finds a new Utilcell 740D. Choose that family, the port sim:lost/new-cells, and the serial number 7002.</source>
        <translation>Aucune recherche ne trouve un Utilcell 740D neuf. Choisissez cette famille, le port sim:lost/new-cells et le numéro de série 7002.</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 répond de nouveau.</translation>
    </message>
    <message>
        <source>%1 is polled, since a stream would leave no room for the other readings.</source>
        <translation>%1 est interrogé, car un flux ne laisserait pas de place aux autres mesures.</translation>
    </message>
    <message>
        <source>The stream needs %1 bit/s, and %2 carries %3. Samples will be lost.</source>
        <translation>Le flux exige %1 bit/s, et %2 en transmet %3. Des échantillons seront perdus.</translation>
    </message>
    <message>
        <source>%1 comes more slowly than the %2 a second that the settings give, so lost samples cannot be counted.</source>
        <translation>%1 arrive moins vite que les %2 par seconde prévus par les réglages : les échantillons perdus ne peuvent pas être comptés.</translation>
    </message>
    <message>
        <source>%1 carries about %2 readings of %3 a second, and not %4.</source>
        <translation>%1 transmet environ %2 mesures de %3 par seconde, et non %4.</translation>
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
        <source>The adapter is error-passive: no device acknowledges its frames. Check the bit rate, power and both terminators.</source>
        <translation>L’adaptateur est en erreur passive : aucun appareil n’acquitte ses trames. Vérifiez le débit, l’alimentation et les deux terminaisons.</translation>
    </message>
    <message>
        <source>The adapter is bus-off. Check the bit rate, and that CAN H and CAN L are neither swapped nor shorted.</source>
        <translation>L’adaptateur est en bus-off. Vérifiez le débit, et que CAN H et CAN L ne sont ni inversés ni en court-circuit.</translation>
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
        <source>Change %1 does not wait to be finished.</source>
        <translation>La modification %1 n’attend pas d’être terminée.</translation>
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
        <source>%1 has been changed again since, to %2. That is lost too.</source>
        <translation>%1 a été modifié de nouveau depuis, en %2. Cette valeur sera aussi perdue.</translation>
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
        <source>The device cannot store %1: it lasts until the next restart.</source>
        <translation>L’appareil ne peut pas mémoriser %1 : la valeur dure jusqu’au prochain redémarrage.</translation>
    </message>
    <message>
        <source>Written as numbers, %1 are coarser than the device&apos;s own calibration.</source>
        <translation>Écrits sous forme de nombres, %1 sont moins fins que l’étalonnage fait par l’appareil.</translation>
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
        <source>Of %1 and %2, only one is simulated.</source>
        <translation>De %1 et %2, un seul est simulé.</translation>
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
        <source>decides where the device answers</source>
        <translation>détermine où l’appareil répond</translation>
    </message>
    <message>
        <source>another cell&apos;s own calibration</source>
        <translation>étalonnage propre à un autre capteur</translation>
    </message>
    <message>
        <source>the own calibration of what may be another cell</source>
        <translation>étalonnage propre à un capteur peut-être différent</translation>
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
        <source>The device cannot stream %1, so it is polled.</source>
        <translation>L’appareil ne peut pas émettre %1 en flux : il est donc interrogé.</translation>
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
        <source>any number that a 32-bit float can hold</source>
        <translation>tout nombre représentable par un flottant de 32 bits</translation>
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
        <source>Two or more devices (%1) share %2, and their replies collide.</source>
        <translation>Deux appareils ou plus (%1) partagent « %2 », et leurs réponses entrent en collision.</translation>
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
        <source>A sweep sends on every CAN identifier. It avoids the nodes and streams that it sees, but other equipment on the bus could take a frame for a command.</source>
        <translation>Un balayage émet sur tous les identifiants CAN. Il évite les nœuds et les flux qu’il voit, mais un autre équipement du bus pourrait prendre une trame pour une commande.</translation>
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
        <source>No cell has a thermometer. Name a device or a command that gives the temperature.</source>
        <translation>Aucun capteur n’a de thermomètre. Indiquez un appareil ou une commande qui donne la température.</translation>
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
        <source>There has been no reading with a temperature for 30 minutes.</source>
        <translation>Aucune mesure avec température depuis 30 minutes.</translation>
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
        <source>The point cannot be taken, because the reading is saturated or invalid (%1).</source>
        <translation>Le point ne peut pas être relevé, car la mesure est saturée ou non valide (%1).</translation>
    </message>
    <message>
        <source>The reading is still moving after %1 seconds. Steady the load, shield it from wind and vibration, or choose a slower filter.</source>
        <translation>La mesure est encore instable après %1 secondes. Stabilisez la charge, protégez-la du vent et des vibrations, ou choisissez un filtre plus lent.</translation>
    </message>
    <message>
        <source>%1 is no checkweigher.</source>
        <translation>%1 n’est pas une trieuse pondérale.</translation>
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
        <source>Error (ppm of the largest load)</source>
        <translation>Erreur (ppm de la charge maximale)</translation>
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
        <source>Asks at every usual address and rate. Nothing is changed.</source>
        <translation>Interroge à toutes les adresses et tous les débits usuels. Rien n’est modifié.</translation>
    </message>
    <message>
        <source>Last known settings</source>
        <translation>Derniers réglages connus</translation>
    </message>
    <message>
        <source>Asks wherever the journal has seen or sent such a device. Nothing is changed.</source>
        <translation>Interroge partout où le journal a vu ou envoyé un tel appareil. Rien n’est modifié.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Asks at every 11-bit identifier. The device is not changed.</source>
        <translation>Interroge tous les identifiants de 11 bits. L’appareil n’est pas modifié.</translation>
    </message>
    <message>
        <source>Through the serial side</source>
        <translation>Par l’interface série</translation>
    </message>
    <message>
        <source>Finds the device on its serial port, and reads its CAN settings there. Nothing is changed.</source>
        <translation>Trouve l’appareil sur son port série et y lit ses réglages CAN. Rien n’est modifié.</translation>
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
    <message numerus="yes">
        <source>It would also hit the %n other device(s) on this bus. Take them off first.</source>
        <translation>
            <numerusform>Cela toucherait aussi %n autre(s) appareil(s) de ce bus. Débranchez-les d’abord.</numerusform>
            <numerusform>Cela toucherait aussi %n autre(s) appareil(s) de ce bus. Débranchez-les d’abord.</numerusform>
        </translation>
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
        <source>Several new devices were connected, and now share address %1. Part them by their serial numbers.</source>
        <translation>Plusieurs nouveaux appareils étaient branchés et partagent maintenant l’adresse %1. Séparez-les par leur numéro de série.</translation>
    </message>
    <message>
        <source>No new device answers. %1</source>
        <translation>Aucun nouvel appareil ne répond. %1</translation>
    </message>
    <message>
        <source>Nothing was moved, because the scan did not find a sound bus.</source>
        <translation>Rien n’a été déplacé, car la recherche n’a pas trouvé un bus sain.</translation>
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
        <source>Nothing has been done to that scale yet.</source>
        <translation>Rien n’a encore été fait sur cette bascule.</translation>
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
        <source>Percentages are of the span. Each figure is the worst of the test.</source>
        <translation>Les pourcentages se rapportent à l’étendue de mesure. Chaque valeur est la plus défavorable de l’essai.</translation>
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
        <source>Unit of the loads</source>
        <translation>Unité des charges</translation>
    </message>
    <message>
        <source>Reference cell</source>
        <translation>Capteur de référence</translation>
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
        <source>begun %1, and not finished</source>
        <translation>commencée le %1, non terminée</translation>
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
        <translation>Elle n’a pas été essayée. %1</translation>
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
        <source>not finished</source>
        <translation>non terminée</translation>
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
        <source>It is 3 dB down at %1 Hz.</source>
        <translation>Il atténue de 3 dB à %1 Hz.</translation>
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
        <source>is a CANopen node there?</source>
        <translation>y a-t-il un nœud CANopen ?</translation>
    </message>
    <message>
        <source>node %1 answers</source>
        <translation>le nœud %1 répond</translation>
    </message>
    <message>
        <source>the toggle bit did not alternate</source>
        <translation>le bit de basculement n’a pas alterné</translation>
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
        <source>the object cannot be used that way</source>
        <translation>l’objet ne peut pas être utilisé ainsi</translation>
    </message>
    <message>
        <source>the object can only be written</source>
        <translation>l’objet est en écriture seule</translation>
    </message>
    <message>
        <source>the object can only be read</source>
        <translation>l’objet est en lecture seule</translation>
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
        <source>the value does not go with its inner state</source>
        <translation>la valeur est incompatible avec son état interne</translation>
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
        <source>the object has no such sub-index</source>
        <translation>l’objet n’a pas ce sous-index</translation>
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
        <source>frames were lost in an overrun</source>
        <translation>des trames ont été perdues par débordement</translation>
    </message>
    <message>
        <source>the node is error-passive</source>
        <translation>le nœud est en erreur passive</translation>
    </message>
    <message>
        <source>node guarding or a heartbeat has lapsed</source>
        <translation>la surveillance de nœud ou un heartbeat a expiré</translation>
    </message>
    <message>
        <source>the node is back from bus-off</source>
        <translation>le nœud est sorti du bus-off</translation>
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
        <source>The module does not stream, so it is polled. It may need DX set to 1.</source>
        <translation>Le module n’émet pas de flux : il est donc interrogé. Il faut peut-être régler DX à 1.</translation>
    </message>
    <message>
        <source>The cell cannot show these loads: it counts in whole numbers up to %1. Choose another unit.</source>
        <translation>Le capteur ne peut pas indiquer ces charges : il compte en nombres entiers jusqu’à %1. Choisissez une autre unité.</translation>
    </message>
    <message>
        <source>%1 is lifted, since it would clamp the reading.</source>
        <translation>%1 est augmenté, car il limiterait la mesure.</translation>
    </message>
    <message>
        <source>DP changes so that the loads can be shown. Set points and limits are in counts: check them.</source>
        <translation>DP change pour pouvoir indiquer les charges. Les seuils et les limites sont en points : vérifiez-les.</translation>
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
        <source>This node is another maker&apos;s (vendor %1).</source>
        <translation>Ce nœud est d’un autre fabricant (code %1).</translation>
    </message>
    <message>
        <source>Node %1 is %2.</source>
        <translation>Le nœud %1 est %2.</translation>
    </message>
    <message>
        <source>The node is not operational, so it would ignore a PDO. Run nmt_start first.</source>
        <translation>Le nœud n’est pas opérationnel et ignorerait un PDO. Exécutez d’abord nmt_start.</translation>
    </message>
    <message>
        <source>The stream is silent, so the device is polled.</source>
        <translation>Le flux est muet : l’appareil est donc interrogé.</translation>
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
        <source>is a device at address %1?</source>
        <translation>y a-t-il un appareil à l’adresse %1 ?</translation>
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
        <source>CM1, CM2 and CM3 must rise, with 0 for the ranges that are not used.</source>
        <translation>CM1, CM2 et CM3 doivent être croissants, avec 0 pour les étendues inutilisées.</translation>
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
        <source>With the decimal point of DP.</source>
        <translation>Avec la virgule fixée par DP.</translation>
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
        <source>The highest weight since RM.</source>
        <translation>Le poids le plus haut depuis RM.</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>The lowest weight since RM.</source>
        <translation>Le poids le plus bas depuis RM.</translation>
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
        <source>The net weight at the last HW or TH.</source>
        <translation>Le poids net au dernier HW ou TH.</translation>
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
        <source>Less the signal&apos;s own tare, if TMV has set one.</source>
        <translation>Moins la tare du signal, si TMV en a fixé une.</translation>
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
        <source>For GH.</source>
        <translation>Pour GH.</translation>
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
        <source>Affects GMV only.</source>
        <translation>N’agit que sur GMV.</translation>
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
        <source>What the signal AG reads as.</source>
        <translation>L’indication pour le signal AG.</translation>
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
        <source>FIR settles sooner.</source>
        <translation>FIR se stabilise plus vite.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>A higher setting is calmer and slower: with IIR, 1 is 18 Hz and 8 is 0.25 Hz.</source>
        <translation>Un réglage plus élevé est plus stable et plus lent : en IIR, 1 vaut 18 Hz et 8 vaut 0,25 Hz.</translation>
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
        <source>These follow IO, and the others their set points.</source>
        <translation>Celles-ci suivent IO, et les autres leurs seuils.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Only those chosen in OM can be written.</source>
        <translation>Seules celles choisies dans OM peuvent être écrites.</translation>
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
        <source>Cannot open the CAN interface %1: %2</source>
        <translation>Impossible d’ouvrir l’interface CAN %1 : %2</translation>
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
        <source>CGAI is 0, so no load reaches the System stage. Calibrate the Cell stage.</source>
        <translation>CGAI vaut 0 : aucune charge n’atteint l’étage Système. Étalonnez l’étage Capteur.</translation>
    </message>
    <message>
        <source>The linearity table no longer fits, and is switched off.</source>
        <translation>La table de linéarité ne convient plus et est désactivée.</translation>
    </message>
    <message>
        <source>At RATE 8 the device ignores its tables. Choose a lower rate first.</source>
        <translation>À RATE 8, l’appareil ignore ses tables. Choisissez d’abord une cadence plus basse.</translation>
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
        <source>%1IDL is too large for an 11-bit identifier.</source>
        <translation>%1IDL est trop grand pour un identifiant de 11 bits.</translation>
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
        <source>The last resort, for a 29-bit identifier that nobody knows. MANTRST and DORESET set it to 1. By the manual, the calibration stays.</source>
        <translation>Le dernier recours, pour un identifiant de 29 bits inconnu. MANTRST et DORESET le mettent à 1. Selon le manuel, l’étalonnage est conservé.</translation>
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
        <source>%1 (%2) must lie below %3 (%4).</source>
        <translation>%1 (%2) doit être inférieur à %3 (%4).</translation>
    </message>
    <message>
        <source>At RATE 8 the device ignores the table that %1 switches on.</source>
        <translation>À RATE 8, l’appareil ignore la table que %1 active.</translation>
    </message>
    <message>
        <source>Identifier %1 belongs to CANopen node %2 on this bus. Choose another.</source>
        <translation>L’identifiant %1 appartient au nœud CANopen %2 de ce bus. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>That identifier needs 29 bits: also set IDSIZE to 1.</source>
        <translation>Cet identifiant exige 29 bits : mettez aussi IDSIZE à 1.</translation>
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
        <source>The linearity table was made for the old CGAI and COFS, and no longer fits.</source>
        <translation>La table de linéarité a été faite pour les anciens CGAI et COFS, et ne convient plus.</translation>
    </message>
    <message>
        <source>No enabled stream message carries %1, so it is polled. Compose one first.</source>
        <translation>Aucun message de flux activé ne porte %1, qui est donc interrogé. Composez-en un d’abord.</translation>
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
        <source>SYS, but withheld while the shunt is on.</source>
        <translation>SYS, mais non fourni tant que le shunt est activé.</translation>
    </message>
    <message>
        <source>Main output</source>
        <translation>Sortie principale</translation>
    </message>
    <message>
        <source>SRAW less the system zero.</source>
        <translation>SRAW moins le zéro système.</translation>
    </message>
    <message>
        <source>Selected output</source>
        <translation>Sortie choisie</translation>
    </message>
    <message>
        <source>A copy of SYS for older programs.</source>
        <translation>Une copie de SYS pour les anciens programmes.</translation>
    </message>
    <message>
        <source>Output before zero</source>
        <translation>Sortie avant zéro</translation>
    </message>
    <message>
        <source>CELL × SGAI − SOFS, held between SMIN and SMAX.</source>
        <translation>CELL × SGAI − SOFS, limité entre SMIN et SMAX.</translation>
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
        <source>SRAW goes no lower, and a flag is raised.</source>
        <translation>SRAW ne descend pas plus bas, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>System upper limit</source>
        <translation>Limite haute système</translation>
    </message>
    <message>
        <source>SRAW goes no higher, and a flag is raised.</source>
        <translation>SRAW ne monte pas plus haut, et un drapeau est levé.</translation>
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
        <source>The highest SYS since power-up or RSPT.</source>
        <translation>Le SYS le plus haut depuis la mise sous tension ou RSPT.</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>The lowest SYS since power-up or RSPT.</source>
        <translation>Le SYS le plus bas depuis la mise sous tension ou RSPT.</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Instantané</translation>
    </message>
    <message>
        <source>SYS as SNAP last caught it.</source>
        <translation>SYS tel que relevé au dernier SNAP.</translation>
    </message>
    <message>
        <source>Sets SZ to the present SRAW. The device has no other tare.</source>
        <translation>Donne à SZ la valeur actuelle de SRAW. L’appareil n’a pas d’autre tare.</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Prendre un instantané</translation>
    </message>
    <message>
        <source>Copies the next SYS into SYSN.</source>
        <translation>Copie le prochain SYS dans SYSN.</translation>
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
        <source>MVV as a share of NMVV.</source>
        <translation>MVV rapporté à NMVV.</translation>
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
        <source>The signal that ELEC shows as 100 %.</source>
        <translation>Le signal pour lequel ELEC indique 100 %.</translation>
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
        <source>The filter&apos;s time constant, in readings.</source>
        <translation>La constante de temps du filtre, en nombre de mesures.</translation>
    </message>
    <message>
        <source>Compensated signal</source>
        <translation>Signal compensé</translation>
    </message>
    <message>
        <source>MVV after the temperature table.</source>
        <translation>MVV après la table de température.</translation>
    </message>
    <message>
        <source>Force before linearisation</source>
        <translation>Force avant linéarisation</translation>
    </message>
    <message>
        <source>CMVV × CGAI − COFS, held between CMIN and CMAX.</source>
        <translation>CMVV × CGAI − COFS, limité entre CMIN et CMAX.</translation>
    </message>
    <message>
        <source>Cell output</source>
        <translation>Sortie capteur</translation>
    </message>
    <message>
        <source>CRAW after the linearity table.</source>
        <translation>CRAW après la table de linéarité.</translation>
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
        <source>CRAW goes no lower, and a flag is raised.</source>
        <translation>CRAW ne descend pas plus bas, et un drapeau est levé.</translation>
    </message>
    <message>
        <source>Cell upper limit</source>
        <translation>Limite haute capteur</translation>
    </message>
    <message>
        <source>CRAW goes no higher, and a flag is raised.</source>
        <translation>CRAW ne monte pas plus haut, et un drapeau est levé.</translation>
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
        <source>A value of CRAW. The points must rise.</source>
        <translation>Une valeur de CRAW. Les points doivent être croissants.</translation>
    </message>
    <message>
        <source>Point %1: correction</source>
        <translation>Point %1 : correction</translation>
    </message>
    <message>
        <source>Added to CRAW there, in thousandths of its unit.</source>
        <translation>Ajoutée à CRAW en ce point, en millièmes de son unité.</translation>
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
        <source>MVV is enlarged by this share there.</source>
        <translation>MVV est augmenté de cette proportion en ce point.</translation>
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
        <source>Force below CMIN</source>
        <translation>Force inférieure à CMIN</translation>
    </message>
    <message>
        <source>Force above CMAX</source>
        <translation>Force supérieure à CMAX</translation>
    </message>
    <message>
        <source>Weight below SMIN</source>
        <translation>Poids inférieur à SMIN</translation>
    </message>
    <message>
        <source>Weight above SMAX</source>
        <translation>Poids supérieur à SMAX</translation>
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
        <source>Adds about 0.8 mV/V until SCOF or a restart.</source>
        <translation>Ajoute environ 0,8 mV/V jusqu’à SCOF ou au redémarrage.</translation>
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
        <source>NODEIDH and NODEIDL as one number. Replies use the next one up.</source>
        <translation>NODEIDH et NODEIDL en un seul nombre. Les réponses utilisent le suivant.</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>BPS as a rate.</source>
        <translation>BPS exprimé en débit.</translation>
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
        <source>Clears CANSTATUS.</source>
        <translation>Efface CANSTATUS.</translation>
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
        <source>STRMON and STRMOFF</source>
        <translation>STRMON et STRMOFF</translation>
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
        <source>Only with STRMTYPE 0.</source>
        <translation>Seulement avec STRMTYPE 0.</translation>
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
        <source>In the device&apos;s 32-bit numbers this filter is unstable. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Avec les nombres 32 bits de l’appareil, ce filtre est instable. Choisissez une fréquence plus haute, un ordre plus bas ou une cadence plus basse.</translation>
    </message>
    <message>
        <source>In the device&apos;s 32-bit numbers this filter would make every weight wrong by %1 ppm. Choose a higher frequency, a lower order or a lower rate.</source>
        <translation>Avec les nombres 32 bits de l’appareil, ce filtre fausserait chaque poids de %1 ppm. Choisissez une fréquence plus haute, un ordre plus bas ou une cadence plus basse.</translation>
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
        <source>Set point %1 is on a result, which can only have a window.</source>
        <translation>Le seuil %1 porte sur un résultat, qui n’admet qu’une fenêtre.</translation>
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
        <source>This is a one-way door: Steelyard can read a Modbus cell, but cannot set it or switch it back.</source>
        <translation>C’est sans retour : Steelyard peut lire un capteur Modbus, mais ni le régler ni le rebasculer.</translation>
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
        <source>What the test load is to read after calibrate_span.</source>
        <translation>L’indication voulue pour la charge d’essai après calibrate_span.</translation>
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
        <source>If the check shows that this cell takes its zero off after the gain, ZER becomes %1 instead.</source>
        <translation>Si le contrôle montre que ce capteur soustrait son zéro après le gain, ZER vaudra plutôt %1.</translation>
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
        <source>ZER (%1) must lie within ±NOM (%2).</source>
        <translation>ZER (%1) doit rester dans ±NOM (%2).</translation>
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
        <source>Call it by its serial number</source>
        <translation>L’appeler par son numéro de série</translation>
    </message>
    <message>
        <source>Gives a free address to the one cell that has this number. That reaches a new cell at 00, and parts two that share an address.</source>
        <translation>Donne une adresse libre au seul capteur qui porte ce numéro. Cela atteint un capteur neuf à 00, et sépare deux capteurs de même adresse.</translation>
    </message>
    <message>
        <source>The cell with this serial number gets a new address.</source>
        <translation>Le capteur portant ce numéro de série reçoit une nouvelle adresse.</translation>
    </message>
    <message>
        <source>Number one new cell</source>
        <translation>Numéroter un capteur neuf</translation>
    </message>
    <message>
        <source>A new cell is at address 00, where it answers no question. This gives it a free address.</source>
        <translation>Un capteur neuf est à l’adresse 00, où il ne répond à rien. Ceci lui donne une adresse libre.</translation>
    </message>
    <message>
        <source>Every cell at 00 gets the same new address, so only one new cell may be connected.</source>
        <translation>Tous les capteurs à 00 reçoivent la même nouvelle adresse : un seul capteur neuf doit être raccordé.</translation>
    </message>
    <message>
        <source>In counts: NOM of them at the cell&apos;s capacity, times GAI.</source>
        <translation>En points : NOM points à la capacité du capteur, multipliés par GAI.</translation>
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
        <source>A higher setting is calmer and slower.</source>
        <translation>Un réglage plus élevé est plus stable et plus lent.</translation>
    </message>
    <message>
        <source>Keeps the present weight. Reading TRG gives the one kept.</source>
        <translation>Fige le poids actuel. La lecture de TRG donne le poids figé.</translation>
    </message>
    <message>
        <source>Hold the weight of all cells</source>
        <translation>Figer le poids de tous les capteurs</translation>
    </message>
    <message>
        <source>TRG for every cell on the bus, at one instant.</source>
        <translation>TRG pour tous les capteurs du bus, au même instant.</translation>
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
        <source>The counts that are taken off, within ±NOM. The zero action measures it.</source>
        <translation>Les points soustraits, dans la limite de ±NOM. La mise à zéro les mesure.</translation>
    </message>
    <message>
        <source>Measures ZER from the present load. The cell has no tare.</source>
        <translation>Mesure ZER d’après la charge actuelle. Le capteur n’a pas de tare.</translation>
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
        <source>While this is off, Steelyard borrows CRC-8 for its own readings.</source>
        <translation>Tant qu’elle est désactivée, Steelyard emprunte CRC-8 pour ses propres mesures.</translation>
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
        <translation>Récupérer u&amp;n appareil perdu…</translation>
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
        <source>Its cells</source>
        <translation>Ses capteurs</translation>
    </message>
    <message>
        <source>Take the site&apos;s indicator off the bus: two masters cannot share it. Searching changes no cell.</source>
        <translation>Retirez du bus l’indicateur du site : deux maîtres ne peuvent pas le partager. La recherche ne modifie aucun capteur.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>A cell has been &amp;replaced by a new one</source>
        <translation>&amp;Un capteur a été remplacé par un neuf</translation>
    </message>
    <message>
        <source>&amp;Go on with</source>
        <translation>&amp;Continuer avec</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positions</translation>
    </message>
    <message>
        <source>&amp;Add the cells on this port</source>
        <translation>&amp;Ajouter les capteurs de ce port</translation>
    </message>
    <message>
        <source>They are now on this &amp;port</source>
        <translation>&amp;Ils sont maintenant sur ce port</translation>
    </message>
    <message>
        <source>&amp;Leave this cell out</source>
        <translation>&amp;Exclure ce capteur</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Choose a cell in the list first.</source>
        <translation>Choisissez d’abord un capteur dans la liste.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Replace a cell</source>
        <translation>Remplacer un capteur</translation>
    </message>
    <message>
        <source>Mount the new cell, take the old one off the bus, and empty the deck. No weights are needed.</source>
        <translation>Montez le capteur neuf, retirez l’ancien du bus et videz le tablier. Aucun poids n’est nécessaire.</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>P&amp;osition</translation>
    </message>
    <message>
        <source>&amp;Serial number on its label</source>
        <translation>&amp;Numéro de série sur l’étiquette</translation>
    </message>
    <message>
        <source>Looking for the new cell, and writing…</source>
        <translation>Recherche du capteur neuf et écriture…</translation>
    </message>
    <message>
        <source>Against the baseline</source>
        <translation>Écart à l’état de référence</translation>
    </message>
    <message>
        <source>With the deck empty, each cell should bear what it bore when the scale was last adjusted.</source>
        <translation>Tablier vide, chaque capteur doit porter ce qu’il portait au dernier ajustage de la bascule.</translation>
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
        <source>Measuring…</source>
        <translation>Mesure…</translation>
    </message>
    <message>
        <source>The deck is empty: &amp;compare</source>
        <translation>&amp;Le tablier est vide : comparer</translation>
    </message>
    <message>
        <source>&amp;Take this as the new baseline</source>
        <translation>En &amp;faire le nouvel état de référence</translation>
    </message>
    <message>
        <source>Steelyard has let go of the cells. Connect the site&apos;s indicator again, zero it, put a known load on the scale, and type what it shows. With both left empty, the certificate says that this check was not made.</source>
        <translation>Steelyard a libéré les capteurs. Rebranchez l’indicateur du site, mettez-le à zéro, posez une charge connue sur la bascule et saisissez son indication. Si les deux champs restent vides, le certificat précise que ce contrôle n’a pas été fait.</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Charge</translation>
    </message>
    <message>
        <source>&amp;Indication</source>
        <translation>&amp;Indication</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>The visit is stored. Scale &gt; Records prints it again at any time.</source>
        <translation>La visite est conservée. Bascule &gt; Dossiers permet de la réimprimer à tout moment.</translation>
    </message>
    <message>
        <source>Your &amp;company…</source>
        <translation>&amp;Votre société…</translation>
    </message>
    <message>
        <source>Placements</source>
        <translation>Emplacements</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Relevé</translation>
    </message>
    <message>
        <source>C&amp;apture</source>
        <translation>&amp;Relever</translation>
    </message>
    <message>
        <source>All are taken. Leave the load where it is, and go on.</source>
        <translation>Tout est relevé. Laissez la charge en place et continuez.</translation>
    </message>
    <message>
        <source>Positions are numbered round the deck. Load each in turn, with any load, and the cell that feels it most is placed there. If the plan is already right, just go on.</source>
        <translation>Les positions sont numérotées autour du tablier. Chargez-les tour à tour, avec une charge quelconque : le capteur qui réagit le plus y est placé. Si le plan est déjà juste, continuez.</translation>
    </message>
    <message>
        <source>The weight goes once over each cell, or each pair. The factors are written into the cells, so that any indicator gets them.</source>
        <translation>Le poids passe une fois sur chaque capteur, ou chaque paire. Les facteurs sont écrits dans les capteurs, et valent donc pour tout indicateur.</translation>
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
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>&amp;Weight that is moved</source>
        <translation>Poids &amp;déplacé</translation>
    </message>
    <message>
        <source>Heavier load for the &amp;span</source>
        <translation>&amp;Charge plus lourde pour la pente</translation>
    </message>
    <message>
        <source>If there is one</source>
        <translation>S’il y en a une</translation>
    </message>
    <message>
        <source>Reading the seals…</source>
        <translation>Lecture des scellements…</translation>
    </message>
    <message>
        <source>The seal</source>
        <translation>Le scellement</translation>
    </message>
    <message>
        <source>Before you move any weight: this is what writing the result will mean.</source>
        <translation>Avant de déplacer un poids : voici ce qu’entraînera l’écriture du résultat.</translation>
    </message>
    <message>
        <source>One pass over the deck</source>
        <translation>Un passage sur le tablier</translation>
    </message>
    <message>
        <source>Working out the factors…</source>
        <translation>Calcul des facteurs…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Nothing of this has been written yet.</source>
        <translation>Rien de cela n’a encore été écrit.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>Which scale?</source>
        <translation>Quelle bascule ?</translation>
    </message>
    <message>
        <source>Each step is stored as it is done. Close this at any point, and take the job up again here.</source>
        <translation>Chaque étape est conservée dès qu’elle est faite. Fermez à tout moment, et reprenez l’intervention ici.</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Bascules</translation>
    </message>
    <message>
        <source>Only &amp;watch it</source>
        <translation>&amp;Observer seulement</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Lecture des dossiers…</translation>
    </message>
    <message>
        <source>A new scale</source>
        <translation>Une nouvelle bascule</translation>
    </message>
    <message>
        <source>The scale</source>
        <translation>La bascule</translation>
    </message>
    <message>
        <source>This goes on the certificate, and decides the limits.</source>
        <translation>Ceci figure sur le certificat et détermine les EMT.</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>&amp;Client</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Adresse du client</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>S&amp;ite</translation>
    </message>
    <message>
        <source>Site&apos;s address</source>
        <translation>Adresse du site</translation>
    </message>
    <message>
        <source>&amp;Technician</source>
        <translation>T&amp;echnicien</translation>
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
        <source>C&amp;lass</source>
        <translation>C&amp;lasse</translation>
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
        <translation>Éc&amp;helon, e</translation>
    </message>
    <message>
        <source>One for each range</source>
        <translation>Un par étendue</translation>
    </message>
    <message>
        <source>As the site&apos;s indicator takes it; empty to ask the cells</source>
        <translation>Comme sur l’indicateur du site ; vide pour interroger les capteurs</translation>
    </message>
    <message>
        <source>Tick those at hand. The test loads are proposed from them, and the certificate names them.</source>
        <translation>Cochez ceux dont vous disposez. Ils servent à proposer les charges d’essai, et le certificat les cite.</translation>
    </message>
    <message>
        <source>&amp;Limits in service</source>
        <translation>&amp;EMT en service</translation>
    </message>
    <message>
        <source>Start a&amp;fresh</source>
        <translation>&amp;Recommencer</translation>
    </message>
    <message>
        <source>Or say &amp;why it cannot be tested</source>
        <translation>&amp;Ou dites pourquoi l’essai est impossible</translation>
    </message>
    <message>
        <source>L&amp;oad</source>
        <translation>&amp;Charge</translation>
    </message>
    <message>
        <source>Or type the &amp;indication</source>
        <translation>Ou saisissez &amp;l’indication</translation>
    </message>
    <message>
        <source>ΔL at changeover</source>
        <translation>ΔL au changement</translation>
    </message>
    <message>
        <source>&amp;Enter</source>
        <translation>&amp;Valider</translation>
    </message>
    <message>
        <source>Error now: %1, within the limit</source>
        <translation>Erreur actuelle : %1, dans la tolérance</translation>
    </message>
    <message>
        <source>Error now: %1, OUTSIDE the limit</source>
        <translation>Erreur actuelle : %1, HORS tolérance</translation>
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
        <source>A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE or sim:RIG/BUS</source>
        <translation>Un port série, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE ou sim:RIG/BUS</translation>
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
        <source>--serials has the same number twice.</source>
        <translation>--serials contient deux fois le même numéro.</translation>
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
        <source>The automatic backup is not whole: %1</source>
        <translation>La sauvegarde automatique est incomplète : %1</translation>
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
        <source>Change %1 was cut off before it had kept enough to be finished. Undo it, and start again.</source>
        <translation>La modification %1 a été interrompue avant d’avoir conservé de quoi être terminée. Défaites-la, puis recommencez.</translation>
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
        <source>%1 If Steelyard is killed now, %2 is not put back.</source>
        <translation>%1 Si Steelyard est arrêté de force maintenant, %2 ne sera pas rétabli.</translation>
    </message>
    <message>
        <source>%1 could not be put back as it was found. %2</source>
        <translation>Impossible de remettre %1 dans son état initial. %2</translation>
    </message>
    <message>
        <source>An earlier run was cut off while it had borrowed %1. That is now put back.</source>
        <translation>Une exécution précédente a été interrompue alors qu’elle avait modifié provisoirement %1. C’est maintenant rétabli.</translation>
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
        <source>Serial number %1 answers where %2 was expected. Connect anew.</source>
        <translation>Le numéro de série %1 répond là où %2 était attendu. Reconnectez-vous.</translation>
    </message>
    <message>
        <source>The device no longer tells its serial number, so it may not be %1. Connect anew.</source>
        <translation>L’appareil n’indique plus son numéro de série : ce n’est donc peut-être pas %1. Reconnectez-vous.</translation>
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
        <source>The adapter %1 cannot listen without joining the bus, so each wrong rate that it tries disturbs whatever runs there. To avoid that, give the bus&apos;s rate.</source>
        <translation>L’adaptateur %1 ne peut pas écouter sans participer au bus : chaque débit erroné qu’il essaie perturbe donc ce qui y fonctionne. Pour l’éviter, indiquez le débit du bus.</translation>
    </message>
    <message>
        <source>A %1 was transmitting. It had to be stopped to say who it is.</source>
        <translation>Un %1 était en train d’émettre. Il a fallu l’arrêter pour qu’il s’identifie.</translation>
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
        <source>Only a whole test gives a number of intervals.</source>
        <translation>Seul un essai complet donne un nombre d’échelons.</translation>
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
        <source>Another module keeps answering in place of the one that is opened.</source>
        <translation>Un autre module ne cesse de répondre à la place de celui qui est ouvert.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so a weight beyond that limit may pass as valid.</source>
        <translation>Impossible de lire %1 : un poids au-delà de cette limite peut donc passer pour valide.</translation>
    </message>
    <message>
        <source>The checksum on its weights is the ones&apos; complement, as on older modules. It is checked as such.</source>
        <translation>La somme de contrôle de ses poids est le complément à un, comme sur les anciens modules. Elle est vérifiée comme telle.</translation>
    </message>
    <message>
        <source>it sends neither a heartbeat nor TPDO1 by itself</source>
        <translation>il n’envoie de lui-même ni heartbeat ni TPDO1</translation>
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
        <source>The node stays operational. Something else may be starting it.</source>
        <translation>Le nœud reste opérationnel. Autre chose le démarre peut-être.</translation>
    </message>
    <message>
        <source>It arrived as a PDO, which can switch the node&apos;s stream to the net weight or to the bridge signal. If other equipment reads that stream, run SN or SG.</source>
        <translation>La trame est arrivée comme un PDO, ce qui peut faire passer le flux du nœud au poids net ou au signal du pont. Si d’autres équipements lisent ce flux, exécutez SN ou SG.</translation>
    </message>
    <message>
        <source>Nothing shows whether the node is operational, so it is left so and polled.</source>
        <translation>Rien n’indique si le nœud est opérationnel : il est donc laissé en l’état et interrogé.</translation>
    </message>
    <message>
        <source>CI is 0, so an empty scale gives no weight as soon as it drifts below zero.</source>
        <translation>CI vaut 0 : une bascule vide ne donne donc plus de poids dès qu’elle dérive sous zéro.</translation>
    </message>
    <message>
        <source>ZT is %1, so zero tracking slowly takes away any load of up to %2 steps.</source>
        <translation>ZT vaut %1 : le maintien du zéro efface donc lentement toute charge jusqu’à %2 pas.</translation>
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
        <source>The serial server %1 does not accept %2 baud, 8N%3.</source>
        <translation>Le serveur série %1 n’accepte pas %2 bauds, 8N%3.</translation>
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
        <source>Run STRMON or STRMOFF to have its stream as the site needs it.</source>
        <translation>Exécutez STRMON ou STRMOFF pour que son flux soit tel que le site l’exige.</translation>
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
        <source>%1 still has its factory value, and clamps the reading at about %2 % of the cell&apos;s capacity.</source>
        <translation>%1 a encore sa valeur d’usine et limite la mesure à environ %2 % de la capacité du capteur.</translation>
    </message>
    <message>
        <source>CTN switches the temperature table on, but no temperature sensor is fitted.</source>
        <translation>CTN active la table de température, mais aucune sonde de température n’est installée.</translation>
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
        <source>The cell answers too few questions to show how it computes its CRC.</source>
        <translation>Le capteur répond à trop peu de requêtes pour montrer comment il calcule son CRC.</translation>
    </message>
    <message>
        <source>This cell computes its CRC in a way that Steelyard does not know, so requests end in FF, which switches its check off. Noise on the line could alter a weight unseen, or turn a read into a command.</source>
        <translation>Ce capteur calcule son CRC d’une manière que Steelyard ne connaît pas : les requêtes se terminent donc par FF, ce qui désactive son contrôle. Des parasites sur la ligne pourraient altérer un poids sans que cela se voie, ou transformer une lecture en commande.</translation>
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
        <source>This is some other Modbus device: its registers do not add up as a weight&apos;s would.</source>
        <translation>Il s’agit d’un autre appareil Modbus : ses registres ne concordent pas comme ceux d’un poids.</translation>
    </message>
    <message>
        <source>This Modbus device does not show itself to be an AXD-C. If it is none, its registers are no weight.</source>
        <translation>Rien ne montre que cet appareil Modbus est un AXD-C. Si ce n’en est pas un, ses registres ne sont pas un poids.</translation>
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
        <source>Takes the present load as the calibration load. Do calibrate_zero first.</source>
        <translation>Prend la charge actuelle comme charge d’étalonnage. Exécutez d’abord calibrate_zero.</translation>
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
        <source>CHK is still on, since another master has the line. An indicator may not understand such weights: restart the cell, or connect to it again once the line is quiet.</source>
        <translation>CHK est encore activé, car un autre maître occupe la ligne. Un indicateur risque de ne pas comprendre de tels poids : redémarrez le capteur, ou reconnectez-vous à lui une fois la ligne libre.</translation>
    </message>
    <message>
        <source>%1 So a fault of its memory would go unseen.</source>
        <translation>%1 Un défaut de sa mémoire passerait donc inaperçu.</translation>
    </message>
    <message>
        <source>STU is %1, with a bit set that the manual calls reserved. It is not taken for a fault.</source>
        <translation>STU vaut %1, avec un bit actif que le manuel dit réservé. Il n’est pas considéré comme un défaut.</translation>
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
        <source>The cell gives another ZER each time. The line is noisy, or two devices share the address.</source>
        <translation>Le capteur donne un ZER différent à chaque fois. La ligne est parasitée, ou deux appareils ont la même adresse.</translation>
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
        <source>From that, the old ZER is worked out as %1, give or take the weight&apos;s noise.</source>
        <translation>On en déduit que l’ancien ZER valait %1, au bruit du poids près.</translation>
    </message>
    <message>
        <source>If that does not bring the weight back, this cell takes its zero off after the gain: set ZER to %1.</source>
        <translation>Si cela ne rétablit pas le poids, ce capteur retranche son zéro après le gain : réglez ZER sur %1.</translation>
    </message>
    <message>
        <source>ZER was %1: set it to that again.</source>
        <translation>ZER valait %1 : remettez-le à cette valeur.</translation>
    </message>
    <message>
        <source>The old ZER is not known: take it from a backup, or zero the empty scale.</source>
        <translation>L’ancien ZER n’est pas connu : reprenez-le d’une sauvegarde, ou mettez à zéro la bascule vide.</translation>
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
        <source>Both are in %1.</source>
        <translation>Les deux sont en %1.</translation>
    </message>
    <message>
        <source>&amp;Guard band of U</source>
        <translation>&amp;Bande de garde U</translation>
    </message>
    <message>
        <source>These loads do not make the standard&apos;s whole test, so the best result is Incomplete.</source>
        <translation>Ces charges ne forment pas l’essai complet de la norme : le résultat sera donc au mieux « Incomplet ».</translation>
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
        <source>This job has no use for the role “%1”, so %2 is left out.</source>
        <translation>Cette tâche n’utilise pas le rôle « %1 » : %2 est donc laissée de côté.</translation>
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
        <source>This is not a text file. If it is UTF-16 without a byte order mark, name its encoding, such as utf-16le. (--encoding)</source>
        <translation>Ce n’est pas un fichier texte. S’il est en UTF-16 sans indicateur d’ordre des octets, indiquez son encodage, par exemple utf-16le. (--encoding)</translation>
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
        <source>Its dates could be in more than one order, so its start is not known. The times between its rows are.</source>
        <translation>Ses dates admettent plus d’un ordre : son début n’est donc pas connu. Les durées entre ses lignes le sont.</translation>
    </message>
    <message>
        <source>%1 samples over %2 s, with %3.</source>
        <translation>%1 échantillons sur %2 s, avec %3.</translation>
    </message>
    <message>
        <source>the last line has no end, and its value is cut short.</source>
        <translation>la dernière ligne n’a pas de fin, et sa valeur est tronquée.</translation>
    </message>
    <message>
        <source>The last line has no end, so its last value may be cut short.</source>
        <translation>La dernière ligne n’a pas de fin : sa dernière valeur est donc peut-être tronquée.</translation>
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
        <source>Its title gives %1 and %2 a second. Say which the sample rate is.</source>
        <translation>Son titre donne %1 et %2 par seconde. Indiquez laquelle est la cadence d’échantillonnage.</translation>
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
        <source>Only a log can be one series.</source>
        <translation>Seul un journal peut former une série unique.</translation>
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
        <source>No column of times is used, so the unit that was given has nothing to act on.</source>
        <translation>Aucune colonne de temps n’est utilisée : l’unité indiquée est donc sans effet.</translation>
    </message>
    <message>
        <source>No dates are used, so the order that was given has nothing to act on.</source>
        <translation>Aucune date n’est utilisée : l’ordre indiqué est donc sans effet.</translation>
    </message>
    <message>
        <source>A workbook has no separator and no encoding, so those that were given have nothing to act on.</source>
        <translation>Un classeur n’a ni séparateur ni encodage : ceux qui ont été indiqués sont donc sans effet.</translation>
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
        <source>The times are Unix time in %1.</source>
        <translation>Les temps sont en temps Unix, en %1.</translation>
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
        <source>The times are dates or times of day, so the unit that was given has nothing to act on.</source>
        <translation>Les temps sont des dates ou des heures du jour : l’unité indiquée est donc sans effet.</translation>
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
    <message>
        <source>The stamps are coarser than the rows, so the rows that share one are spread evenly.</source>
        <translation>Les horodatages sont moins fins que les lignes : celles qui en partagent un sont donc réparties uniformément.</translation>
    </message>
    <message numerus="yes">
        <source>The time steps back %n time(s), first at line %1. Such a row is given the time of the one before it.</source>
        <translation>
            <numerusform>Le temps recule %n fois, à la ligne %1. Une telle ligne reçoit le temps de la précédente.</numerusform>
            <numerusform>Le temps recule %n fois, d’abord à la ligne %1. Une telle ligne reçoit le temps de la précédente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The clock starts anew %n time(s). The rows after that are moved on, so that they follow the others.</source>
        <translation>
            <numerusform>L’horloge repart %n fois du début. Les lignes suivantes sont décalées pour venir après les autres.</numerusform>
            <numerusform>L’horloge repart %n fois du début. Les lignes suivantes sont décalées pour venir après les autres.</numerusform>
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
</context>
<context>
    <name>steelyard::ui::Banner</name>
    <message>
        <source>Close the message</source>
        <translation>Fermer le message</translation>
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
        <source>… and %1 more: point here to read them all.</source>
        <translation>… et %1 de plus : pointez ici pour tout lire.</translation>
    </message>
    <message>
        <source>Nothing needs to change.</source>
        <translation>Rien n’est à modifier.</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ChartPanel</name>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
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
        <source>In %1: %2</source>
        <translation>En %1 : %2</translation>
    </message>
    <message>
        <source>No unit: %1</source>
        <translation>Sans unité : %1</translation>
    </message>
    <message>
        <source>The samples as CSV…</source>
        <translation>Les échantillons en CSV…</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::CheckweigherDialog</name>
    <message>
        <source>Checkweigher</source>
        <translation>Trieuse pondérale</translation>
    </message>
    <message>
        <source>Seconds after the trigger</source>
        <translation>Secondes après le déclenchement</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Choose the &amp;least spread</source>
        <translation>&amp;Choisir la dispersion minimale</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Appliquer…</translation>
    </message>
    <message>
        <source>Send one item over the belt again and again.</source>
        <translation>Faites passer plusieurs fois le même article sur la bande.</translation>
    </message>
    <message>
        <source>Drag the lines, or type.</source>
        <translation>Faites glisser les lignes, ou saisissez les valeurs.</translation>
    </message>
    <message>
        <source>Trigger le&amp;vel</source>
        <translation>&amp;Niveau de déclenchement</translation>
    </message>
    <message>
        <source>&amp;Delay in ms</source>
        <translation>&amp;Délai en ms</translation>
    </message>
    <message>
        <source>Measuring &amp;time in ms</source>
        <translation>&amp;Temps de mesure en ms</translation>
    </message>
    <message>
        <source>Then test the device&apos;s own results.</source>
        <translation>Testez ensuite les résultats de l’appareil lui-même.</translation>
    </message>
    <message>
        <source>The &amp;item&apos;s true mass</source>
        <translation>&amp;La masse vraie de l’article</translation>
    </message>
    <message>
        <source>&amp;Unit of the device</source>
        <translation>&amp;Unité de l’appareil</translation>
    </message>
    <message>
        <source>Interval, &amp;e</source>
        <translation>Échelon, &amp;e</translation>
    </message>
    <message>
        <source>&amp;x of class XIII(x)</source>
        <translation>&amp;x de la classe XIII(x)</translation>
    </message>
    <message>
        <source>&amp;Passes</source>
        <translation>&amp;Passages</translation>
    </message>
    <message>
        <source>&amp;Run the test</source>
        <translation>Lance&amp;r l’essai</translation>
    </message>
    <message>
        <source>Waiting for the first pass…</source>
        <translation>Attente du premier passage…</translation>
    </message>
    <message>
        <source>As many as R 51 asks for</source>
        <translation>Autant que l’exige R 51</translation>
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
    <name>steelyard::ui::DeckPlan</name>
    <message>
        <source>Cell %1</source>
        <translation>Capteur %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Plan of the deck</source>
        <translation>Plan du tablier</translation>
    </message>
    <message>
        <source>No cells are connected.</source>
        <translation>Aucun capteur n’est connecté.</translation>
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
    <name>steelyard::ui::DeviceList</name>
    <message>
        <source>No devices yet.
Choose Find devices.</source>
        <translation>Aucun appareil.
Choisissez Rechercher des appareils.</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Arrêter la recherche</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>searching, about %1 s left</source>
        <translation>recherche, encore %1 s environ</translation>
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
        <source>Semi&amp;colons and decimal commas</source>
        <translation>Points-&amp;virgules et virgules décimales</translation>
    </message>
    <message>
        <source>Channels that were read in turn have no times in common. Resampling gives them all a value in every row: a mean at a lower rate, and an interpolated one at a higher.</source>
        <translation>Des voies lues tour à tour n’ont aucun instant en commun. Le rééchantillonnage leur donne à toutes une valeur dans chaque ligne : une moyenne à cadence plus basse, une valeur interpolée à cadence plus haute.</translation>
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
    <name>steelyard::ui::FilterDialog</name>
    <message>
        <source>Filter designer</source>
        <translation>Conception de filtre</translation>
    </message>
    <message>
        <source>&amp;Suggest the fastest that reaches it</source>
        <translation>&amp;Proposer le plus rapide qui l’atteint</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Appliquer…</translation>
    </message>
    <message>
        <source>filter</source>
        <translation>filtre</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Gain (dB)</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Réponse indicielle</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Relecture</translation>
    </message>
    <message>
        <source>Settling time (s)</source>
        <translation>Temps de stabilisation (s)</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>Take a steady load, with the device&apos;s own filter off or at its fastest.</source>
        <translation>Prenez une charge stable, avec le filtre de l’appareil désactivé ou au plus rapide.</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>&amp;Noise to reach</source>
        <translation>&amp;Bruit visé</translation>
    </message>
    <message>
        <source>The best of each speed</source>
        <translation>Le meilleur à chaque vitesse</translation>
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
        <source>This filter</source>
        <translation>Ce filtre</translation>
    </message>
    <message>
        <source>No filter reaches that noise. This is the calmest.</source>
        <translation>Aucun filtre n’atteint ce niveau de bruit. Voici le plus stable.</translation>
    </message>
    <message>
        <source>A deviation, in the signal&apos;s unit</source>
        <translation>Un écart-type, dans l’unité du signal</translation>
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
        <source>&amp;Save a support bundle…</source>
        <translation>&amp;Créer un fichier d’assistance…</translation>
    </message>
    <message>
        <source>Save a support bundle</source>
        <translation>Créer un fichier d’assistance</translation>
    </message>
    <message>
        <source>Support bundles (*.json)</source>
        <translation>Fichiers d’assistance (*.json)</translation>
    </message>
    <message>
        <source>Report, settings and traffic are in %1.</source>
        <translation>Le rapport, les réglages et le trafic sont dans %1.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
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
        <source>Watching %1 for some seconds. Leave the load as it is.</source>
        <translation>Observation de %1 pendant quelques secondes. Ne touchez pas à la charge.</translation>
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
    <name>steelyard::ui::LabResults</name>
    <message>
        <source>Figure</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>&amp;Show this cell…</source>
        <translation>&amp;Afficher ce capteur…</translation>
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
        <source>When the first channel passes the level, the chart marks that moment and pauses on it.</source>
        <translation>Quand la première voie franchit le niveau, le graphique marque cet instant et s’y arrête.</translation>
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
        <source>&amp;Level, in the first channel&apos;s unit</source>
        <translation>&amp;Niveau, dans l’unité de la première voie</translation>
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
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>Simulated rig</source>
        <translation>Banc simulé</translation>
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
        <source>First find the device. Then choose “%1” again.</source>
        <translation>Recherchez d’abord l’appareil. Choisissez ensuite de nouveau « %1 ».</translation>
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
        <source>Simulated rig: %1</source>
        <translation>Banc simulé : %1</translation>
    </message>
    <message>
        <source>A backup, a support bundle, exported records and a test plan are each opened from their own job: Backups, Health, Records or Characterise cells.</source>
        <translation>Une sauvegarde, un fichier d’assistance, des dossiers exportés et un plan d’essai s’ouvrent chacun depuis leur propre tâche : Sauvegardes, Diagnostic, Dossiers ou Caractériser des capteurs.</translation>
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
</context>
<context>
    <name>steelyard::ui::Readout</name>
    <message>
        <source>on</source>
        <translation>activé</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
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
</context>
<context>
    <name>steelyard::ui::RecordsDialog</name>
    <message>
        <source>Records</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Search by customer, site, scale, serial number or date</source>
        <translation>Rechercher par client, site, bascule, numéro de série ou date</translation>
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
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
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
        <source>&amp;Export this scale&apos;s job…</source>
        <translation>&amp;Exporter l’intervention de cette bascule…</translation>
    </message>
    <message>
        <source>&amp;Export all…</source>
        <translation>&amp;Tout exporter…</translation>
    </message>
    <message>
        <source>%1 records are in %2.</source>
        <translation>%1 dossiers sont dans %2.</translation>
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
        <source>Open a table first.</source>
        <translation>Ouvrez d’abord un tableau.</translation>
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
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Mount a new cell at</source>
        <translation>Monter un capteur neuf en</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Défauts</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::ScaleItem</name>
    <message>
        <source>waiting</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>no valid total</source>
        <translation>pas de total valide</translation>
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
</context>
<context>
    <name>steelyard::ui::SignalSource</name>
    <message>
        <source>&amp;Measure for</source>
        <translation>&amp;Mesurer pendant</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Measuring: %1 s left</source>
        <translation>Mesure : encore %1 s</translation>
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
        <translation>Il est arrivé sans unité.</translation>
    </message>
    <message>
        <source>Lines of the log that were skipped: %1.</source>
        <translation>Lignes du journal ignorées : %1.</translation>
    </message>
    <message>
        <source>The first column of readings is taken, in its longest stretch without a gap.</source>
        <translation>La première colonne de mesures est prise, sur sa plus longue portion sans lacune.</translation>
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
</context>
<context>
    <name>steelyard::ui::TracePlot</name>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Arrows pan, + and − zoom. With Shift or Ctrl, arrows move the cursors.</source>
        <translation>Les flèches font défiler, + et − zooment. Avec Maj ou Ctrl, les flèches déplacent les curseurs.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sans unité</translation>
    </message>
</context>
<context>
    <name>steelyard::ui::TrafficPane</name>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>Nothing has been sent or heard yet.</source>
        <translation>Rien n’a encore été envoyé ni reçu.</translation>
    </message>
    <message>
        <source>Show live readings</source>
        <translation>Afficher les mesures en direct</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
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
    <name>steelyard::wizards::BusRateWizard</name>
    <message>
        <source>Move a bus to another rate</source>
        <translation>Changer le débit d’un bus</translation>
    </message>
    <message>
        <source>&amp;Thorough: also Modbus cells and slow repliers</source>
        <translation>Approfondie : aussi &amp;capteurs Modbus et appareils lents</translation>
    </message>
    <message>
        <source>Which bus?</source>
        <translation>Quel bus ?</translation>
    </message>
    <message>
        <source>Every device that a scan finds is checked first. None is moved unless all can follow.</source>
        <translation>Chaque appareil trouvé est d’abord contrôlé. Aucun ne change de débit si tous ne peuvent pas suivre.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>Po&amp;rt</translation>
    </message>
    <message>
        <source>New &amp;rate in bit/s</source>
        <translation>Nouveau &amp;débit en bit/s</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>Every device answers at the new rate. Set the site&apos;s indicator to it too.</source>
        <translation>Tous les appareils répondent au nouveau débit. Réglez aussi l’indicateur du site sur ce débit.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::CalibrationWizard</name>
    <message>
        <source>Calibrate</source>
        <translation>Étalonner</translation>
    </message>
    <message>
        <source>The weight is to &amp;show</source>
        <translation>Poids à &amp;indiquer en</translation>
    </message>
    <message>
        <source>Loads are &amp;given in</source>
        <translation>&amp;Charges données en</translation>
    </message>
    <message>
        <source>St&amp;age</source>
        <translation>Ét&amp;age</translation>
    </message>
    <message>
        <source>Two loads give a line. More give a least-squares line, and show its residuals.</source>
        <translation>Deux charges donnent une droite. Au-delà, une droite des moindres carrés est calculée, avec ses résidus.</translation>
    </message>
    <message>
        <source>&amp;First load</source>
        <translation>P&amp;remière charge</translation>
    </message>
    <message>
        <source>Test &amp;loads</source>
        <translation>Charges &amp;d’essai</translation>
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
        <translation>Pour un silo avec peu de poids : posez-les, remplacez-les par de la matière, puis posez-les de nouveau.</translation>
    </message>
    <message>
        <source>&amp;Load of the weights</source>
        <translation>C&amp;harge des poids</translation>
    </message>
    <message>
        <source>&amp;Rounds of material</source>
        <translation>Apports de &amp;matière</translation>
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
        <source>Good to about 0.1 %, since errors of the mounting stay unseen.</source>
        <translation>Exact à 0,1 % environ, car les erreurs de montage ne sont pas vues.</translation>
    </message>
    <message>
        <source>&amp;Capacity of one cell</source>
        <translation>Capacité d’&amp;un capteur</translation>
    </message>
    <message>
        <source>empty: as the cell reports it</source>
        <translation>vide : celle indiquée par le capteur</translation>
    </message>
    <message>
        <source>&amp;Dead load</source>
        <translation>Char&amp;ge morte</translation>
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
        <translation>Sensibilité &amp;en mV/V</translation>
    </message>
    <message>
        <source>at capacity, of each cell in parallel, as 2.001; 1.998</source>
        <translation>à la capacité, de chaque capteur en parallèle, comme 2.001; 1.998</translation>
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
        <translation>Zéro seul</translation>
    </message>
    <message>
        <source>The empty scale becomes the zero. The span, and so the unit, stay as they are.</source>
        <translation>La bascule à vide devient le zéro. La pente, et donc l’unité, ne changent pas.</translation>
    </message>
    <message>
        <source>For a scale that was calibrated elsewhere. The unit stays as it is.</source>
        <translation>Pour une bascule étalonnée ailleurs. L’unité ne change pas.</translation>
    </message>
    <message>
        <source>&amp;Calibrated at latitude</source>
        <translation>Étalonnée à &amp;la latitude</translation>
    </message>
    <message>
        <source>and height</source>
        <translation>et à l’altitude</translation>
    </message>
    <message>
        <source>&amp;Used at latitude</source>
        <translation>&amp;Utilisée à la latitude</translation>
    </message>
    <message>
        <source>Correct for gravity</source>
        <translation>Corriger la pesanteur</translation>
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
        <source>The loads</source>
        <translation>Les charges</translation>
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
    <name>steelyard::wizards::GuidedProcedure</name>
    <message>
        <source>&amp;How</source>
        <translation>&amp;Méthode</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>T&amp;able</translation>
    </message>
    <message>
        <source>Best: the smallest largest error</source>
        <translation>Optimal : la plus petite erreur maximale</translation>
    </message>
    <message>
        <source>Exact at the test points</source>
        <translation>Exact aux points d’essai</translation>
    </message>
    <message>
        <source>Set up</source>
        <translation>Préparation</translation>
    </message>
    <message>
        <source>Nothing is stored before you have seen a preview, and Cancel puts everything back.</source>
        <translation>Rien n’est mémorisé avant que vous ayez vu un aperçu, et Annuler rétablit tout.</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>Lecture de l’appareil…</translation>
    </message>
    <message>
        <source>The seal</source>
        <translation>Le scellement</translation>
    </message>
    <message>
        <source>Know this before any weight is moved. Nothing is stored until you choose Write.</source>
        <translation>À savoir avant de déplacer un poids. Rien n’est mémorisé tant que vous ne choisissez pas Écrire.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>After Write, leave the load as it is: the result is checked against it.</source>
        <translation>Après Écrire, ne touchez pas à la charge : elle sert à contrôler le résultat.</translation>
    </message>
    <message>
        <source>Working out the settings…</source>
        <translation>Calcul des réglages…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>The settings are stored in the device, and have been read back.</source>
        <translation>Les réglages sont mémorisés dans l’appareil et ont été relus.</translation>
    </message>
    <message>
        <source>The correction is kept on this computer. It is not in the device.</source>
        <translation>La correction est conservée sur cet ordinateur. Elle n’est pas dans l’appareil.</translation>
    </message>
    <message>
        <source>This device holds no table. Steelyard keeps a correction of its weight on this computer.</source>
        <translation>Cet appareil ne contient pas de table. Steelyard conserve une correction de son poids sur cet ordinateur.</translation>
    </message>
    <message>
        <source>The weight is in %1: %2.</source>
        <translation>Le poids est en %1 : %2.</translation>
    </message>
    <message>
        <source>The table goes into the device.</source>
        <translation>La table est écrite dans l’appareil.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LabWizard</name>
    <message>
        <source>Characterise cells</source>
        <translation>Caractériser des capteurs</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Démarrer</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Which run?</source>
        <translation>Quel essai ?</translation>
    </message>
    <message>
        <source>Everything is stored as it is measured. A run that was stopped or cut off goes on at its step.</source>
        <translation>Tout est conservé au fil des mesures. Un essai arrêté ou interrompu reprend à son étape.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Test run</source>
        <translation>Essai</translation>
    </message>
    <message>
        <source>A new run</source>
        <translation>Un nouvel essai</translation>
    </message>
    <message>
        <source>Reading the records…</source>
        <translation>Lecture des dossiers…</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Le plan</translation>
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
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>The cells</source>
        <translation>Les capteurs</translation>
    </message>
    <message>
        <source>Add the devices of each port, and untick any that is not under test.</source>
        <translation>Ajoutez les appareils de chaque port, et décochez ceux qui ne sont pas à l’essai.</translation>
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
        <source>Cell</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>&amp;Temperature from</source>
        <translation>Sou&amp;rce de température</translation>
    </message>
    <message>
        <source>The plan&apos;s command, or else the cells</source>
        <translation>La commande du plan, sinon les capteurs</translation>
    </message>
    <message>
        <source>&amp;Load from</source>
        <translation>Source de &amp;charge</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>&amp;Add the cells on this port</source>
        <translation>&amp;Ajouter les capteurs de ce port</translation>
    </message>
    <message>
        <source>Before you leave</source>
        <translation>Avant de partir</translation>
    </message>
    <message>
        <source>I &amp;allow these programs to run</source>
        <translation>&amp;J’autorise l’exécution de ces programmes</translation>
    </message>
    <message>
        <source>&amp;Fast clock: a copy of the simulated rig sets its own temperature and load</source>
        <translation>&amp;Horloge rapide : une copie du banc simulé règle elle-même sa température et sa charge</translation>
    </message>
    <message>
        <source>Also write to sealed cells: I am breaking the sea&amp;l on purpose</source>
        <translation>Écrire aussi dans &amp;les capteurs scellés : je brise volontairement le scellement</translation>
    </message>
    <message>
        <source>%1. It will take about %2.</source>
        <translation>%1. Cela prendra environ %2.</translation>
    </message>
    <message>
        <source>No step needs a person.</source>
        <translation>Aucune étape n’exige d’opérateur.</translation>
    </message>
    <message>
        <source>Tables are written without asking again.</source>
        <translation>Les tables sont écrites sans autre confirmation.</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>L’essai</translation>
    </message>
    <message>
        <source>&amp;Go on</source>
        <translation>Co&amp;ntinuer</translation>
    </message>
    <message>
        <source>S&amp;top, and make safe</source>
        <translation>Arrêter et sécur&amp;iser</translation>
    </message>
    <message>
        <source>For a &amp;capacity of</source>
        <translation>Pour une ca&amp;pacité de</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unité</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::LinearityWizard</name>
    <message>
        <source>Linearise</source>
        <translation>Linéariser</translation>
    </message>
    <message>
        <source>Calibrate first. Cover the whole range, with more loads than the table has points.</source>
        <translation>Étalonnez d’abord. Couvrez toute l’étendue, avec plus de charges que la table n’a de points.</translation>
    </message>
    <message>
        <source>Take them &amp;rising and falling, to see the hysteresis</source>
        <translation>&amp;Les relever en montée et en descente, pour voir l’hystérésis</translation>
    </message>
    <message>
        <source>With test weights</source>
        <translation>Avec des poids étalons</translation>
    </message>
    <message>
        <source>From a table of loads and readings</source>
        <translation>D’après un tableau de charges et de mesures</translation>
    </message>
    <message>
        <source>&amp;Loads in %1</source>
        <translation>&amp;Charges en %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::NumberingWizard</name>
    <message>
        <source>Number new cells</source>
        <translation>Numéroter des capteurs neufs</translation>
    </message>
    <message>
        <source>Which bus?</source>
        <translation>Quel bus ?</translation>
    </message>
    <message>
        <source>First the bus is scanned for the addresses that are taken. Connect the new devices only afterwards.</source>
        <translation>Les adresses déjà prises sont d’abord recherchées sur le bus. Ne raccordez les appareils neufs qu’ensuite.</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>First &amp;address</source>
        <translation>Première &amp;adresse</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>One cell after another</source>
        <translation>Un capteur après l’autre</translation>
    </message>
    <message>
        <source>Numbered devices</source>
        <translation>Appareils numérotés</translation>
    </message>
    <message>
        <source>&amp;Give it address %1</source>
        <translation>&amp;Lui donner l’adresse %1</translation>
    </message>
    <message>
        <source>Type the serial number from a cell&apos;s label. Or leave it empty, and connect just one new cell.</source>
        <translation>Saisissez le numéro de série figurant sur l’étiquette d’un capteur. Ou laissez vide, et ne raccordez qu’un seul capteur neuf.</translation>
    </message>
    <message>
        <source>Connect just one new device, and give it power. Those that have their address can stay.</source>
        <translation>Raccordez un seul appareil neuf et mettez-le sous tension. Ceux qui ont leur adresse peuvent rester.</translation>
    </message>
    <message>
        <source>The bus is full</source>
        <translation>Le bus est plein</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>&amp;Numéro de série</translation>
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
        <source>Spread in °C</source>
        <translation>Dispersion en °C</translation>
    </message>
    <message>
        <source>Drift in ppm</source>
        <translation>Dérive en ppm</translation>
    </message>
    <message>
        <source>Time-out in hours</source>
        <translation>Délai maximal en heures</translation>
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
        <source>Intervals</source>
        <translation>Échelons</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Each is a program with its arguments, run without a shell. The set point is added as the last argument. Without a program, a person is asked.</source>
        <translation>Chacune est un programme avec ses arguments, exécuté sans shell. La consigne est ajoutée en dernier argument. Sans programme, un opérateur est sollicité.</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Enceinte climatique</translation>
    </message>
    <message>
        <source>Loading machine</source>
        <translation>Machine de chargement</translation>
    </message>
    <message>
        <source>It must end once the load is on</source>
        <translation>Il doit se terminer une fois la charge appliquée</translation>
    </message>
    <message>
        <source>Thermometer</source>
        <translation>Thermomètre</translation>
    </message>
    <message>
        <source>It prints °C; without it, a device&apos;s sensor is read</source>
        <translation>Il affiche des °C ; à défaut, la sonde d’un appareil est lue</translation>
    </message>
    <message>
        <source>vmin, in the unit of the loads</source>
        <translation>vmin, dans l’unité des charges</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::PointsPage</name>
    <message>
        <source>Take the points</source>
        <translation>Relever les points</translation>
    </message>
    <message>
        <source>Each capture waits until the reading is steady. Choose a row to take it again, or untick it to leave it out.</source>
        <translation>Chaque relevé attend que la mesure soit stable. Choisissez une ligne pour la refaire, ou décochez-la pour l’exclure.</translation>
    </message>
    <message>
        <source>&amp;Set up the simulated rig</source>
        <translation>Préparer &amp;le banc simulé</translation>
    </message>
    <message>
        <source>Ca&amp;pture</source>
        <translation>&amp;Relever</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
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
        <source>Ca&amp;pture again</source>
        <translation>Relever &amp;de nouveau</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Mesure</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ProcedureWizard</name>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simulé)</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecoveryWizard</name>
    <message>
        <source>&amp;Device</source>
        <translation>Appa&amp;reil</translation>
    </message>
    <message>
        <source>Recover a lost device</source>
        <translation>Récupérer un appareil perdu</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>I &amp;agree to that</source>
        <translation>&amp;J’accepte</translation>
    </message>
    <message>
        <source>&amp;Try this step</source>
        <translation>&amp;Essayer cette étape</translation>
    </message>
    <message>
        <source>&amp;Leave it out</source>
        <translation>&amp;Ignorer</translation>
    </message>
    <message>
        <source>Left out.</source>
        <translation>Ignorée.</translation>
    </message>
    <message>
        <source>Which device is lost?</source>
        <translation>Quel appareil est perdu ?</translation>
    </message>
    <message>
        <source>Steelyard tries the gentlest step first, and asks before any that changes a device. If you do not know the family, choose Find devices instead.</source>
        <translation>Steelyard essaie d’abord l’étape la plus douce, et demande votre accord avant toute étape qui modifie un appareil. Si vous ne connaissez pas la famille, choisissez plutôt Rechercher des appareils.</translation>
    </message>
    <message>
        <source>optional: from its label</source>
        <translation>facultatif : sur son étiquette</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>&amp;Numéro de série</translation>
    </message>
    <message>
        <source>Port of its serial s&amp;ide</source>
        <translation>Port &amp;de son côté série</translation>
    </message>
    <message>
        <source>Looking for it</source>
        <translation>Recherche de l’appareil</translation>
    </message>
    <message>
        <source>The device was not found. Tried: %1.</source>
        <translation>L’appareil n’a pas été trouvé. Essayé : %1.</translation>
    </message>
    <message>
        <source>I have done &amp;that</source>
        <translation>&amp;C’est fait</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Introuvable.</translation>
    </message>
    <message>
        <source>Found.</source>
        <translation>Trouvé.</translation>
    </message>
    <message>
        <source>That is not it: &amp;look further</source>
        <translation>Ce n’est pas &amp;lui : chercher encore</translation>
    </message>
    <message>
        <source>Where shall it answer?</source>
        <translation>Où doit-il répondre ?</translation>
    </message>
    <message>
        <source>Give it the address and rate that you want, or leave them as they are.</source>
        <translation>Donnez-lui l’adresse et le débit voulus, ou laissez-les tels quels.</translation>
    </message>
    <message>
        <source>Checking that place…</source>
        <translation>Contrôle de cet emplacement…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>The device answers, and is connected.</source>
        <translation>L’appareil répond et est connecté.</translation>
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
        <source>Temperature (°C)</source>
        <translation>Température (°C)</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Each cell (ppm)</source>
        <translation>Chaque capteur (ppm)</translation>
    </message>
    <message>
        <source>%1 (about %2 left)</source>
        <translation>%1 (encore %2 environ)</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ScaleWizard</name>
    <message>
        <source>Commission a scale</source>
        <translation>Mettre en service une bascule</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>&amp;Do that to the simulated rig</source>
        <translation>&amp;Le faire sur le banc simulé</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::ShuntWizard</name>
    <message>
        <source>Shunt check</source>
        <translation>Contrôle par shunt</translation>
    </message>
    <message>
        <source>The shunt makes a known step in the signal, which shows whether bridge and electronics have changed. Whatever else reads this device sees that step too. Leave the load as it is.</source>
        <translation>Le shunt crée un saut connu du signal, qui montre si le pont et l’électronique ont changé. Tout ce qui lit cet appareil voit aussi ce saut. Ne touchez pas à la charge.</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>The shunt is off again.</source>
        <translation>Le shunt est de nouveau désactivé.</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::StepPage</name>
    <message>
        <source>Working</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Waiting for the cell to settle: %1 °C, %2</source>
        <translation>Attente de la stabilisation du capteur : %1 °C, %2</translation>
    </message>
    <message>
        <source>Waiting for a steady reading: %1</source>
        <translation>Attente d’une mesure stable : %1</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::StepWizard</name>
    <message>
        <source>&amp;Write</source>
        <translation>É&amp;crire</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, encore %2 s environ</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Nothing of this has been written yet.</source>
        <translation>Rien de cela n’a encore été écrit.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Putting back what was changed on the way…</source>
        <translation>Rétablissement de ce qui a été modifié entre-temps…</translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::TemperatureWizard</name>
    <message>
        <source>Compensate temperature</source>
        <translation>Compenser en température</translation>
    </message>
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
        <translation>Te&amp;mpératures en °C</translation>
    </message>
    <message>
        <source>&amp;Settled for, in minutes</source>
        <translation>St&amp;able pendant, en minutes</translation>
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
        <translation>&amp;Dérive du zéro en ppm/°C</translation>
    </message>
    <message>
        <source>of the full scale</source>
        <translation>de la pleine échelle</translation>
    </message>
    <message>
        <source>&amp;Span drift in ppm/°C</source>
        <translation>Dér&amp;ive de la pente en ppm/°C</translation>
    </message>
    <message>
        <source>of the reading</source>
        <translation>de la mesure</translation>
    </message>
    <message>
        <source>empty: that of a 2 mV/V cell</source>
        <translation>vide : celle d’un capteur de 2 mV/V</translation>
    </message>
    <message>
        <source>From known coefficients</source>
        <translation>D’après des coefficients connus</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in %1</source>
        <translation>C&amp;harges par palier, en %1</translation>
    </message>
    <message>
        <source>&amp;Loads at each, in any one unit</source>
        <translation>C&amp;harges par palier, dans une même unité</translation>
    </message>
    <message>
        <source>Reading at ca&amp;pacity, in %1</source>
        <translation>Mes&amp;ure à pleine capacité, en %1</translation>
    </message>
</context>
</TS>
