#include "ui/traffic/message_panes.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/device/family.h"
#include "ui/traffic/traffic_model.h"
#include "ui/widgets/controls.h"

#include <QDateTime>
#include <QEvent>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace steelyard::ui {

namespace {

// A line of the dump is the offset, the bytes in hexadecimal, and the same as letters.
constexpr int bytesInDumpLine = 8;
constexpr int dumpHexColumn = 4;
constexpr int dumpLetterColumn = dumpHexColumn + 3 * bytesInDumpLine + 1;
constexpr int dumpLineLength = dumpLetterColumn + bytesInDumpLine + 1;

QString dumpOfBytes(const QByteArray& bytes)
{
    QStringList lines;
    for (qsizetype start = 0; start < bytes.size(); start += bytesInDumpLine) {
        const QByteArray part = bytes.mid(start, bytesInDumpLine);
        QString line = QString("%1").arg(start, 2, 10, QChar('0')).leftJustified(dumpHexColumn, ' ', true);
        line = (line + QString::fromLatin1(part.toHex(' ').toUpper())).leftJustified(dumpLetterColumn);
        for (const char byte : part) {
            line += byte >= ' ' && byte <= '~' ? QChar(byte) : QChar('.');
        }
        lines << line;
    }
    return lines.join('\n');
}

// Lists the message's own fields, and then what is known of it as a whole.
std::vector<MessageField> rowsOfMessage(const TrafficSnapshot& traffic, std::int64_t number)
{
    const TrafficMessage& message = traffic.messages.numbered(number);
    std::vector<MessageField> rows = message.fields();
    if (const QString meaning = message.text().simplified(); !meaning.isEmpty()) {
        rows.push_back({Tr::tr("Meaning"), meaning});
    }
    if (message.family != nullptr) {
        const HeardDevice device{.family = message.family, .address = message.address};
        rows.push_back({Tr::tr("Device"), device.name()});
    }
    if (const std::int64_t other = number + message.partner; other != number && traffic.messages.holds(other)) {
        const Duration apart = std::chrono::abs(traffic.messages.numbered(other).time - message.time);
        const QString which = Tr::tr("No. %1").arg(other + 1);
        const QString timed = message.partner > 0 ? Tr::tr("%1, %2 ms later") : Tr::tr("%1, %2 ms earlier");
        rows.push_back({message.partner > 0 ? Tr::tr("Reply") : Tr::tr("Request"),
                        traffic.timed ? timed.arg(which, localFixed(1000 * toSeconds(apart), 1)) : which});
    }
    if (hasClockTimes(traffic)) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch((traffic.origin + message.time) / 1ms, Qt::UTC);
        rows.push_back({Tr::tr("Time"), time.toString(Qt::ISODateWithMs)});
    }
    return rows;
}

} // namespace

MessagePanes::MessagePanes(Qt::Orientation orientation)
    : QSplitter(orientation), fields_(makeTable("trafficFields", tr("Decoded fields"), {tr("Field"), tr("Value")}, 1)),
      bytes_(new QPlainTextEdit)
{
    fields_->setHeaderHidden(orientation == Qt::Vertical);
    fields_->setMinimumSize(1, 1);
    bytes_->setObjectName("trafficBytes");
    bytes_->setAccessibleName(tr("Bytes"));
    bytes_->setReadOnly(true);
    bytes_->setLineWrapMode(QPlainTextEdit::NoWrap);
    bytes_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    bytes_->setMinimumSize(1, 1);
    addWidget(fields_);
    addWidget(bytes_);
    setSizes({2000, 1000});
    connect(fields_, &QTreeWidget::currentItemChanged, this, &MessagePanes::markField);
}

void MessagePanes::present(const TrafficSnapshot& traffic, std::optional<std::int64_t> number)
{
    std::vector<MessageField> rows = number ? rowsOfMessage(traffic, *number) : std::vector<MessageField>();
    const QString dump = number ? dumpOfBytes(traffic.messages.numbered(*number).bytes()) : QString();
    if (std::ranges::equal(rows, shown_, {}, &MessageField::text, &MessageField::text) &&
        dump == bytes_->toPlainText()) {
        return;
    }
    const int chosen = fields_->currentIndex().row();
    fields_->clear();
    shown_ = std::move(rows);
    bytes_->setPlainText(dump);
    for (const MessageField& field : shown_) {
        auto* item = new QTreeWidgetItem(fields_, {field.name, field.text.simplified()});
        item->setToolTip(1, "<p>" + field.text.toHtmlEscaped() + "</p>");
    }
    fields_->setCurrentItem(fields_->topLevelItem(chosen));
    markField();
}

void MessagePanes::markField()
{
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&](int position, int length) {
        QTextEdit::ExtraSelection selection{QTextCursor(bytes_->document()), {}};
        selection.cursor.setPosition(position);
        selection.cursor.setPosition(position + length, QTextCursor::KeepAnchor);
        selection.format.setBackground(palette().brush(QPalette::Active, QPalette::Highlight));
        selection.format.setForeground(palette().brush(QPalette::Active, QPalette::HighlightedText));
        marks << selection;
    };
    const int row = fields_->indexOfTopLevelItem(fields_->currentItem());
    const MessageField field = row >= 0 ? shown_.at(row) : MessageField();
    for (int byte = field.start; byte < field.start + field.length; ++byte) {
        const int line = byte / bytesInDumpLine * dumpLineLength;
        mark(line + dumpHexColumn + 3 * (byte % bytesInDumpLine), 2);
        mark(line + dumpLetterColumn + byte % bytesInDumpLine, 1);
    }
    bytes_->setExtraSelections(marks);
}

void MessagePanes::changeEvent(QEvent* event)
{
    QSplitter::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        markField();
    }
}

} // namespace steelyard::ui
