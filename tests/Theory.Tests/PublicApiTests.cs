using PublicApiGenerator;

namespace LiveScales.Theory.Tests;

public class PublicApiTests
{
    /// <summary>
    /// Programs are written against this, so a line may be added to the tracked file but never changed or removed.
    /// After a failure, the API as it now is stands in artifacts/PublicApi.txt.
    /// </summary>
    [Fact]
    public void The_public_api_is_the_tracked_one()
    {
        var api = typeof(InputException).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
            .ReplaceLineEndings("\n").TrimEnd() + "\n";
        File.WriteAllText(Repository.PathOf("artifacts/PublicApi.txt"), api);

        Assert.Equal(File.ReadAllText(Repository.PathOf("src/Theory/PublicApi.txt")), api);
    }
}
