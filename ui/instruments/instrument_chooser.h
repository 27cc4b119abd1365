#pragma once

#include "core/device/instrument.h"
#include "ui/style/theme.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace steelyard::ui {

class PortBox;
class Workspace;

// Opens it on the workspace's bus of its port, and sends nothing. It is refused while a job holds that port; such a
// job calls Instrument::open with its own bus.
Result<Instrument> openInstrument(Workspace& workspace, const InstrumentSpec& spec,
                                  InstrumentUse use = InstrumentUse::Any);

// Names one instrument, and tries it with a Test button, which only reads. It is one line high while none is chosen.
class InstrumentChooser final : public QWidget {
    Q_OBJECT

public:
    // It offers the profiles that serve `use`. `label` stands before the profile, and may have a mnemonic. `none` is
    // the text of the choice of no instrument; without it, one must be chosen. The controls are called `name` followed
    // by Profile, File, Port, Address, Rate, Format, Serial, Certificate, Test and Result.
    InstrumentChooser(Workspace& workspace, const QString& name, const QString& label, InstrumentUse use,
                      const QString& none = {});

    // Gives nothing for the choice of no instrument. An error names what is missing or wrong.
    [[nodiscard]] Result<std::optional<InstrumentSpec>> chosen() const;
    // That of the chosen profile, even while the port is still missing; nothing if there is none or it is bad.
    [[nodiscard]] const std::optional<InstrumentInfo>& profile() const { return info_; }
    void present(const std::optional<InstrumentSpec>& spec);
    // Takes that profile, and keeps the port and the numbers for reports.
    void chooseFile(const QString& path);

Q_SIGNALS:
    // The choice has changed, also by present().
    void changed();

private:
    void layOut(const QString& label);
    void offer(const InstrumentInfo& info);
    void suggestRigPort();
    void askForFile();
    void showProfile();
    void noteEdit();
    void test();
    void showResult(const QString& text, Tone tone);

    Workspace& workspace_;
    InstrumentUse use_;
    QComboBox* profile_;
    QPushButton* file_;
    QWidget* details_;
    PortBox* port_;
    QLineEdit* address_;
    QLineEdit* rate_;
    QLineEdit* format_;
    QLineEdit* serial_;
    QLineEdit* certificate_;
    QPushButton* test_;
    QLabel* notes_;
    QLabel* result_;
    std::optional<InstrumentInfo> info_;
    std::stop_source testing_;
};

} // namespace steelyard::ui
