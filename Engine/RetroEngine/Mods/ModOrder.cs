namespace RetroEngine;

/// <summary>Puts mods after those that they require, and otherwise keeps their order.</summary>
internal sealed class ModOrder(IReadOnlyList<Mod> all, Action<Mod, Fault> refuse)
{
    private readonly List<Mod> _sorted = [];
    private readonly List<Mod> _visiting = [];

    /// <summary>The mods that are on and whose requirements can be met.</summary>
    public List<Mod> Sort()
    {
        foreach (var mod in all.Where(mod => mod.IsEnabled))
        {
            Visit(mod);
        }

        return _sorted;
    }

    /// <summary>The fault of requiring a mod that has been skipped.</summary>
    public static Fault NeedsSkipped(ModRequirement requirement) =>
        new(requirement.Location, $"it requires the mod '{requirement.Id}', which was skipped");

    private void Visit(Mod mod)
    {
        if (mod.Problem is not null || _sorted.Contains(mod))
        {
            return;
        }

        _visiting.Add(mod);
        foreach (var requirement in mod.Requirements.TakeWhile(_ => mod.Problem is null))
        {
            if (Meet(requirement) is { } fault && mod.Problem is null)
            {
                refuse(mod, fault);
            }
        }

        _visiting.Remove(mod);
        if (mod.Problem is null)
        {
            _sorted.Add(mod);
        }
    }

    private Fault? Meet(ModRequirement requirement)
    {
        var other = all.FirstOrDefault(mod => Mods.IsSameId(mod.Id, requirement.Id));
        if (other is not { IsEnabled: true })
        {
            string hint = other is null ? NearName.Hint(requirement.Id, all.Select(mod => mod.Id)) : "";
            return new Fault(
                requirement.Location,
                $"it requires the mod '{requirement.Id}', which is {(other is null ? "missing" : "turned off")}{hint}");
        }

        if (other.ParsedVersion is { } number && !requirement.Range.Contains(number))
        {
            return new Fault(
                requirement.Location,
                $"it requires the mod '{other.Id}' in version {requirement.Versions}, but that is {other.Version}");
        }

        if (_visiting.Contains(other))
        {
            RefuseCircle([.. _visiting.SkipWhile(mod => mod != other), other]);
            return null;
        }

        Visit(other);
        return other.Problem is null ? null : NeedsSkipped(requirement);
    }

    // Each mod requires the next, and the last is the first again.
    private void RefuseCircle(List<Mod> circle)
    {
        string message = $"its requirements are circular: {string.Join(" -> ", circle.Select(mod => mod.Id))}";
        foreach (var (member, next) in circle.Zip(circle.Skip(1)).Where(link => link.First.Problem is null))
        {
            var requirement = member.Requirements.First(requirement => Mods.IsSameId(requirement.Id, next.Id));
            refuse(member, new Fault(requirement.Location, message));
        }
    }
}
