using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace LiveScales.Midi;

/// <summary>Loads native libraries that are used only where the user has installed them.</summary>
internal static class OptionalLibrary
{
    /// <summary>
    /// Binds the imports in <paramref name="imports"/> to the first of the files that loads, and does so now rather
    /// than at their first call, which may be on the audio thread.
    /// </summary>
    /// <param name="imports">The type that declares the library's functions.</param>
    /// <param name="importName">The name in those declarations. No file may have it, or the runtime would take that.</param>
    /// <param name="files">The names and paths that the library has on each system.</param>
    /// <returns>The library, or 0 if it is absent or too old to have every function.</returns>
    public static nint Bind(Type imports, string importName, params string[] files)
    {
        foreach (var file in files)
        {
            if (!NativeLibrary.TryLoad(file, out var library))
                continue;
            var context = AssemblyLoadContext.GetLoadContext(imports.Assembly)!;
            context.ResolvingUnmanagedDll += (_, name) => name == importName ? library : 0;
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
