#pragma once

#include <QString>

#include <map>

class QWidget;

namespace steelyard::ui {

// The place in the manual for each screen, by its object name or else its class. A job's name is its kind and "Page".
const std::map<QString, QString>& helpTopics();

// That of the nearest widget, from this one upwards, that has a topic; or else that of the job in front.
QString helpPlaceFor(const QWidget& widget);

} // namespace steelyard::ui
