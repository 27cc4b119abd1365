#pragma once

#include "ui/model/workspace.h"

#include <QAbstractItemModel>

namespace steelyard::ui {

// The recorded scales under their sites, with their cells; then the ports in use, with their devices and searches.
class DeviceTreeModel final : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Name, Weight, ColumnCount };
    enum class Kind { Root, Site, Scale, Cell, Port, Device, Search, RuledOut, Job };

    // What a row stands for. Only the members that its kind has are set.
    struct Subject {
        Kind kind = Kind::Root;
        QString port;
        std::shared_ptr<const Scale> scale;
        std::optional<std::size_t> position;
        QPointer<DeviceItem> device;
        RuledOut::Entry ruledOut;
    };

    explicit DeviceTreeModel(Workspace& workspace, QObject* parent = nullptr);

    [[nodiscard]] Subject subjectAt(const QModelIndex& index) const { return nodeAt(index).subject; }
    [[nodiscard]] QModelIndex indexOf(const DeviceItem* device) const;
    [[nodiscard]] QModelIndex indexOf(const ScaleItem* scale) const;
    // Gives null unless the scale is being watched.
    [[nodiscard]] ScaleItem* watched(const Scale& scale) const;
    // The progress runs from 0 to 1.
    [[nodiscard]] double searchProgress(const QString& port) const { return searches_.value(port).fraction; }
    // Reads the recorded scales again, on a worker.
    void reloadScales();

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    using Scales = std::vector<std::shared_ptr<const Scale>>;

    struct Node {
        QString key; // tells it from its siblings
        Subject subject;
        std::vector<std::unique_ptr<Node>> children;
        Node* parent = nullptr;
        int row = 0;
        bool keptAsItIs = false; // a wanted row that stands for the present one with all its children

        Node& add(QString childKey, Subject childSubject);
    };
    // What a row shows in its second column.
    struct LiveValue {
        QString text;
        bool faulty = false;
    };

    [[nodiscard]] const Node& nodeAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOf(const Node& node, int column = Name) const;
    [[nodiscard]] QModelIndex findRow(const std::function<bool(const Subject&)>& isIt) const;

    void rebuild();
    // Leaves the sites alone, of which there may be a thousand.
    void rebuildPorts();
    void addSites(Node& root) const;
    void addPorts(Node& root) const;
    void merge(Node& present, Node& wanted);
    void refreshValues();
    void refreshChildren(const Node& node);

    [[nodiscard]] QString nameOf(const Subject& subject) const;
    [[nodiscard]] QString detailsOf(const Subject& subject) const;
    [[nodiscard]] LiveValue valueOf(const Subject& subject) const;

    Workspace& workspace_;
    Node root_;
    Scales recorded_;
    QMap<QString, ScanProgress> searches_;
    QTimer timer_;
    bool loading_ = false;
    bool loadAgain_ = false;
    QString loadError_;
};

} // namespace steelyard::ui
