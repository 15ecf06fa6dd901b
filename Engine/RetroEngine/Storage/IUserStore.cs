namespace RetroEngine;

/// <summary>Where the player's files live. Each member throws <see cref="UserDataException"/> when it fails.</summary>
internal interface IUserStore
{
    /// <summary>The names of all files, such as <c>saves/slot1.save</c>.</summary>
    IEnumerable<string> List();

    /// <summary>The last good contents of a file that <see cref="List"/> names.</summary>
    byte[] Read(string name);

    /// <summary>Replaces a file whole or not at all; null deletes it.</summary>
    void Write(string name, byte[]? contents);
}
