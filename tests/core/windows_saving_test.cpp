#include "core/base/files.h"
#include "core/base/system.h"
#include "core/tables/text_decoding.h"
#include "protocols/links/native_port.h"
#include "protocols/links/serial_port_link.h"
#include "tests/support/expect.h"

#include <QDir>
#include <QTemporaryDir>

namespace steelyard {
namespace {

TEST(OnWindows, AFileThatIsOpenElsewhereIsKeptAndTheCureIsNamed)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("Prüfung à 20 °C.csv");
    must(saveFile(path, "old"));
    QFile spreadsheet(path);
    ASSERT_TRUE(spreadsheet.open(QIODevice::ReadOnly));
    EXPECT_TRUE(failsWith(saveFile(path, "new"), ErrorKind::Storage, "another program has it open"));
    EXPECT_EQ(spreadsheet.readAll(), "old");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    spreadsheet.close();
    must(saveFile(path, "new"));
    EXPECT_EQ(must(readLimitedFile(path, 10)), "new");
}

TEST(OnWindows, ANameInOtherLettersOrWithBackslashesIsTheSameFile)
{
    const QTemporaryDir folder;
    const QString other = QDir::toNativeSeparators(folder.filePath("CELL.CSV"));
    EXPECT_TRUE(failsWith(checkDistinct(other, folder.filePath("cell.csv")), ErrorKind::BadInput, "same file"));
    EXPECT_TRUE(checkDistinct(other, folder.filePath("cell.txt")));
}

TEST(OnWindows, TheNullDeviceTakesAnyOutput)
{
    for (const char* name : {R"(\\.\NUL)", "nul"}) {
        EXPECT_TRUE(saveFile(devicePath(name).value(), "anything")) << name;
    }
    EXPECT_FALSE(devicePath("nul cells.csv"));
}

TEST(OnWindows, APortIsFoundUnderItsNameAsTypedAndAMissingOneLeadsToTheDeviceManager)
{
    EXPECT_EQ(links::nativePortName("com12:"), "COM12");
    EXPECT_TRUE(failsWith(links::openSerialPort("com250"), ErrorKind::PortMissing, "Device Manager"));
}

TEST(OnWindows, TheComputerAgreesToStayAwake)
{
    EXPECT_NE(StayAwake::request(), nullptr);
}

} // namespace
} // namespace steelyard
