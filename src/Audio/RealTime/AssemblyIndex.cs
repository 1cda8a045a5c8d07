using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.RealTime;

/// <summary>
/// An index lists the marked members and the virtual methods of some assemblies. It reads their metadata directly:
/// reflection would load every type, and every library that one of them names, before the first sound.
/// </summary>
internal sealed class AssemblyIndex
{
    private readonly Assembly[] assemblies;
    private readonly Dictionary<string, List<MethodToken>> virtualMethodsByName = [];

    public AssemblyIndex(Assembly[] assemblies)
    {
        this.assemblies = assemblies;
        foreach (var assembly in assemblies.Distinct())
            Read(assembly);
    }

    /// <summary>These types and methods bear <see cref="AudioThreadAttribute"/>.</summary>
    public List<MemberInfo> MarkedMembers { get; } = [];

    public bool Covers(Assembly assembly) => Array.IndexOf(assemblies, assembly) >= 0;

    /// <summary>Finds the methods that a virtual call may reach. Their overloads come with them.</summary>
    public List<MethodBase> OverridesOf(MethodBase called)
    {
        List<MethodBase> overrides = [];
        if (!virtualMethodsByName.TryGetValue(called.Name, out var candidates))
            return overrides;

        foreach (var candidate in candidates)
        {
            var method = candidate.Module.ResolveMethod(candidate.Token)!;
            if (Inherits(method.DeclaringType!, called.DeclaringType!))
                overrides.Add(method);
        }

        return overrides;
    }

    /// <summary>Tells whether a type derives from another or implements it, whatever their type arguments.</summary>
    private static bool Inherits(Type type, Type ancestor)
    {
        if (ancestor.IsInterface)
            return Array.Exists(type.GetInterfaces(), ancestor.HasSameMetadataDefinitionAs);
        return type.BaseType is { } parent
            && (ancestor.HasSameMetadataDefinitionAs(parent) || Inherits(parent, ancestor));
    }

    private static bool IsMark(MetadataReader metadata, CustomAttribute attribute)
    {
        var constructor = attribute.Constructor;
        var type = constructor.Kind == HandleKind.MethodDefinition
            ? metadata.GetMethodDefinition((MethodDefinitionHandle)constructor).GetDeclaringType()
            : metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent;
        var name = type.Kind switch
        {
            HandleKind.TypeDefinition => metadata.GetTypeDefinition((TypeDefinitionHandle)type).Name,
            HandleKind.TypeReference => metadata.GetTypeReference((TypeReferenceHandle)type).Name,
            _ => default,
        };
        return metadata.StringComparer.Equals(name, nameof(AudioThreadAttribute));
    }

    private unsafe void Read(Assembly assembly)
    {
        if (!assembly.TryGetRawMetadata(out var bytes, out var length))
            throw new ArgumentException($"{assembly.FullName} has no metadata to read.", nameof(assembly));
        var metadata = new MetadataReader(bytes, length);
        var module = assembly.ManifestModule;

        foreach (var handle in metadata.CustomAttributes)
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (IsMark(metadata, attribute))
                MarkedMembers.Add(module.ResolveMember(MetadataTokens.GetToken(attribute.Parent))!);
        }

        foreach (var handle in metadata.MethodDefinitions)
        {
            var method = metadata.GetMethodDefinition(handle);
            if ((method.Attributes & MethodAttributes.Virtual) != 0)
                AddVirtual(metadata.GetString(method.Name), new MethodToken(module, MetadataTokens.GetToken(handle)));
        }
    }

    private void AddVirtual(string fullName, MethodToken method)
    {
        // An explicit implementation has the name of its interface in front.
        var name = fullName[(fullName.LastIndexOf('.') + 1)..];
        virtualMethodsByName.TryAdd(name, []);
        virtualMethodsByName[name].Add(method);
    }

    private sealed record MethodToken(Module Module, int Token);
}
