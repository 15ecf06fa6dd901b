namespace RetroEngine.Editor;

/// <summary>Paths in a tree of nodes or of files: "." for the root, and "Statue/Head" below it.</summary>
internal static class TreePaths
{
    public const string Root = ".";

    public static string ParentOf(string path) => SceneBuilder.Split(path).Parent;

    public static string NameOf(string path) => SceneBuilder.Split(path).Name;

    public static string Join(string parent, string name) => SceneBuilder.Join(parent, name);

    public static string[] Steps(string path) => path == Root ? [] : path.Split('/');

    /// <summary>Whether a path is that of a branch, or lies below it.</summary>
    public static bool IsWithin(string? path, string branch)
    {
        if (path is null)
        {
            return false;
        }

        return branch == Root
            || path == branch
            || (path.StartsWith(branch, StringComparison.Ordinal) && path[branch.Length] == '/');
    }

    /// <summary>The path of a node after a branch, which need not hold it, has moved.</summary>
    public static string Moved(string path, string from, string to) =>
        IsWithin(path, from) ? FromSteps([.. Steps(to), .. Steps(path)[Steps(from).Length..]]) : path;

    /// <summary>The paths that lie below none of the others.</summary>
    public static List<string> Outermost(IEnumerable<string> paths)
    {
        var listed = paths.ToList();
        var all = listed.ToHashSet();
        return listed.FindAll(path => !Ancestors(path).Any(all.Contains));
    }

    /// <summary>The paths above one, from its parent up to the root.</summary>
    public static IEnumerable<string> Ancestors(string path)
    {
        while (path != Root)
        {
            path = ParentOf(path);
            yield return path;
        }
    }

    /// <summary>Where a <see cref="NodePath"/> leads from a node, or null if it leaves the scene.</summary>
    public static string? Follow(string from, string way)
    {
        string at = way.StartsWith('/') ? Root : from;
        foreach (string step in way.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && at == Root)
            {
                return null;
            }

            at = step == ".." ? ParentOf(at) : Join(at, step);
        }

        return at;
    }

    /// <summary>The <see cref="NodePath"/> from one node to another.</summary>
    public static string Way(string from, string to)
    {
        string[] here = Steps(from);
        string[] there = Steps(to);
        int shared = here.AsSpan().CommonPrefixLength(there);
        return FromSteps([.. Enumerable.Repeat("..", here.Length - shared), .. there[shared..]]);
    }

    public static string StemOf(string name) => name.AsSpan().TrimEnd("0123456789").ToString();

    /// <summary>A name that is not taken: Coin, then Coin2, Coin3.</summary>
    public static string Unique(string name, Predicate<string> isTaken)
    {
        string stem = StemOf(name);
        long number = int.TryParse(name.AsSpan(stem.Length), out int given) ? given : 1;
        while (isTaken(name))
        {
            number++;
            name = $"{stem}{number}";
        }

        return name;
    }

    private static string FromSteps(string[] steps) => steps.Length == 0 ? Root : string.Join('/', steps);
}
