namespace RetroEngine.Assets;

/// <summary>Turns whatever another library throws at bad bytes into a fault that names the file.</summary>
internal static class LibraryGuard
{
    public static T Run<T>(string path, string format, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not ContentException)
        {
            throw Damaged(path, format, error);
        }
    }

    public static ContentException Damaged(string path, string format, Exception error)
    {
        // The words of a failed index or cast describe the library's insides and not the file.
        bool explains = error is not (IndexOutOfRangeException or NullReferenceException or InvalidCastException
            or ArgumentOutOfRangeException or ArithmeticException);
        string cause = explains ? $" ({error.Message.Split('\n')[0].Trim().TrimEnd('.')})" : "";
        return new ContentException(path, $"the {format} is damaged or cut short{cause}; save it again");
    }
}
