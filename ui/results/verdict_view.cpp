#include "ui/results/verdict_view.h"

#include "ui/reports/print_colours.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>

namespace steelyard::ui {

VerdictView::VerdictView(QWidget* parent) : QFrame(parent), word_(plainLabel()), basis_(plainLabel())
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    word_->setObjectName("verdict");
    word_->setWordWrap(false);
    word_->setAutoFillBackground(true);
    word_->setContentsMargins(20, 8, 20, 8);
    scaleFont(word_, 2.8, true);
    basis_->setObjectName("verdictBasis");
    basis_->setContentsMargins(8, 4, 8, 4);
    scaleFont(basis_, 1.15);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(word_);
    layout->addWidget(basis_, 1);
}

void VerdictView::present(Verdict verdict, const QString& basis)
{
    QPalette colours;
    colours.setColor(QPalette::Window, printColourOf(verdict));
    colours.setColor(QPalette::WindowText, Qt::white);
    word_->setPalette(colours);
    word_->setBackgroundRole(QPalette::Window);
    word_->setText(verdictText(verdict));
    basis_->setText(basis);
}

} // namespace steelyard::ui
