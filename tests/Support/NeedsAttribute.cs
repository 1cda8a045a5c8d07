using System.Runtime.InteropServices;

namespace LiveScales.Testing;

/// <summary>A test that drives outside programs, and is skipped with the reason when one is not installed.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(params string[] programs)
    {
        Programs = programs;
        if (programs.FirstOrDefault(program => !IsOnPath(program)) is { } missing)
            Skip = $"{missing} is not installed";
    }

    public string[] Programs { get; }

    /// <summary>An npm package that it needs as well.</summary>
    public string? Package
    {
        get;
        set
        {
            field = value;
            if (!Directory.Exists(Repository.PathOf($"node_modules/{value}")))
                Skip ??= $"the npm package {value} is not installed; run npm ci";
        }
    }

    /// <summary>A native library that it needs as well.</summary>
    public string? Library
    {
        get;
        set
        {
            field = value;
            if (value is not null && !NativeLibrary.TryLoad(value, out _))
                Skip ??= $"{value} is not installed";
        }
    }

    /// <summary>A package that GHC must have as well.</summary>
    public string? HaskellPackage
    {
        get;
        set
        {
            field = value;
            if (Skip is not null)
                return;
            using var packages = new OutsideProgram("ghc-pkg", ["list", "--simple-output", $"{value}"]);
            if (!packages.Finish().Contains($"{value}-", StringComparison.Ordinal))
                Skip = $"the Haskell package {value} is not installed";
        }
    }

    private static bool IsOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)));
}
