namespace RetroEngine;

/// <summary>All that a run learned from the player's files; as a store it gives a replay the same answers.</summary>
internal sealed class UserSnapshot
{
    /// <summary>The files at the start; one that was never read, or could not be, has no contents.</summary>
    public SortedDictionary<string, byte[]?> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>The writes that failed, counted from 0.</summary>
    public SortedSet<int> FailedWrites { get; } = [];

    /// <summary>A store that answers as the recorded one did, and touches no disk.</summary>
    public IUserStore AsStore() => new Store(this);

    private sealed class Store(UserSnapshot snapshot) : IUserStore
    {
        private int _writes;

        public IEnumerable<string> List() => snapshot.Files.Keys;

        public byte[] Read(string name) =>
            snapshot.Files.GetValueOrDefault(name) ?? throw new UserDataException("the replay does not hold it");

        public void Write(string name, byte[]? contents)
        {
            int index = _writes++;
            if (snapshot.FailedWrites.Contains(index))
            {
                throw new UserDataException("it failed when the replay was recorded");
            }
        }
    }
}
