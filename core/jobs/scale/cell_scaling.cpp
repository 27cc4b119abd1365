#include "core/jobs/scale/cell_scaling.h"

#include "core/jobs/cell/procedure.h"
#include "core/store/weight_formats.h"

namespace steelyard {

namespace {

template <typename T>
Result<std::optional<T>> unlessUnsupported(const Result<T>& answer)
{
    if (failedWith(answer, ErrorKind::Unsupported)) {
        return std::nullopt;
    }
    return answer.map([](const T& value) { return std::optional(value); });
}

Result<CellScaling> scalingOfCell(Device& device)
{
    Calibrator& calibrator = *device.calibrator();
    const QString& stage = device.family().info().stages.front().key;
    CellScaling cell;
    SY_ASSIGN(cell.input, calibrator.inputScale(stage));
    SY_ASSIGN(cell.counts, calibrator.presentLine(stage));
    SY_ASSIGN(cell.bridge, unlessUnsupported(calibrator.bridgeSignal(stage)));
    SY_ASSIGN(cell.rating, unlessUnsupported(calibrator.rating()));
    cell.signal = cell.rating ? cell.rating->share : StraightLine{1 / cell.input.fullScale, 0};
    if (const Result<const ParameterSpec*> own = device.parameters().find("gravity"); own && (*own)->factory) {
        SY_ASSIGN(const double gravity, device.readNumber((*own)->key));
        cell.gravityInRating = numberOf(*(*own)->factory) / gravity;
    }
    SY_ASSIGN(cell.settings, scalingAndZeroOf(device));
    return cell;
}

} // namespace

Result<std::vector<CellScaling>> readCellScalings(ConnectedScale& connected, const Store& store,
                                                  const std::stop_token& stop)
{
    std::vector<CellScaling> cells(connected.scale().cells.size());
    const auto read = [&](std::size_t position, const std::shared_ptr<Session>& session,
                          const CaptureControl&) -> Result<void> {
        // This also refuses a cell that cannot be calibrated.
        SY_ASSIGN(const Consequences foreseen, foreseeCalibration(*session, store));
        SY_ASSIGN(cells[position],
                  session->run([](Connection& connection) { return scalingOfCell(connection.device()); }, stop));
        cells[position].foreseen = foreseen;
        return {};
    };
    SY_TRY(connected.forEachCell({stop}, read));
    return cells;
}

} // namespace steelyard
