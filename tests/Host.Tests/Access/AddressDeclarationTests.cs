using LiveScales.Host.Rendering;
using LiveScales.Host.Serving;
using LiveScales.Live;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker;

namespace LiveScales.Host.Tests.Access;

/// <summary>What an address declares must agree with the handlers that the host and the worker have for it.</summary>
public class AddressDeclarationTests
{
    private readonly LiveInstrument instrument = new SimulatedHost().Instrument;
    private readonly WorkerRuntime worker;

    public AddressDeclarationTests() =>
        worker = new InlineWorker(instrument, new CallContext(), new RecordedLog()).Runtime;

    [Fact]
    public void Every_address_has_exactly_one_way_to_be_carried_out() => Assert.All(AddressBook.All, address =>
    {
        Assert.Equal(address.MayRunInWorker ? 2 : 1, WorkFor(address).Count(work => work is not null));
        Assert.Equal(address.RunsInWorker || address.MayRunInWorker, worker.Handlers.ContainsKey(address));
    });

    [Fact]
    public void An_address_that_reaches_the_file_system_needs_trust()
    {
        static bool UsesFiles(Delegate? work) =>
            work is not null && FileUse.IsReachedFrom(work.Method, typeof(RecordingControl));

        var users = AddressBook.All.Where(address => WorkFor(address).Any(UsesFiles)).ToList();

        Assert.Contains(users, address => address.Address == "/state/save");
        Assert.Contains(users, address => address.Address == "/record/start");
        // The host passes a song's message to the worker only for a trusted sender, which SongFileTests checks.
        Assert.All(users, address => Assert.True(
            address.NeedsTrust || address is { MayNameFile: true, MayRunInWorker: true }, address.Address));
    }

    private Delegate?[] WorkFor(ControlAddress address) =>
    [
        address.ChangeState, address.ChangePart, instrument.Dispatcher.Handlers.Find(address),
        worker.Handlers.GetValueOrDefault(address),
    ];
}
