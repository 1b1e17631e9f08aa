#include "config/sources/key_maps.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/setting.hpp"
#include "config/settings/xwsh_settings.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/small_file.hpp"
#include "xwsh/key_map.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <string>
#include <utility>

namespace glass::config {
namespace {

xwsh::KeyMap keyMapInFile(const std::string& path, std::vector<Problem>& problems) {
    std::string bytes;
    if (const int error = path.empty() ? 0 : readConfigurationFile(path, bytes)) {
        problems.push_back(
            {{Origin::Kind::own, path}, "cannot read the key map: " + base::errorText(error)});
        return {};
    }
    std::vector<xwsh::KeyMapFault> faults;
    xwsh::KeyMap map = xwsh::parseKeyMap(plainText(bytes), xwsh::KeyMapSource::file, faults);
    for (xwsh::KeyMapFault& fault : faults) {
        problems.push_back({{Origin::Kind::own, path, fault.line}, std::move(fault.message)});
    }
    return map;
}

xwsh::KeyMap keyMapInResource(const std::string& name, const std::string& value,
                              const Resources& resources, std::vector<Problem>& problems) {
    std::vector<xwsh::KeyMapFault> faults;
    xwsh::KeyMap map = xwsh::parseKeyMap(value, xwsh::KeyMapSource::resource, faults);
    for (const xwsh::KeyMapFault& fault : faults) {
        const ResourceEntry* entry =
            resources.find(widget::application, name, base::capitalised(name));
        problems.push_back({entry != nullptr ? entry->origin : Origin{},
                            fmt::format("{}: {}", name, fault.message)});
    }
    return map;
}

} // namespace

xwsh::KeyMaps loadKeyMaps(const Configuration& configuration, std::vector<Problem>& problems) {
    const XwshSettings& settings = configuration.settings.xwsh;
    const auto read = [&](const std::string& name, const std::string& value) {
        return keyMapInResource(name, value, configuration.resources, problems);
    };
    xwsh::KeyMaps maps{{},
                       {read("ckmdKeyMap", settings.cursorModeMaps[0]),
                        read("ckmeKeyMap", settings.cursorModeMaps[1])},
                       {read("kpnmKeyMap", settings.keypadModeMaps[0]),
                        read("kpamKeyMap", settings.keypadModeMaps[1])}};
    xwsh::KeyMap& all = maps.atStart;
    for (std::size_t i = 0; i < settings.keyMappings.size(); ++i) {
        const xwsh::KeyMap map = read(fmt::format("keyMapping{}", i), settings.keyMappings[i]);
        all.insert(all.end(), map.begin(), map.end());
    }
    const xwsh::KeyMap file = keyMapInFile(settings.keyMapFile, problems);
    all.insert(settings.keyMapFileAfter ? all.end() : all.begin(), file.begin(), file.end());
    return maps;
}

} // namespace glass::config
