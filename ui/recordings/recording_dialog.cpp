#include "ui/recordings/recording_dialog.h"

#include "core/recording/recording_writer.h"
#include "ui/chart/trace_plot.h"
#include "ui/import/file_drop.h"
#include "ui/import/import_dialog.h"
#include "ui/recordings/chart_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTimer>

#include <mutex>

namespace steelyard::ui {
namespace {

// Gives nothing for a file of another format, which the user is asked about.
Result<std::optional<OpenedRecording>> openUnlessLog(const QString& path, const std::stop_token& stop)
{
    if (!isRecordingFile(path)) {
        return std::nullopt;
    }
    SY_ASSIGN(OpenedRecording opened, OpenedRecording::open(path, {}, stop));
    // The legend then finds these in the reader's memory.
    for (std::size_t channel = 0; channel < opened.reader->index().channels.size(); ++channel) {
        opened.reader->latest(channel);
    }
    return opened;
}

} // namespace

// Writes one recording's notes for any worker. Edits that overtake each other leave the latest in the file.
struct RecordingDialog::NoteWriter {
    int edits = 0; // only the window's thread counts them
    std::mutex mutex;
    int written = 0;

    Result<void> write(int edit, const QString& path, const RecordingNotes& notes)
    {
        const std::scoped_lock lock(mutex);
        if (edit < written) {
            return {};
        }
        written = edit;
        return RecordingWriter::annotate(path, notes.text, notes.markers);
    }
};

RecordingDialog::RecordingDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Recording"), parent), panel_(new ChartPanel(workspace)), notes_(new QLineEdit),
      importReport_(new QPlainTextEdit)
{
    resizeInLetters(this, 175, 40);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    notes_->setObjectName("notes");
    notes_->setAccessibleName(tr("Notes"));
    notes_->setPlaceholderText(tr("Notes"));
    notes_->setEnabled(false);
    panel_->addControl(makeButton("showAll", tr("Show &all"), [this] { showAll(); }));
    body()->addWidget(panel_, 1);
    importReport_->setObjectName("logReport");
    importReport_->setAccessibleName(tr("What was read"));
    importReport_->setReadOnly(true);
    importReport_->setTabChangesFocus(true);
    importReport_->setMaximumHeight(6 * fontMetrics().height());
    importReport_->hide();
    body()->addWidget(importReport_);
    body()->addWidget(notes_);
    addButtons({makeButton("openRecording", tr("&Open…"), [this] { chooseFile(); })});
    connect(panel_, &ChartPanel::trouble, &banner(), &Banner::showTrouble);
    connect(panel_, &ChartPanel::notice, &banner(), &Banner::showNotice);
    connect(panel_, &ChartPanel::markersEdited, this, &RecordingDialog::annotate);
    connect(notes_, &QLineEdit::editingFinished, this, [this] {
        if (notes_->text() != opened_.reader->index().notes.text) {
            annotate(opened_.reader->index().notes.markers);
        }
    });
    FileDrop::allow(this, [this](const QString& path) { load(path); });
    QTimer::singleShot(0, this, [this] {
        if (!hasFile_) {
            chooseFile();
        }
    });
}

void RecordingDialog::chooseFile()
{
    askFileToOpen(this, tr("Open a recording"), recordingFilter(), {}, [this](const QString& path) { load(path); });
}

void RecordingDialog::load(const QString& path)
{
    hasFile_ = true;
    const auto take = [this](const OpenedRecording& opened, const ImportSource& source) {
        banner().hide();
        setWindowTitle(source.name());
        importReport_->setPlainText(sentencesForWindow(opened.report).join('\n'));
        importReport_->setVisible(opened.scratch != nullptr);
        present(opened);
    };
    run([path](const std::stop_token& stop) { return openUnlessLog(path, stop); },
        [this, take, path](const std::optional<OpenedRecording>& opened) {
            if (opened) {
                take(*opened, {path});
            } else {
                ImportDialog::askForLog(workspace(), this, {}, take).openFile(path);
            }
        });
}

void RecordingDialog::present(const OpenedRecording& opened)
{
    constexpr std::size_t mostShownAtFirst = 32;
    opened_ = opened;
    noteWriter_ = std::make_shared<NoteWriter>();
    const RecordingIndex& index = opened.reader->index();
    notes_->setText(index.notes.text);
    notes_->setEnabled(!opened.scratch);
    std::vector<ChartChannel> channels;
    channels.reserve(index.channels.size());
    ChartChoices choices{.lanes = panel_->choices().lanes};
    for (std::size_t channel = 0; channel < index.channels.size(); ++channel) {
        channels.push_back({channel, QString::number(channel)});
        if (channel >= mostShownAtFirst) {
            choices.hidden << channels.back().key;
        }
    }
    panel_->setSource(opened.reader, channels);
    panel_->choose(choices);
    panel_->showValues();
    Summary all;
    for (std::size_t channel = 0; channel < index.channels.size(); ++channel) {
        all.append(index.notes.channels[channel].unit == index.notes.channels.front().unit ? index.whole(channel)
                                                                                           : Summary());
    }
    QStringList parts{
        localTime(index.notes.started), index.counts().describe(),
        all.valid > 0
            ? tr("highest of all: %1").arg(Quantity{all.highest, Unit(index.notes.channels.front().unit)}.text(8))
            : QString()};
    parts.removeAll(QString());
    panel_->setCounts(parts.join("  ·  "));
    showAll();
    if (const Result<void> sound = opened.reader->soundness(); !sound) {
        showError(sound.error());
    } else if (!index.closed) {
        banner().showNotice(tr("This recording was cut off, or is still going on."));
    }
}

void RecordingDialog::showAll()
{
    if (opened_.reader) {
        const auto [from, to] = opened_.reader->index().extent();
        panel_->plot().setView({from - (to - from) / 200, to + (to - from) / 200});
        panel_->plot().redraw();
    }
}

// The chart shows an edit at once, and takes it back if it cannot be written.
void RecordingDialog::annotate(const std::vector<Marker>& markers)
{
    const RecordingIndex before = opened_.reader->index();
    RecordingIndex edited = before;
    edited.notes.text = notes_->text();
    edited.notes.markers = markers;
    opened_.reader->setIndex(edited);
    panel_->plot().redraw();
    if (opened_.scratch) {
        banner().showNotice(tr("A table cannot hold markers, so they last only while it is open."));
        return;
    }
    // The workspace hears of a failure, since the dialog may have closed by then.
    workspace().tasks().run(
        &workspace(),
        [writer = noteWriter_, edit = ++noteWriter_->edits, path = opened_.reader->path(),
         notes = edited.notes](const std::stop_token&) { return writer->write(edit, path, notes); },
        [owner = &workspace(), panel = QPointer(panel_), reader = opened_.reader, before](const Result<void>& written) {
            if (written) {
                return;
            }
            reader->setIndex(before);
            if (panel) {
                panel->plot().redraw();
            }
            Q_EMIT owner->trouble(tr("The notes and markers were not saved. %1").arg(written.error().message));
        });
}

} // namespace steelyard::ui
