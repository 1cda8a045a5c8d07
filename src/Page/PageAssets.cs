using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;

namespace LiveScales.Web;

/// <summary>Serves the page's files. They are inside this assembly, so no request can reach the disk.</summary>
internal static class PageAssets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    /// <summary>Maps request paths to resource names, which a build on Windows writes with backslashes.</summary>
    private static readonly Dictionary<string, string> ResourceByPath =
        typeof(PageAssets).Assembly.GetManifestResourceNames().ToDictionary(name => "/" + name.Replace('\\', '/'));

    public static async Task Serve(string path, HttpResponse response)
    {
        if (!ResourceByPath.TryGetValue(path == "/" ? "/index.html" : path, out var resource))
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }
        await using var content = typeof(PageAssets).Assembly.GetManifestResourceStream(resource)!;
        response.ContentType = Types.TryGetContentType(resource, out var type) ? type : "text/plain";
        response.ContentLength = content.Length;
        await content.CopyToAsync(response.Body);
    }
}
