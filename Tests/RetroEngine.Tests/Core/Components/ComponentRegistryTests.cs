using System.Reflection;
using RetroEngine.Generated;

namespace RetroEngine.Tests;

public class ComponentRegistryTests
{
    [Fact]
    public void A_game_s_component_hides_the_engine_s_but_two_of_a_game_s_clash()
    {
        var registry = new ComponentRegistry();
        registry.AddFrom(typeof(App).Assembly);
        registry.AddFrom(new GameWithItsOwnSky());
        Assert.Equal(typeof(ProbeStop), Assert.Single(registry.All, type => type.Name == "Sky").Type);
        Assert.Equal(typeof(ProbeStop), registry.Find("sky")!.Type);
        Assert.Throws<InvalidOperationException>(() => registry.AddFrom(new GameWithItsOwnSky()));
    }

    private sealed class GameWithItsOwnSky : Assembly
    {
        public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
            new Attribute[] { new SkyAttribute() };
    }

    [AttributeUsage(AttributeTargets.Assembly)]
    private sealed class SkyAttribute : ComponentCatalogAttribute
    {
        public override IEnumerable<StructDescription> Describe() =>
            [new StructDescription<ProbeStop>("Sky", "", () => new())];
    }
}
