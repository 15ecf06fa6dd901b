namespace RetroEngine.Editor;

/// <summary>An edit cannot be made, and nothing has changed. The message tells the user why.</summary>
internal sealed class EditException(string message) : Exception(message)
{
    /// <summary>Whether an exception is a refusal to show to the user, and not a bug.</summary>
    public static bool IsRefusal(Exception error) =>
        error is EditException or ContentException or IOException or UnauthorizedAccessException;
}
