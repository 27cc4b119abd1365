<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n device</numerusform>
            <numerusform>%n devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change %1 to %2 and %n more device(s) (%3, %4) was cut off. They may hold a mixture of old and new settings.</source>
        <translation>
            <numerusform>Change %1 to %2 and %n more device (%3, %4) was cut off. They may hold a mixture of old and new settings.</numerusform>
            <numerusform>Change %1 to %2 and %n more devices (%3, %4) was cut off. They may hold a mixture of old and new settings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The scale has %n cell(s). Give one figure for each, in the order of their positions.</source>
        <translation>
            <numerusform>The scale has %n cell. Give one figure for each, in the order of their positions.</numerusform>
            <numerusform>The scale has %n cells. Give one figure for each, in the order of their positions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n planned weighing(s) were not taken.</source>
        <translation>
            <numerusform>%n planned weighing was not taken.</numerusform>
            <numerusform>%n planned weighings were not taken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) connected</source>
        <translation>
            <numerusform>%n cell connected</numerusform>
            <numerusform>%n cells connected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” was one change to %n device(s), so all of them are written.</source>
        <translation>
            <numerusform>“%1” was one change to %n device, so it is written.</numerusform>
            <numerusform>“%1” was one change to %n devices, so all of them are written.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It would also change the %n other device(s) on this bus. Take them off first.</source>
        <translation>
            <numerusform>It would also change the %n other device on this bus. Take it off first.</numerusform>
            <numerusform>It would also change the %n other devices on this bus. Take them off first.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) could not be read, and are gaps.</source>
        <translation>
            <numerusform>%n row could not be read, and is a gap.</numerusform>
            <numerusform>%n rows could not be read, and are gaps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) are marked as unstable.</source>
        <translation>
            <numerusform>%n sample is marked as unstable.</numerusform>
            <numerusform>%n samples are marked as unstable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n value(s), and the others have %1.</source>
        <translation>
            <numerusform>it has %n value, and the others have %1.</numerusform>
            <numerusform>it has %n values, and the others have %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The time steps back %n time(s), first at line %1. Such a row is given the time of the one before it.</source>
        <translation>
            <numerusform>The time steps back %n time, first at line %1. Such a row is given the time of the one before it.</numerusform>
            <numerusform>The time steps back %n times, first at line %1. Such a row is given the time of the one before it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The clock starts anew %n time(s). The rows after that are given later times, so that they follow the others.</source>
        <translation>
            <numerusform>The clock starts anew %n time. The rows after that are given later times, so that they follow the others.</numerusform>
            <numerusform>The clock starts anew %n times. The rows after that are given later times, so that they follow the others.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::ui::HistoryDialog</name>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n device</numerusform>
            <numerusform>%n devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::RecordedScaleChooser</name>
    <message numerus="yes">
        <source>%n cell(s) on %1; %2.</source>
        <translation>
            <numerusform>%n cell on %1; %2.</numerusform>
            <numerusform>%n cells on %1; %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>steelyard::wizards::VisitPage</name>
    <message numerus="yes">
        <source>%n cell(s) are listed.</source>
        <translation>
            <numerusform>%n cell is listed.</numerusform>
            <numerusform>%n cells are listed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The test has %n weighing(s), up to %1.</source>
        <translation>
            <numerusform>The test has %n weighing, up to %1.</numerusform>
            <numerusform>The test has %n weighings, up to %1.</numerusform>
        </translation>
    </message>
</context>
</TS>
