using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Tests;

/// <summary>Changes a state by messages, with no host around it.</summary>
internal static class StateEditing
{
    /// <summary>A request is too large to make for each of many thousand messages.</summary>
    private static readonly ThreadLocal<Request> Requests = new(() => new Request());

    /// <summary>Carries out messages that must be accepted. They are written with semicolons between them.</summary>
    public static InstrumentState Apply(this InstrumentState state, string lines)
    {
        foreach (var line in lines.Split(';'))
            Assert.Null(state.RefusalOf(line));
        return state;
    }

    /// <summary>Carries out one message that must be accepted, and gives its warning, which may be empty.</summary>
    public static string WarningOf(this InstrumentState state, string line)
    {
        Assert.Null(state.RefusalOf(line));
        return Requests.Value!.Warning.ToString();
    }

    /// <summary>Carries out one message, and gives the cause of its refusal, or null if it was accepted.</summary>
    public static string? RefusalOf(this InstrumentState state, string line)
    {
        var message = OscMessage.From(OscLine.Encode(line));
        var address = AddressBook.Find(OscData.AddressOf(message))!;
        var part = state.Parts.Find(new PartAddress(OscData.AddressOf(message)).Name) ?? state.Main;
        var request = Requests.Value!;
        request.Begin(message, Origin.Server, frame: 0);
        if (request.Read(address, message.Arguments, state))
            address.Change(request, state, part);
        return request.HasFailed ? $"{line}: {request.Failure}" : null;
    }
}
