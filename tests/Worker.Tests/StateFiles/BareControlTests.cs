using LiveScales.Theory;
using LiveScales.Worker.Connection;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Tests;

/// <summary>An edited state file may give a control's address and nothing else.</summary>
public sealed class BareControlTests
{
    [Fact]
    public void A_bare_controller_map_is_refused_and_not_taken_for_the_modulation_wheel()
    {
        var saved = SavedState.Of(new StateCopy()) with { Controls = [["/volume"], ["/midi/map"]] };

        var error = Assert.Throws<InputException>(() => StateBuilder.Build(saved, saved.Layout));

        Assert.StartsWith("/midi/map: CONTROLLER is missing", error.Message);
    }
}
