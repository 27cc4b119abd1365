#pragma once

#include "core/jobs/scale/visit.h"

#include <QTimer>
#include <QWidget>

#include <deque>
#include <functional>
#include <stop_token>

class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace steelyard {
class Store;
}

namespace steelyard::ui {

class CertificateForm;
class PagePreview;
class ReportBar;
class Workspace;

// One stored visit's certificate: its details, its preview, and issuing, amending and saving it. What is typed is
// stored as the user goes, and a job that saves the same draft afterwards does not undo that.
class CertificatePanel final : public QWidget {
    Q_OBJECT
public:
    explicit CertificatePanel(Workspace& workspace, QWidget* parent = nullptr);
    ~CertificatePanel() override;

    // Reads the visit anew. A job calls it whenever it has saved the visit and shows this panel.
    void present(const QString& visitId);
    // The first call shows the preview and asks. The second issues the draft.
    void issue();

    // Gives nothing until the visit has been read. After an amendment it is the new revision.
    [[nodiscard]] const std::optional<Visit>& visit() const { return visit_; }
    [[nodiscard]] bool busy() const { return !queue_.empty(); }

Q_SIGNALS:
    // A job that holds this visit must read it again, since its own draft can no longer be saved.
    void issued(const QString& visitId);
    // It has been issued, or an amendment has been begun or discarded.
    void stateChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    enum class Question { None, Issue, Reason };
    struct Operation {
        std::function<Result<Visit>(const Store&)> work;
        std::function<void()> then;
        bool keepsTyping = false;
    };

    void addControls();
    void enqueue(Operation operation);
    void runNext();
    // False if something that was typed cannot be read.
    bool storeTyping();
    void amend();
    void discardAmendment();
    void ask(Question question);
    void showState();
    void say(const QString& message, bool trouble = false);
    void refreshPreview();

    Workspace& workspace_;
    std::optional<Visit> visit_;
    std::optional<Visit> successor_;
    Verdict verdict_ = Verdict::Incomplete;
    std::deque<Operation> queue_; // the first one is running
    Question question_ = Question::None;
    bool typed_ = false; // and not stored yet
    bool previewOutdated_ = true;
    std::stop_source previewing_;
    QTimer pause_;
    QLabel* state_;
    QLabel* message_;
    QTabWidget* tabs_;
    CertificateForm* form_;
    PagePreview* preview_;
    ReportBar* bar_;
    QLineEdit* reason_;
    QPushButton* issue_ = nullptr;
    QPushButton* amend_ = nullptr;
    QPushButton* discard_ = nullptr;
    QPushButton* cancel_ = nullptr;
};

} // namespace steelyard::ui
