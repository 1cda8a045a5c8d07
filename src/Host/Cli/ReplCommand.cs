using System.CommandLine;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Clients;
using LiveScales.Script.Bindings;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales repl</c>, which types into a running server's patch.</summary>
internal static class ReplCommand
{
    public static Command Create()
    {
        var port = CommonOptions.Port("The server's port.");
        var host = CommonOptions.Address("--host", "The server's address.");
        var types = new Option<bool>("--types") { Description = "Print TypeScript declarations for editors instead." };
        var command = new Command("repl", "Type JavaScript into a running server's patch.") { port, host, types };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(types))
            {
                Console.Out.Write(Declarations.Write(NoteParameters.Names));
                return 0;
            }
            using var client = new OscClient(parsed.GetValue(port), parsed.GetValue(host));
            return new Repl(client).Run();
        });
        return command;
    }
}
