namespace RetroEngine.Editor;

/// <summary>Writes and moves several files, all or none. By its journal, a killed one is taken back.</summary>
/// <param name="journal">The file that lists the steps while they are under way.</param>
internal sealed class FileTransaction(string journal)
{
    private readonly List<Step> _steps = [];

    /// <summary>Takes back an unfinished transaction. A journal that cannot be understood is left as it is.</summary>
    public static void RollBack(string journal)
    {
        if (File.Exists(journal) && StateFile.Read(journal) is { } table)
        {
            Revert([.. table["steps"].AsList().Select(Step.Read)]);
            File.Delete(journal);
        }
    }

    public void Write(string path, byte[] before, byte[] after) => _steps.Add(new WriteStep(path, before, after));

    public void Move(string from, string to)
    {
        // Taking back a move that could never have been made would carry off whatever file is in its way.
        if (!File.Exists(from))
        {
            throw new EditException($"nothing was changed: {from} no longer exists");
        }

        _steps.Add(new MoveStep(from, to));
    }

    public void Commit()
    {
        try
        {
            Apply();
            File.Delete(journal);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            RollBack(journal);
            throw new EditException($"nothing was changed: {error.Message}");
        }
    }

    /// <summary>Writes the journal and takes the steps. They are not final until the journal is gone.</summary>
    public void Apply()
    {
        StateFile.Write(journal, new DataTable { ["steps"] = TomlValues.ListOf(_steps.Select(step => step.Spell())) });
        _steps.ForEach(step => step.Apply());
    }

    private static void Revert(List<Step> steps)
    {
        foreach (var step in Enumerable.Reverse(steps))
        {
            step.Revert();
        }
    }

    private abstract record Step
    {
        public static Step Read(DataValue written)
        {
            var table = written.AsTable();
            string file = table["file"].AsText();
            return table.Find("to") is { } target
                ? new MoveStep(file, target.AsText())
                : new WriteStep(file, BytesOf(table["before"]), BytesOf(table["after"]));
        }

        public abstract DataValue Spell();

        public abstract void Apply();

        /// <summary>Takes it back, unless it was never taken or its file has changed again since.</summary>
        public abstract void Revert();

        private static byte[] BytesOf(DataValue text) => System.Buffers.Text.Base64.IsValid(text.AsText())
            ? Convert.FromBase64String(text.AsText())
            : throw text.Fault("the journal is damaged");
    }

    private sealed record WriteStep(string File, byte[] Before, byte[] After) : Step
    {
        public override DataValue Spell() => new DataTable
        {
            ["file"] = File,
            ["before"] = Convert.ToBase64String(Before),
            ["after"] = Convert.ToBase64String(After),
        };

        public override void Apply() => SafeFile.Write(File, After);

        public override void Revert()
        {
            if (SafeFile.ReadOrNull(File) is { } bytes && bytes.SequenceEqual(After))
            {
                SafeFile.Write(File, Before);
            }
        }
    }

    private sealed record MoveStep(string From, string To) : Step
    {
        public override DataValue Spell() => new DataTable { ["file"] = From, ["to"] = To };

        public override void Apply() => Carry(From, To);

        public override void Revert()
        {
            if (File.Exists(To) && !File.Exists(From))
            {
                Carry(To, From);
            }
        }

        private static void Carry(string from, string to)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(to)!);
            File.Move(from, to);
        }
    }
}
