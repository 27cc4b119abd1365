#include "ui/model/workspace.h"

namespace steelyard::ui {

std::shared_ptr<PushedChannel> Workspace::addChannel(const ChannelInfo& info, QObject* owner)
{
    auto channel = std::make_shared<PushedChannel>(info);
    channels_.push_back(channel);
    connect(owner, &QObject::destroyed, this, [this, weak = std::weak_ptr(channel)] { removeChannel(weak.lock()); });
    Q_EMIT channelAdded(channel.get());
    return channel;
}

void Workspace::removeChannel(const std::shared_ptr<PushedChannel>& channel)
{
    if (std::erase(channels_, channel) > 0) {
        Q_EMIT channelRemoved(channel.get());
    }
}

} // namespace steelyard::ui
