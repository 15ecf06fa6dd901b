using Mirrorkeep.Art;

namespace Mirrorkeep.Tests;

public sealed class GeneratorTests
{
    [Fact]
    public void The_art_program_makes_the_files_that_are_in_the_repository()
    {
        var files = Generators.MakeAll();

        Assert.Contains("Mirrorkeep/models/hero.glb", files.Paths);
        Assert.Empty(files.DifferingFrom(Repository.PathOf("Content")));
    }
}
