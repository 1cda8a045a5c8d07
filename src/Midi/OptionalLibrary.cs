using System.Runtime.InteropServices;

namespace LiveScales.Midi;

/// <summary>Loads native libraries that are used only where the user has installed them.</summary>
internal static class OptionalLibrary
{
    /// <summary>
    /// Binds the imports in <paramref name="imports"/> to the first of the files that loads, and does so now rather
    /// than at their first call, which may be on the audio thread. The runtime allows one such library an assembly.
    /// </summary>
    /// <returns>The library, or 0 if it is absent or too old to have every function.</returns>
    public static nint Bind(Type imports, string importName, params string[] files)
    {
        foreach (var file in files)
        {
            if (!NativeLibrary.TryLoad(file, out var library))
                continue;
            NativeLibrary.SetDllImportResolver(imports.Assembly, (name, _, _) => name == importName ? library : 0);
            try
            {
                Marshal.PrelinkAll(imports);
                return library;
            }
            catch (EntryPointNotFoundException)
            {
                return 0;
            }
        }

        return 0;
    }
}
