@import eu.sdep.api.registry.RegistryActivity
@import eu.sdep.console.page.Visit
@import eu.sdep.console.stay.StayPages
@import java.time.Instant
@import java.util.List
@param Visit v
@param List<RegistryActivity> stays
@template.part.table(v, v.t("stays"), "field.activityId dwelling field.startDatetime field.endDatetime guests# field.platformId field.areaId", rows = @`
  @for(var stay : stays)
    <tr>
      <th scope="row">
        <a href="${Visit.link(StayPages.address(stay))}">${stay.activityId()}</a>
        @if(stay.status().equals("cancelled"))
          <span class="tag">${v.t("status.cancelled")}</span>
        @endif
      </th>
      <td>
        @if(stay.address() != null)
          ${stay.address().fullAddress()}<br><span class="soft">${stay.registrationNumber()}</span>
        @else
          <span class="soft">${v.t(stay.erased() == null ? "withheld" : "erased")}</span>
        @endif
      </td>
      <td class="whole">${v.language().day(Instant.parse(stay.temporal().startDatetime()))}</td>
      <td class="whole">${v.language().day(Instant.parse(stay.temporal().endDatetime()))}</td>
      <td class="number">${stay.numberOfGuests()}</td>
      <td>${stay.platformName()}</td>
      <td>${stay.areaName() == null ? stay.areaId() : stay.areaName()}</td>
    </tr>
  @endfor
`)
