#include "ui/devices/scan_question.h"

#include "core/base/tr.h"
#include "ui/model/tasks.h"

#include <QMessageBox>
#include <QPushButton>

#include <condition_variable>

namespace steelyard::ui {

namespace {

struct PendingQuestion {
    std::mutex mutex;
    std::condition_variable_any answered;
    std::optional<bool> agreed;
    QPointer<QMessageBox> box; // only touched by the window's thread

    void show(QWidget* parent, const QString& warning, const std::shared_ptr<PendingQuestion>& self)
    {
        box = new QMessageBox(QMessageBox::Warning, Tr::tr("Find devices"), warning, QMessageBox::Cancel, parent);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        QPushButton* const agree = box->addButton(Tr::tr("&Try every rate"), QMessageBox::AcceptRole);
        agree->setObjectName("tryRates");
        box->setDefaultButton(QMessageBox::Cancel);
        QObject::connect(box, &QDialog::finished, box, [self, agree] {
            const std::scoped_lock lock(self->mutex);
            self->agreed = self->box->clickedButton() == agree;
            self->answered.notify_all();
        });
        box->open();
    }
};

} // namespace

ScanObserver::Question questionOver(QWidget* parent, Tasks& tasks)
{
    return [&tasks, parent, alive = QPointer<QObject>(parent)](const QString& warning,
                                                               const std::stop_token& stop) -> Result<void> {
        const auto question = std::make_shared<PendingQuestion>();
        tasks.post(alive, [=] { question->show(parent, warning, question); });
        std::unique_lock lock(question->mutex);
        if (!question->answered.wait(lock, stop, [&] { return question->agreed.has_value(); })) {
            tasks.post(alive, [question] { delete question->box; });
        }
        if (!question->agreed.value_or(false)) {
            return cancelled();
        }
        return {};
    };
}

} // namespace steelyard::ui
