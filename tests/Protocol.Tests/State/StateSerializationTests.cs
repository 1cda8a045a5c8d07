using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Tests.State;

public class StateSerializationTests
{
    private const int Seeds = 200;

    [Fact]
    public void A_random_state_crosses_the_pipe_unchanged()
    {
        // The host reads every state into one object, so nothing may be left of the one before.
        var copy = new InstrumentState();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var state = new RandomChanges(seed).ApplyTo(new InstrumentState());
            state.SetBufferFile(seed % state.BufferFiles.Length, $"choir {seed}.wav");

            FieldSerializer.Read(FieldSerializer.Write(state), copy);

            Assert.Equal(state.Describe(), copy.Describe());
            Assert.Equal(state.Changes.Settings, copy.Changes.Settings);
            Assert.Equal(state.Main.Tuning.MorphPosition, copy.Main.Tuning.MorphPosition);
        }
    }

    /// <summary>Some fields, such as the previous tuning, are heard only after another change.</summary>
    [Fact]
    public void A_copy_takes_later_changes_as_the_original_does()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var state = new RandomChanges(seed).ApplyTo(new InstrumentState());
            var copy = FieldSerializer.Read(FieldSerializer.Write(state), new InstrumentState());
            var changes = new RandomChanges(Seeds + seed);
            var sameChanges = new RandomChanges(Seeds + seed);

            for (var step = 0; step < 10; step++)
                Assert.Equal(changes.ApplyTo(state, 1).Describe(), sameChanges.ApplyTo(copy, 1).Describe());
        }
    }

    [Fact]
    public void The_random_changes_reach_every_address_that_changes_the_state()
    {
        var changes = new RandomChanges(seed: 0);

        changes.ApplyTo(new InstrumentState(), messages: 3000);

        var expected = AddressBook.All.Where(address => address is { ChangesState: true, LoadsIntoState: false });
        Assert.Equal(expected.Select(address => address.Address).Order(), changes.Accepted.Order());
    }
}
