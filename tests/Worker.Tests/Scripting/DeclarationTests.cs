using LiveScales.Engine.Voices;
using LiveScales.Script.Bindings;

namespace LiveScales.Worker.Tests.Scripting;

public class DeclarationTests
{
    [Fact]
    public void The_declarations_are_those_that_the_repl_writes() => Assert.True(
        Declarations.Write(NoteParameters.Names) == File.ReadAllText(Repository.PathOf("patches/livescales.d.ts")),
        "Run: livescales repl --types > patches/livescales.d.ts");
}
