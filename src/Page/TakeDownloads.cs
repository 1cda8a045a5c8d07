using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace LiveScales.Web;

/// <summary>Gives the path of a file that this server has recorded, or null if it has no such take or file.</summary>
/// <param name="take">The take's number.</param>
/// <param name="file">The mix is file 0, and any stems follow it.</param>
internal delegate string? TakeFileFinder(int take, int file);

/// <summary>
/// Serves takes at <c>/takes/TAKE/FILE</c>. A request holds only those two numbers, so it cannot name any other file.
/// </summary>
internal sealed class TakeDownloads(TakeFileFinder findFile)
{
    public const string Prefix = "/takes/";

    public async Task Serve(string requestPath, HttpContext context)
    {
        var response = context.Response;
        if (FileAt(requestPath) is not { Exists: true } file)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        response.ContentType = "audio/wav";
        response.ContentLength = file.Length;
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(file.Name);
        response.GetTypedHeaders().ContentDisposition = disposition;
        if (HttpMethods.IsGet(context.Request.Method))
            await response.SendFileAsync(file.FullName, offset: 0, file.Length, context.RequestAborted);
    }

    private FileInfo? FileAt(string requestPath)
    {
        if (requestPath[Prefix.Length..].Split('/') is not [var takeText, var fileText])
            return null;
        if (!int.TryParse(takeText, out var take) || !int.TryParse(fileText, out var file))
            return null;
        if (findFile(take, file) is not { } path)
            return null;
        // A link may have been pointed at another file since the take was recorded.
        var found = new FileInfo(path);
        return found.LinkTarget is null ? found : null;
    }
}
